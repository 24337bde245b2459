#include "ui/canvas/viewport.h"

#include "ui/canvas/ornaments.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace covsteiner::ui {
namespace {

using Detail = Sizes::Detail;

/// Neighbouring discs stand at least this many text sizes apart.
constexpr double roomPerNode = 2.9;

/// A picture of two or three nodes is not blown up further than this, nor are rows spread further than that.
constexpr double mostRoomPerNode = 14;
constexpr double mostRoomPerRow = 4.6;

constexpr std::size_t mostDiscsInRows = 24;

constexpr double leastText = 0.6; ///< As a share of the size that was asked for.
constexpr double alwaysAffordable = 15;
constexpr double largestThumbnailText = 9;

/// Whether the discs would be worth their room, by holding most names.
bool discsHoldNames(const Picture& picture, const Sizes& sizes) {
    int balance = 0;
    for (std::size_t n = 0; n < picture.nodes.size(); n += picture.nodes.size() / 20 + 1)
        if (picture.nodes[n].shape == Shape::Vertex)
            balance += Ornament::innerNameSize(picture.nodes[n], sizes) > 0 ? 1 : -1;
    return balance >= 0;
}

/// What each node and its ornaments cover round its centre, in text sizes.
std::vector<QRectF> reaches(const Picture& picture, Detail detail) {
    constexpr std::size_t mostOrnamented = 500;
    const bool roomy = detail == Detail::Roomy;
    const Sizes sizes{detail, 100, roomy ? 0.0 : 100.0, 100};
    const double half = roomy ? 1.4 : 0.7;
    std::vector<QRectF> reach(picture.nodes.size(), QRectF(-half, -half, 2 * half, 2 * half));
    if (!picture.inRows && (!roomy || picture.nodes.size() > mostOrnamented))
        return reach;
    std::vector<int> some;
    for (std::size_t n = 0; n < picture.nodes.size(); ++n)
        if (!picture.nodes[n].minor && some.size() < mostOrnamented)
            some.push_back(static_cast<int>(n));
    const std::vector<std::vector<QPointF>> directions = edgeDirections(picture, some, 1);
    for (const int n : some) {
        const PictureNode& node = picture.nodes[n];
        const QSizeF size = Ornament(picture, n, sizes, roomy ? Form::Disc : Form::Ring).withoutTag().size();
        if (size.isEmpty() || (node.shape == Shape::Cluster && node.name.isEmpty()))
            continue;
        const double radius = roomy ? sizes.radius(node.shape) : sizes.pipRadius();
        const QRectF box = spotsAround({}, radius, size, directions[n]).front();
        reach[n] |= QRectF(box.topLeft() / sizes.text, box.size() / sizes.text);
    }
    return reach;
}

/// What the nodes cover on the page, before the offset.
QRectF extent(const Picture& picture, Viewport viewport, const std::vector<QRectF>& reach, Detail detail) {
    const Sizes sizes = Sizes::of(picture, viewport);
    const double text = detail == Detail::Roomy ? sizes.unit : sizes.text;
    const double margin = picture.margin * viewport.scale;
    viewport.offset = {};
    QPointF low = viewport.toPage(picture.nodes[0].at);
    QPointF high = low;
    for (std::size_t n = 0; n < picture.nodes.size(); ++n) {
        const QPointF at = viewport.toPage(picture.nodes[n].at);
        const QRectF box(at + text * reach[n].topLeft(), text * reach[n].size());
        low = {std::min({low.x(), box.left(), at.x() - margin}),
               std::min({low.y(), box.top(), at.y() - margin})};
        high = {std::max({high.x(), box.right(), at.x() + margin}),
                std::max({high.y(), box.bottom(), at.y() + margin})};
    }
    return {low, high};
}

Viewport fitAs(Detail detail, const Picture& picture, const QRectF& area, double textSize, double boost) {
    const std::vector<QRectF> reach = reaches(picture, detail);
    // A picture that may leave labels out keeps a line for saying so.
    const QRectF room = detail == Detail::Roomy
                            ? area.adjusted(0.6 * textSize, 0.6 * textSize, -0.6 * textSize, -0.6 * textSize)
                            : area.adjusted(0.3 * textSize, 0.1 * textSize, -0.3 * textSize, -0.8 * textSize);
    const double widest = mostRoomPerNode * textSize / picture.spacing * (picture.inRows ? 2.5 : 1);
    double across = widest;
    double down = (picture.inRows ? mostRoomPerRow : mostRoomPerNode) * textSize / picture.spacing;
    Viewport viewport{area, textSize, down, {}, across / down, boost};
    for (int round = 0; round < 20 && !room.isEmpty(); ++round) {
        const QRectF covered = extent(picture, viewport, reach, detail);
        // The labels beside rows shrink with the rows, and give back some of the width.
        const bool mayGrow = picture.inRows && round < 8;
        if (!mayGrow && room.width() > 0.998 * covered.width() && room.height() > 0.998 * covered.height())
            break;
        across = std::min(across * room.width() / covered.width(), mayGrow ? widest : across);
        down *= std::min(1.0, room.height() / covered.height());
        across = std::min(across, down * picture.mostStretch);
        down = std::min(down, across * picture.mostStretch);
        viewport.scale = down;
        viewport.stretch = across / down;
    }
    viewport.offset = room.center() - extent(picture, viewport, reach, detail).center();
    return viewport;
}

} // namespace

