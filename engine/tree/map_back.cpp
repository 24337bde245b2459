// The way back from the working tree to the graph. Vertices are joined as Mehlhorn does it: one search from
// all of them divides the graph into regions, and the edges between regions stand for all the distances
// that a minimum spanning tree needs.
#include "engine/model/disjoint_sets.h"
#include "engine/tree/detail/shortest_paths.h"
#include "engine/tree/prepare.h"

#include <queue>

namespace covsteiner {
namespace {

/// An edge between two regions. Its id breaks ties, so that every platform takes the same ones.
using Bridge = std::pair<double, EdgeId>;
using Bridges = std::priority_queue<Bridge, std::vector<Bridge>, std::greater<>>;

Bridges bridgesBetweenRegions(const Instance& instance, const detail::ShortestPaths& nearest) {
    std::vector<Bridge> bridges;
    for (EdgeId e = 0; e < instance.edgeCount(); ++e) {
        const Edge& edge = instance.edges[e];
        if (nearest[edge.u].source != nearest[edge.v].source)
            bridges.emplace_back(nearest[edge.u].distance + edge.cost + nearest[edge.v].distance, e);
    }
    return Bridges({}, std::move(bridges));
}

} // namespace

Solution joinVertices(const Instance& instance, const Adjacency& graph, const std::vector<VertexId>& vertices,
                      const Control& control) {
    detail::ShortestPaths nearest(graph);
    nearest.addSources(vertices, control);
    Bridges bridges = bridgesBetweenRegions(instance, nearest);

    // Boost's Kruskal would go through all bridges, which takes seconds where a few per cent are needed.
    std::vector<EdgeId> edges;
    std::vector<bool> onPath(instance.vertices.size());
    DisjointSets regions(instance.vertexCount());
    for (std::size_t joined = 1; joined < vertices.size() && !bridges.empty(); bridges.pop()) {
        if (bridges.size() % 1024 == 0)
            control.checkpoint();
        const Edge& bridge = instance.edges[bridges.top().second];
        if (!regions.join(nearest[bridge.u].source, nearest[bridge.v].source))
            continue;
        ++joined;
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
