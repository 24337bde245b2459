// A tree in the instance's graph.
#pragma once

#include "engine/model/instance.h"

namespace covsteiner {

struct Solution {
    std::vector<VertexId> vertices; ///< Ascending.
    std::vector<EdgeId> edges;      ///< Ascending.
    double cost = 0;
    bool operator==(const Solution&) const = default;
};

/// The solution made of these edges and the vertex `anchor`, which matters when there are no edges.
Solution makeSolution(const Instance& instance, std::vector<EdgeId> edges, VertexId anchor);

/// How many members of each group are among the vertices.
std::vector<int> coverage(const Instance& instance, const std::vector<VertexId>& vertices);

/// Whether it is a tree that holds the root, if there is one, and meets every requirement.
bool isFeasible(const Instance& instance, const Solution& solution);

} // namespace covsteiner
