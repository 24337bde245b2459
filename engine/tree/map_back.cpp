// The way back from the working tree to the graph. Vertices are joined as Mehlhorn does it: one search from
// all of them divides the graph into regions, and the edges between regions stand for all the distances
// that a minimum spanning tree needs.
#include "engine/model/disjoint_sets.h"
#include "engine/tree/detail/shortest_paths.h"
#include "engine/tree/prepare.h"

#include <algorithm>
#include <queue>

namespace covsteiner {

Solution joinVertices(const Instance& instance, const Adjacency& graph, const std::vector<VertexId>& vertices,
                      const Control& control) {
    detail::ShortestPaths nearest(graph);
    nearest.addSources(vertices, control);

    using Bridge = std::pair<double, EdgeId>;
    std::vector<Bridge> found;
    for (EdgeId e = 0; e < instance.edgeCount(); ++e) {
        const Edge& edge = instance.edges[e];
        if (nearest[edge.u].source != nearest[edge.v].source)
            found.emplace_back(nearest[edge.u].distance + edge.cost + nearest[edge.v].distance, e);
    }
    std::priority_queue bridges(std::greater<>(), std::move(found));

    std::vector<EdgeId> edges;
    DisjointSets joined(instance.vertexCount());
    std::vector<bool> onPath(instance.vertices.size());
    for (std::size_t pieces = vertices.size(); pieces > 1 && !bridges.empty(); bridges.pop()) {
        if (bridges.size() % 1024 == 0)
            control.checkpoint();
        const Edge& bridge = instance.edges[bridges.top().second];
        if (!joined.join(nearest[bridge.u].source, nearest[bridge.v].source))
            continue;
        --pieces;
        edges.push_back(bridges.top().second);
        for (VertexId v : {bridge.u, bridge.v}) {
            for (; !onPath[v] && nearest[v].lastEdge != noEdge; v = instance.edges[edges.back()].other(v)) {
                onPath[v] = true;
                edges.push_back(nearest[v].lastEdge);
            }
        }
    }
    return makeSolution(instance, std::move(edges), vertices.front());
}

Solution mapBack(const Instance& instance, const Adjacency& graph, const PreparedTree& prepared,
                 const std::vector<bool>& bought, const Control& control) {
    const WorkingTree& tree = prepared.tree;
    std::vector<VertexId> reached{tree[rootNode].vertex};
    std::vector<EdgeId> edges;
    for (NodeId n = 1; n < tree.size(); ++n) {
        if (bought[n] && tree[n].vertex != noVertex && !tree.isAddedLeaf(n)) {
            reached.push_back(tree[n].vertex);
            edges.push_back(tree[n].edge);
        }
    }
    return prepared.embedding ? joinVertices(instance, graph, reached, control)
                              : makeSolution(instance, std::move(edges), reached.front());
}

} // namespace covsteiner
