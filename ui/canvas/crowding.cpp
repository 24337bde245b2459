#include "ui/canvas/crowding.h"

#include "ui/canvas/layout.h"

#include <QRectF>

#include <algorithm>
#include <cmath>
#include <span>

namespace covsteiner::ui {
namespace {

/// Halves the places and the box along its longer side, until each place has a box of its own.
void shareOut(std::span<QPointF*> places, const QRectF& box) {
    if (places.size() == 1) {
        *places[0] = 0.35 * *places[0] + box.center();
        return;
    }
    const bool wide = box.width() >= box.height();
    const std::size_t half = places.size() / 2;
    std::ranges::nth_element(places, places.begin() + static_cast<std::ptrdiff_t>(half), {},
                             [wide](const QPointF* at) { return wide ? at->x() : at->y(); });
    const double share = static_cast<double>(half) / static_cast<double>(places.size());
    const QPointF cut = wide ? QPointF(share * box.width(), 0) : QPointF(0, share * box.height());
    const QPointF across = wide ? QPointF(0, box.height()) : QPointF(box.width(), 0);
    shareOut(places.first(half), {box.topLeft(), box.topLeft() + cut + across});
    shareOut(places.subspan(half), {box.topLeft() + cut, box.bottomRight()});
}

} // namespace

std::vector<QPointF> pushedApart(std::vector<QPointF> places) {
    constexpr int mostRounds = 40;
    bool crowded = true;
    for (int round = 0; crowded && round < mostRounds; ++round) {
        crowded = false;
        for (std::size_t i = 0; i < places.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const QPointF apart = places[i] == places[j] ? QPointF(1, 0) : places[i] - places[j];
                const double squared = QPointF::dotProduct(apart, apart);
                if (squared >= layoutSpacing * layoutSpacing)
                    continue;
                const QPointF push = apart * (1.05 * layoutSpacing / std::sqrt(squared) - 1) / 2;
                places[i] += push;
                places[j] -= push;
                crowded = true;
            }
        }
    }
    return places;
}

std::vector<QPointF> evenedOut(std::vector<QPointF> places) {
    std::vector<QPointF*> all;
    all.reserve(places.size());
    for (QPointF& place : places)
        all.push_back(&place);
    const double side = layoutSpacing * std::sqrt(static_cast<double>(places.size()));
    shareOut(all, {0, 0, 1.3 * side, side / 1.3});
    return places;
}

} // namespace covsteiner::ui
