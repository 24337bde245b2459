#include "engine/model/solution.h"

#include "engine/model/disjoint_sets.h"

#include <algorithm>

namespace covsteiner {
namespace {

void sortDistinct(std::vector<int>& ids) {
    std::sort(ids.begin(), ids.end());
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

} // namespace

Solution makeSolution(const Instance& instance, std::vector<EdgeId> edges, VertexId anchor) {
    Solution solution{.edges = std::move(edges)};
    sortDistinct(solution.edges);
    if (anchor != noVertex)
        solution.vertices.push_back(anchor);
    for (const EdgeId e : solution.edges) {
        solution.vertices.push_back(instance.edges[e].u);
        solution.vertices.push_back(instance.edges[e].v);
        solution.cost += instance.edges[e].cost;
    }
    sortDistinct(solution.vertices);
    return solution;
}

std::vector<int> coverage(const Instance& instance, const std::vector<VertexId>& vertices) {
    std::vector<bool> reached(instance.vertices.size());
    for (const VertexId v : vertices)
        reached[v] = true;
    std::vector<int> counts(instance.groups.size());
    for (GroupId g = 0; g < instance.groupCount(); ++g)
        for (const VertexId member : instance.groups[g].members)
            counts[g] += reached[member] ? 1 : 0;
    return counts;
}

bool isFeasible(const Instance& instance, const Solution& solution) {
    const auto holds = [&](VertexId v) {
        return std::binary_search(solution.vertices.begin(), solution.vertices.end(), v);
    };
    if (instance.root && !holds(*instance.root))
        return false;
    if (solution.edges.size() + 1 != std::max<std::size_t>(solution.vertices.size(), 1))
        return false;
    DisjointSets pieces(instance.vertexCount());
    for (const EdgeId e : solution.edges) {
        const Edge& edge = instance.edges[e];
        if (!holds(edge.u) || !holds(edge.v) || !pieces.join(edge.u, edge.v))
            return false;
    }
    const std::vector<int> counts = coverage(instance, solution.vertices);
    for (GroupId g = 0; g < instance.groupCount(); ++g)
        if (counts[g] < instance.groups[g].requirement)
            return false;
    return true;
}

} // namespace covsteiner
