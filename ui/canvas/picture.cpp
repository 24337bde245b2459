#include "ui/canvas/picture.h"

#include "ui/base/text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace covsteiner::ui {

Picture instancePicture(const Instance& instance, const std::vector<QPointF>& positions) {
    Picture picture{.groups = groupStyles(instance), .spacing = typicalSpacing(positions)};
    picture.nodes.reserve(instance.vertices.size());
    for (VertexId v = 0; v < instance.vertexCount(); ++v)
        picture.nodes.push_back({positions[v], qs(instance.vertices[v].name()).simplified(),
                                 v == instance.root ? Shape::Root : Shape::Vertex});
    for (GroupId g = 0; g < instance.groupCount(); ++g)
        for (const VertexId member : instance.groups[g].members)
            picture.nodes[member].pips.push_back({g});
    picture.edges.reserve(instance.edges.size());
    for (const Edge& edge : instance.edges)
        picture.edges.push_back({edge.u, edge.v, number(edge.cost)});
    return picture;
}

double typicalSpacing(const std::vector<QPointF>& positions) {
    constexpr std::size_t sampleSize = 100;
    std::vector<double> nearest;
    for (std::size_t i = 0; i < positions.size(); i += positions.size() / sampleSize + 1) {
        double least = std::numeric_limits<double>::infinity();
        for (const QPointF other : positions) {
            const double squared = QPointF::dotProduct(other - positions[i], other - positions[i]);
            if (squared > 0)
                least = std::min(least, squared);
        }
        if (std::isfinite(least))
            nearest.push_back(std::sqrt(least));
    }
    if (nearest.empty())
        return Picture().spacing;
    // The closest pair decides, unless it is an exception that would shrink everything else.
    std::sort(nearest.begin(), nearest.end());
    return std::max(nearest.front(), 0.6 * nearest[nearest.size() / 2]);
}

} // namespace covsteiner::ui
