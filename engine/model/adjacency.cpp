#include "engine/model/adjacency.h"

#include <numeric>

namespace covsteiner {

Adjacency::Adjacency(const Instance& instance)
    : first_(instance.vertices.size() + 1), arcs_(2 * instance.edges.size()) {
    for (const Edge& edge : instance.edges) {
        ++first_[edge.u + 1];
        ++first_[edge.v + 1];
    }
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    std::vector<int> next = first_;
    for (EdgeId e = 0; e < instance.edgeCount(); ++e) {
        const Edge& edge = instance.edges[e];
        arcs_[next[edge.u]++] = {edge.v, e, edge.cost};
        arcs_[next[edge.v]++] = {edge.u, e, edge.cost};
    }
}

Components::Components(const Adjacency& graph) : of(graph.vertexCount(), -1) {
    std::vector<VertexId> found;
    for (VertexId start = 0; start < graph.vertexCount(); ++start) {
        if (of[start] >= 0)
            continue;
        of[start] = count();
        found.assign(1, start);
        std::size_t arcs = 0;
        for (std::size_t i = 0; i < found.size(); ++i) {
            arcs += graph[found[i]].size();
            for (const Arc& arc : graph[found[i]]) {
                if (of[arc.to] < 0) {
                    of[arc.to] = count();
                    found.push_back(arc.to);
                }
            }
        }
        vertices.push_back(static_cast<int>(found.size()));
        edges.push_back(static_cast<int>(arcs / 2));
    }
}

} // namespace covsteiner
