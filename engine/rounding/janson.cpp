#include "engine/rounding/janson.h"

#include "engine/model/numbers.h"
#include "engine/rounding/cases.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace covsteiner {
namespace {

/// By count: its probability. The last entry that the cap allows means "or more".
using CountDistribution = std::vector<double>;

CountDistribution sumOf(const CountDistribution& a, const CountDistribution& b, std::size_t cap) {
    CountDistribution sum(std::min(a.size() + b.size() - 2, cap) + 1);
    for (std::size_t i = 0; i < a.size(); ++i)
        if (a[i] > 0)
            for (std::size_t j = 0; j < b.size(); ++j)
                sum[std::min(i + j, cap)] += a[i] * b[j];
    return sum;
}

} // namespace

Janson jansonBound(const WorkingTree& tree, const ResidualProblem& problem, const std::vector<double>& x,
                   double lambda, GroupId group) {
    const auto thin = [&](NodeId n) { return x[n] > 0 && !atLeast(x[n], 1 / lambda); };
    Janson janson;
    std::vector<double> below(tree.size()); // The sum of x′ over the thin leaves met so far under a node.
    for (const NodeId leaf : problem.leaves[group]) {
        if (thin(leaf)) {
            below[leaf] = scaled(x[leaf], lambda);
            janson.mu += below[leaf];
            ++janson.thinLeaves;
        }
    }
    // Each leaf under n, with each under a later sibling, is a pair whose paths part below the parent's edge.
    for (NodeId n = tree.size() - 1; n > 0; --n) {
        const NodeId parent = tree[n].parent;
        if (thin(parent)) {
            janson.delta += below[n] * below[parent] / scaled(x[parent], lambda);
            below[parent] += below[n];
        }
    }
    if (janson.mu > 0)
        janson.bound = 1 - std::exp(-(janson.mu / 4) / (2 + 4 * janson.delta / janson.mu));
    janson.enough = atLeast(janson.mu / lambda, 2 * problem.requirement[group] / lambda) && janson.mu > 0;
    return janson;
}

double finishProbability(const WorkingTree& tree, const ResidualProblem& problem,
                         const std::vector<double>& x, double lambda, GroupId group) {
    const auto needed = static_cast<std::size_t>(problem.requirement[group]);
    if (needed == 0)
        return 1;
    // For a node: how many members its subtree covers if it is picked. Children are done before parents.
    std::map<NodeId, CountDistribution, std::greater<>> covered{{rootNode, {1}}};
    for (const NodeId leaf : problem.leaves[group])
        if (x[tree.host(leaf)] > 0)
            covered[tree.host(leaf)] = {0, 1};
    while (covered.size() > 1) {
        auto [n, counts] = std::move(*covered.begin());
        covered.erase(covered.begin());
        const double p = keepProbability(tree, x, lambda, n);
        for (double& probability : counts)
            probability *= p;
        counts[0] += 1 - p;
        CountDistribution& above = covered.try_emplace(tree[n].parent, 1, 1.0).first->second;
        above = sumOf(above, counts, needed);
    }
    const CountDistribution& total = covered[rootNode];
    return total.size() > needed ? std::min(1.0, total[needed]) : 0;
}

} // namespace covsteiner
