#include "ui/canvas/ornaments.h"

#include "ui/base/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covsteiner::ui {
namespace {

constexpr int mostPipSlots = 12;
constexpr std::size_t mostDirections = 32;
constexpr double longestName = 9; ///< In text sizes.

/// How far along `direction` the centre of a block must lie for it to keep `gap` from the origin.
double distanceToClear(QPointF direction, QSizeF size, double gap) {
    double tooClose = 0;
    double clear = gap + size.width() + size.height();
    for (int round = 0; round < 10; ++round) {
        const double middle = (tooClose + clear) / 2;
        const double dx = std::max(0.0, std::abs(direction.x()) * middle - size.width() / 2);
        const double dy = std::max(0.0, std::abs(direction.y()) * middle - size.height() / 2);
        (dx * dx + dy * dy < gap * gap ? tooClose : clear) = middle;
    }
    return clear;
}

bool comesFromTheSide(QPointF edge) {
    return std::abs(edge.y()) < 0.55;
}

} // namespace

Ornament::Ornament(const PictureNode& node, const Sizes& sizes, bool withName)
    : nameSize_(0.85 * sizes.text), pitch_(2.12 * sizes.pipRadius()) {
    if (withName && !node.name.isEmpty() && innerNameSize(node, sizes) == 0) {
        name_ = elided(node.name, longestName * sizes.text, nameSize_, true);
        nameExtent_ = {textWidth(name_, nameSize_, true) + 0.3 * nameSize_, 1.3 * nameSize_};
    }
    const int pips = static_cast<int>(node.pips.size());
    slots_ = std::min(pips, mostPipSlots);
    pipsShown_ = pips > mostPipSlots ? mostPipSlots - 1 : pips;
    columns_ = slots_ == 4 ? 2 : std::min(slots_, 3);
    rows_ = slots_ == 0 ? 0 : (slots_ + columns_ - 1) / columns_;
}

double Ornament::innerNameSize(const PictureNode& node, const Sizes& sizes) {
    constexpr int longestInnerName = 5;
    if (node.shape == Shape::Cluster || node.name.size() > longestInnerName)
        return 0;
    const double share = std::min(1.0, 1.85 * 100 / std::max(1.0, textWidth(node.name, 100, true)));
    return share >= 0.7 ? share * sizes.text : 0;
}

QSizeF Ornament::size() const {
    return {std::max(nameExtent_.width(), columns_ * pitch_), nameExtent_.height() + rows_ * pitch_};
}

QRectF Ornament::nameBox(const QRectF& block) const {
    return {QPointF(block.center().x() - nameExtent_.width() / 2, block.top()), nameExtent_};
}

QRectF Ornament::tray(const QRectF& block) const {
    return {block.center().x() - columns_ * pitch_ / 2, block.top() + nameExtent_.height(), columns_ * pitch_,
            rows_ * pitch_};
}

QPointF Ornament::pipCenter(const QRectF& block, int slot) const {
    const int row = slot / columns_;
    const int inRow = std::min(columns_, slots_ - row * columns_);
    return {block.center().x() + (slot % columns_ - (inRow - 1) / 2.0) * pitch_,
            tray(block).top() + (row + 0.5) * pitch_};
}

std::vector<std::vector<QPointF>> edgeDirections(const Picture& picture, const std::vector<int>& wanted) {
    std::vector<std::vector<QPointF>> directions(picture.nodes.size());
    std::vector<bool> isWanted(picture.nodes.size());
    for (const int n : wanted)
        isWanted[n] = true;
    for (const PictureEdge& edge : picture.edges) {
        if (!isWanted[edge.from] && !isWanted[edge.to])
            continue;
        const QPointF along = picture.nodes[edge.to].at - picture.nodes[edge.from].at;
        const double length = std::sqrt(QPointF::dotProduct(along, along));
        if (length == 0)
            continue;
        for (const auto& [n, sign] : {std::pair(edge.from, 1), {edge.to, -1}})
            if (directions[n].size() < mostDirections
                && (edge.look != Look::Hidden || picture.nodes[n].shape != Shape::Cluster))
                directions[n].push_back(sign * along / length);
    }
    return directions;
}

std::vector<QRectF> spotsAround(QPointF center, double radius, QSizeF size,
                                const std::vector<QPointF>& edges) {
    constexpr int compassPoints = 16;
    struct Spot {
        double badness;
        QRectF box;
    };
    std::vector<Spot> spots;
    for (int point = 0; point < compassPoints; ++point) {
        const double angle = 2 * std::numbers::pi * point / compassPoints;
        const QPointF direction(std::sin(angle), std::cos(angle));
        // Any direction well away from the edges will do. A wide block is best straight below, so that a
        // row of leaves looks alike; anything else goes straight outwards.
        const bool wide = size.width() > 1.5 * radius && std::ranges::none_of(edges, comesFromTheSide);
        double closeness = wide ? -0.2 : -1;
        for (const QPointF edge : edges)
            closeness = std::max(closeness, QPointF::dotProduct(edge, direction));
        const double preference = (point == 0 ? 0.3 : point % 4 == 0 ? 0.15 : 0) * (wide ? 1 : 0.05);
        QRectF box({}, size);
        box.moveCenter(center + direction * distanceToClear(direction, size, 1.22 * radius));
        spots.push_back({closeness - preference, box});
    }
    std::stable_sort(spots.begin(), spots.end(),
                     [](const Spot& a, const Spot& b) { return a.badness < b.badness; });
    std::vector<QRectF> boxes;
    boxes.reserve(spots.size());
    for (const Spot& spot : spots)
        boxes.push_back(spot.box);
    return boxes;
}

} // namespace covsteiner::ui
