#include "engine/tree/stretch.h"

#include "engine/tree/detail/shortest_paths.h"

#include <algorithm>

namespace covsteiner {

std::vector<double> treeDistances(const WorkingTree& tree, NodeId source) {
    constexpr double unknown = -1;
    std::vector<double> distance(tree.size(), unknown);
    distance[source] = 0;
    for (NodeId n = source; n != rootNode; n = tree[n].parent)
        distance[tree[n].parent] = distance[n] + tree[n].cost;
    for (NodeId n = 1; n < tree.size(); ++n)
        if (distance[n] == unknown)
            distance[n] = distance[tree[n].parent] + tree[n].cost;
    return distance;
}

Stretch measureStretch(const Adjacency& graph, const WorkingTree& tree, const Control& control,
                       int mostPairs) {
    std::vector<std::pair<VertexId, NodeId>> points;
    for (NodeId n = 0; n < tree.size(); ++n)
        if (tree[n].vertex != noVertex && !tree.isAddedLeaf(n))
            points.emplace_back(tree[n].vertex, n);
    std::sort(points.begin(), points.end());

    const std::size_t allPairs = points.size() * (points.size() - 1) / 2;
    const std::size_t stride = allPairs == 0 ? 1 : 1 + (allPairs - 1) / std::max(1, mostPairs);
    Stretch stretch{.sampled = stride > 1};
    double sum = 0;
    for (std::size_t i = 0; i + 1 < points.size(); i += stride) {
        const auto& [u, node] = points[i];
        detail::ShortestPaths inGraph(graph);
        inGraph.addSources({&u, 1}, control);
        const std::vector<double> inTree = treeDistances(tree, node);
        for (const auto& [v, other] : std::span(points).subspan(i + 1)) {
            stretch.pairs.push_back({u, v, inGraph[v].distance, inTree[other]});
            sum += stretch.pairs.back().ratio();
            stretch.worst = std::max(stretch.worst, stretch.pairs.back().ratio());
        }
    }
    if (!stretch.pairs.empty())
        stretch.mean = sum / static_cast<double>(stretch.pairs.size());
    return stretch;
}

} // namespace covsteiner
