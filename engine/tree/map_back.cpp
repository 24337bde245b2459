// The way back from the working tree to the graph. Vertices are joined as Mehlhorn does it: one search from
// all of them divides the graph into regions, and the edges between regions stand for all the distances
// that a minimum spanning tree needs.
#include "engine/tree/detail/shortest_paths.h"
#include "engine/tree/prepare.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace covsteiner {
namespace {

/// An edge between two regions. Its id breaks ties, so that every platform takes the same ones.
struct Bridge {
    std::pair<double, EdgeId> rank;
};

using RegionGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Bridge>;

RegionGraph regionGraph(const Instance& instance, const detail::ShortestPaths& nearest) {
    std::vector<std::pair<VertexId, VertexId>> ends;
    std::vector<Bridge> bridges;
    for (EdgeId e = 0; e < instance.edgeCount(); ++e) {
        const Edge& edge = instance.edges[e];
        if (nearest[edge.u].source != nearest[edge.v].source) {
            ends.emplace_back(nearest[edge.u].source, nearest[edge.v].source);
            bridges.push_back({{nearest[edge.u].distance + edge.cost + nearest[edge.v].distance, e}});
        }
    }
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), bridges.begin(),
            instance.vertices.size()};
}

} // namespace

Solution joinVertices(const Instance& instance, const Adjacency& graph, const std::vector<VertexId>& vertices,
                      const Control& control) {
    detail::ShortestPaths nearest(graph);
    nearest.addSources(vertices, control);
    const RegionGraph regions = regionGraph(instance, nearest);

    std::vector<EdgeId> edges;
    std::vector<bool> onPath(instance.vertices.size());
    const auto takePath = [&](const RegionGraph::edge_descriptor& chosen) {
        control.checkpoint();
        edges.push_back(regions[chosen].rank.second);
        const Edge& bridge = instance.edges[edges.back()];
        for (VertexId v : {bridge.u, bridge.v}) {
            for (; !onPath[v] && nearest[v].lastEdge != noEdge; v = instance.edges[edges.back()].other(v)) {
                onPath[v] = true;
                edges.push_back(nearest[v].lastEdge);
            }
        }
    };
    boost::kruskal_minimum_spanning_tree(regions, boost::make_function_output_iterator(std::cref(takePath)),
                                         boost::weight_map(get(&Bridge::rank, regions)));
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
