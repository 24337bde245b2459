#include "engine/model/adjacency.h"

#include "engine/model/disjoint_sets.h"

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

Components::Components(const Instance& instance) : of(instance.vertices.size(), -1) {
    DisjointSets pieces(instance.vertexCount());
    for (const Edge& edge : instance.edges)
        pieces.join(edge.u, edge.v);
    for (VertexId v = 0; v < instance.vertexCount(); ++v) {
        int& component = of[pieces.find(v)];
        if (component < 0) {
            component = count();
            vertices.push_back(0);
        }
        of[v] = component;
        ++vertices[component];
    }
    edges.resize(vertices.size());
    for (const Edge& edge : instance.edges)
        ++edges[of[edge.u]];
}

} // namespace covsteiner