Sizes Sizes::of(const Picture& picture, const Viewport& viewport) {
    const double down = picture.spacing * viewport.scale;
    // Between two levels of a tree in rows lie a knee and two labels.
    const double gap = down * std::min(1.0, viewport.stretch / (picture.inRows ? 1.7 : 1));
    const double unit = std::min(viewport.textSize, gap / roomPerNode);
    // A small view has no room for the largest text, and would be left with a label or two.
    const double affordable =
        std::max(alwaysAffordable, std::sqrt(std::abs(viewport.area.width() * viewport.area.height())) / 26);
    const double least = std::min(leastText * viewport.textSize / viewport.boost, affordable);
    if (viewport.textSize <= largestThumbnailText)
        return {Detail::Thumbnail, unit, unit, unit};
    if (const Sizes roomy{Detail::Roomy, unit, least, unit};
        picture.inRows
            ? unit >= 1.15 * least && picture.nodes.size() <= mostDiscsInRows
                  && discsHoldNames(picture, roomy)
            : unit >= 0.85 * viewport.textSize || (unit >= least && discsHoldNames(picture, roomy)))
        return roomy;
    const double text =
        std::clamp(picture.inRows ? std::min(down / 1.5, viewport.area.width() / 30) : gap / 2.2,
                   1.06 * least, 0.85 * viewport.textSize);
    const bool dense = picture.inRows ? down < 0.9 * text : gap < 0.8 * text;
    return {dense ? Detail::Dense : Detail::Compact, text, least,
            picture.inRows && !dense ? 0.6 * text : unit};
}

double Sizes::radius(Shape shape) const {
    if (detail != Detail::Roomy)
        return std::max(0.8 * unit, 1.2) + (shape == Shape::Root ? 3 : 0);
    return text * (shape == Shape::Cluster || shape == Shape::Fold ? 0.75 : 1.12);
}

Viewport fitViewport(const Picture& picture, const QRectF& area, double textSize, double boost) {
    if (picture.nodes.empty())
        return {area, textSize, 1, area.center(), 1, boost};
    if (!picture.closeUp.empty()) {
        Picture part{.groups = picture.groups, .spacing = picture.spacing, .margin = picture.spacing};
        for (const int n : picture.closeUp)
            part.nodes.push_back(picture.nodes[n]);
        return fitViewport(part, area, textSize, boost);
    }
    // Margins for discs leave less room, so a picture that is not roomy without them cannot be with them.
    if (textSize > largestThumbnailText)
        if (const Viewport tight = fitAs(Detail::Compact, picture, area, textSize, boost);
            Sizes::of(picture, tight).detail != Detail::Roomy)
            return tight;
    return fitAs(Detail::Roomy, picture, area, textSize, boost);
}

} // namespace covsteiner::ui
