#include "ui/canvas/placement.h"

#include "ui/canvas/labelling.h"
#include "ui/canvas/node_forms.h"

#include <algorithm>
#include <limits>

namespace covsteiner::ui {

double Route::distanceTo(QPointF point) const {
    return std::min(distanceToSegment(point, lines[0]), distanceToSegment(point, lines[size - 1]));
}

bool Route::crosses(const QRectF& box) const {
    return clipped(lines[0], box) || (size > 1 && clipped(lines[1], box));
}

Route Placement::route(const Picture& picture, int edge) const {
    const QLineF whole = line(picture.edges[edge]);
    if (knees.empty() || !knees[edge])
        return {{whole}};
    return {{QLineF(whole.p1(), *knees[edge]), QLineF(*knees[edge], whole.p2())}, 2};
}

QRectF Placement::remarkBox() const {
    return {area.left() + 0.4 * sizes.least, area.bottom() - 1.3 * sizes.least, 13 * sizes.least,
            1.3 * sizes.least};
}

Placement place(const Picture& picture, const Viewport& viewport) {
    Placement placement{viewport.area, Sizes::of(picture, viewport), viewport.scale, viewport.stretch};
    // A page does not clip, and the rest of a close-up's graph must not spill onto it.
    const double rim = placement.sizes.radius(Shape::Root) * (picture.closeUp.empty() ? 1 : -1);
    const QRectF seen = viewport.area.adjusted(-rim, -rim, rim, rim);
    placement.centers.reserve(picture.nodes.size());
    for (int n = 0; n < std::ssize(picture.nodes); ++n) {
        placement.centers.push_back(viewport.toPage(picture.nodes[n].at));
        if (picture.nodes[n].look != Look::Hidden && seen.contains(placement.centers[n]))
            placement.nodes.push_back(n);
    }
    if (picture.inRows)
        for (const PictureEdge& edge : picture.edges)
            placement.knees.push_back(edge.knee ? std::optional(viewport.toPage(*edge.knee)) : std::nullopt);
    for (int e = 0; e < std::ssize(picture.edges); ++e)
        if (picture.edges[e].look != Look::Hidden && placement.route(picture, e).crosses(seen))
            placement.edges.push_back(e);
    chooseForms(picture, placement);
    if (placement.sizes.detail != Sizes::Detail::Thumbnail)
        placeLabels(picture, placement);
    return placement;
}

Hit hitTest(const Picture& picture, const Placement& placement, QPointF point) {
    constexpr double slack = 6;
    Hit hit;
    double nearest = std::numeric_limits<double>::infinity();
    for (const int n : placement.nodes) {
        const double distance = QLineF(point, placement.centers[n]).length();
        if (distance <= std::max(slack, placement.radii[n] + 2) && distance < nearest) {
            nearest = distance;
            hit.node = n;
        }
    }
    if (hit.node >= 0)
        return hit;
    for (const auto& [n, ornament, block] : placement.ornaments) {
        for (int slot = 0; block.contains(point) && slot < std::ssize(ornament.pips()); ++slot)
            if (QLineF(point, ornament.pipCenter(block, slot)).length() <= 1.1 * placement.sizes.pipRadius())
                return {.node = n, .group = picture.nodes[n].pips[ornament.pips()[slot]].group};
        if (ornament.nameBox(block).contains(point))
            return {.node = n};
    }
    for (const PlacedLabel& label : placement.labels)
        if (label.box.contains(point))
            return {.edge = label.edge};
    nearest = slack;
    for (const int e : placement.edges) {
        const double distance = placement.route(picture, e).distanceTo(point);
        if (distance < nearest) {
            nearest = distance;
            hit.edge = e;
        }
    }
    return hit;
}

} // namespace covsteiner::ui
