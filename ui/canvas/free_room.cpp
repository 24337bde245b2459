#include "ui/canvas/free_room.h"

#include "ui/canvas/importance.h"

namespace covsteiner::ui {
namespace {

constexpr std::size_t mostEdgesAvoided = 600;
constexpr std::size_t mostDotsAvoided = 2000;
constexpr int mostFlawsCounted = 6;

} // namespace

FreeRoom::FreeRoom(const Picture& picture, const Placement& placement)
    : picture_(picture), placement_(placement), knowsAllEdges_(placement.edges.size() <= mostEdgesAvoided),
      nodes_(placement.area), dots_(placement.area), edges_(placement.area), labels_(placement.area) {
    for (const int n : placement.nodes) {
        const QRectF box = squareAround(placement.centers[n], placement.radii[n]);
        if (placement.forms[n] != Form::Dot)
            nodes_.add(n, box);
        else if (placement.nodes.size() <= mostDotsAvoided)
            dots_.add(n, box);
    }
    for (const int e : placement.edges)
        if (knowsAllEdges_ || standsOut(picture.edges[e]))
            for (const QLineF& line : placement.route(picture, e))
                if (const std::optional<QLineF> seen = clipped(line, placement.area))
                    edges_.add(e, *seen);
    const bool isZoomed = !picture.inRows && placement.nodes.size() < picture.nodes.size();
    if (placement.sizes.detail != Sizes::Detail::Roomy || isZoomed)
        take(placement.remarkBox());
}

void FreeRoom::take(const QRectF& box) {
    labels_.add(static_cast<int>(taken_.size()), box);
    taken_.push_back(box);
    ink_ += box.width() * box.height();
}

bool FreeRoom::isFree(const QRectF& box) const {
    return placement_.area.contains(box)
           && !labels_.any(box, [&](int label) { return taken_[label].intersects(box); })
           && !nodes_.any(padded(box, 2), [&](int n) {
                  return distanceToBox(placement_.centers[n], box) < 1.04 * placement_.radii[n];
              });
}

int FreeRoom::dotsUnder(const QRectF& box) const {
    const QRectF around = padded(box, 3);
    return dots_.count(around, mostFlawsCounted,
                       [&](int n) { return around.contains(placement_.centers[n]); });
}

std::optional<int> FreeRoom::flawsBeside(int node, const QRectF& block) const {
    if (!isFree(block))
        return std::nullopt;
    const auto gapTo = [&](int n) {
        return distanceToBox(placement_.centers[n], block) - placement_.radii[n];
    };
    const double own = gapTo(node);
    const double clear = std::max(own + 3, 0.75 * placement_.radii[node]);
    const QRectF around = padded(block, clear);
    if (nodes_.any(around, [&](int n) { return n != node && gapTo(n) <= own; }))
        return std::nullopt;
    const int rivals =
        nodes_.count(around, mostFlawsCounted, [&](int n) { return n != node && gapTo(n) < clear; });
    const bool roomy = placement_.sizes.detail == Sizes::Detail::Roomy;
    const int crossings = edges_.count(block, mostFlawsCounted, [&](int e) {
        return (roomy || picture_.inRows || standsOut(picture_.edges[e]))
               && placement_.route(picture_, e).crosses(block);
    });
    return 2 * crossings + rivals + dotsUnder(block);
}

std::optional<int> FreeRoom::flawsAlong(int edge, const QRectF& box, const std::vector<int>& fans) const {
    if (!isFree(box))
        return std::nullopt;
    const double own = placement_.route(picture_, edge).distanceTo(box.center());
    const bool isBeside = own > 1;
    const double clear = isBeside ? 1.5 * own : 0.3 * box.height();
    // On an edge that stands out, a label is not taken for that of a thin line across it.
    const bool ignoresIdle = !isBeside && standsOut(picture_.edges[edge]);
    const auto isOther = [&](int e) { return e != edge && fans[e] > 0; };
    const bool confusable = edges_.any(box | squareAround(box.center(), clear), [&](int e) {
        if (!isOther(e) || (ignoresIdle && !standsOut(picture_.edges[e])))
            return false;
        const Route other = placement_.route(picture_, e);
        return other.distanceTo(box.center()) < clear || (isBeside && other.crosses(box));
    });
    if (confusable)
        return std::nullopt;
    return dotsUnder(box) + edges_.count(box, mostFlawsCounted, [&](int e) {
        return isOther(e) && placement_.route(picture_, e).crosses(box);
    });
}

} // namespace covsteiner::ui
