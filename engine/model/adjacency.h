// The instance's graph, arranged for walking.
#pragma once

#include "engine/model/instance.h"

#include <span>

namespace covsteiner {

struct Arc {
    VertexId to;
    EdgeId edge;
    double cost;
};

class Adjacency {
public:
    explicit Adjacency(const Instance& instance);

    int vertexCount() const { return static_cast<int>(first_.size()) - 1; }

    /// The edges at a vertex, in the instance's order.
    std::span<const Arc> operator[](VertexId v) const {
        return {arcs_.data() + first_[v], arcs_.data() + first_[v + 1]};
    }

private:
    std::vector<int> first_;
    std::vector<Arc> arcs_;
};

/// The connected components, numbered in the order of their first vertices.
struct Components {
    explicit Components(const Instance& instance);

    std::vector<int> of; ///< By vertex.
    std::vector<int> vertices;
    std::vector<int> edges;

    int count() const { return static_cast<int>(vertices.size()); }
    bool isTree(int component) const { return edges[component] == vertices[component] - 1; }
};

} // namespace covsteiner
