#include "engine/solvers/detail/incumbent.h"

#include "engine/model/disjoint_sets.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace covsteiner::detail {
namespace {

/// Bounds are sums of many rounded terms, and are trusted to this share of their size.
constexpr double boundError = 1e-13;

/// Costs closer than this share are not told apart, unless they are multiples of a known grain.
constexpr double resolution = 1e-12;

/// The largest number that divides every cost, if the costs are whole in units of 1/scale; else 0.
double grainAtScale(const Network& network, double scale) {
    std::int64_t divisor = 0;
    for (const EdgeId e : network.edges()) {
        const double units = network.edge(e).cost * scale;
        if (units > 1e15 || std::abs(units - std::round(units)) > 1e-15 * units)
            return 0;
        if (divisor != 1)
            divisor = std::gcd(divisor, static_cast<std::int64_t>(std::round(units)));
    }
    return static_cast<double>(divisor) / scale;
}

} // namespace

Tree treeAround(const Instance& instance, const std::vector<EdgeId>& edges, VertexId anchor) {
    Tree tree{{}, anchor, 0};
    DisjointSets pieces(instance.vertexCount());
    for (const EdgeId e : edges)
        if (pieces.join(instance.edges[e].u, instance.edges[e].v))
            tree.edges.push_back(e);
    std::erase_if(tree.edges,
                  [&](EdgeId e) { return pieces.find(instance.edges[e].u) != pieces.find(anchor); });
    for (const EdgeId e : tree.edges)
        tree.cost += instance.edges[e].cost;
    return tree;
}

Tree asTree(const Solution& solution) {
    return {solution.edges, solution.vertices.empty() ? noVertex : solution.vertices.front(), solution.cost};
}

Solution asSolution(const Instance& instance, const Tree& tree) {
    return makeSolution(instance, tree.edges, tree.anchor);
}

Incumbent::Incumbent(const Network& network) {
    for (const double scale : {1.0, 1e3})
        if (grain_ == 0)
            grain_ = grainAtScale(network, scale);
}

void Incumbent::offer(const Tree& tree) {
    if (tree.cost < tree_.cost)
        tree_ = tree;
}

double Incumbent::cutoff() const {
    if (cost() == infinity)
        return infinity;
    const double error = boundError * cost();
    if (grain_ > 2 * error)
        return std::max(0.0, cost() - grain_ + std::max(error, 1e-6 * grain_));
    return cost() * (1 - resolution);
}

double Incumbent::lowerBound() const {
    if (isOptimal())
        return cost();
    const double safe = bound_ * (1 - boundError);
    return grain_ > 0 ? std::min(cost(), grain_ * std::ceil(std::max(0.0, safe / grain_ - 1e-6))) : safe;
}

} // namespace covsteiner::detail
