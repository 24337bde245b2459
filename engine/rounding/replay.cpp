#include "engine/rounding/replay.h"

#include "engine/rounding/cases.h"

#include <algorithm>

namespace covsteiner {
namespace {

/// An edge with some flow. These are few, and a throw looks at no others.
struct Chance {
    NodeId edge;
    double p;
    std::vector<GroupId> covers; ///< The uncovered memberships of the vertex at its lower end.
};

std::vector<Chance> chancesOf(const Trace& trace, const std::vector<double>& x,
                              const ResidualProblem& problem) {
    const WorkingTree& tree = trace.tree;
    std::vector<std::vector<GroupId>> hosted(tree.size());
    for (const std::vector<NodeId>& leaves : problem.leaves)
        for (const NodeId leaf : leaves)
            hosted[tree.host(leaf)].push_back(tree[leaf].group);
    std::vector<Chance> chances;
    for (NodeId n = 1; n < tree.size(); ++n)
        if (x[n] > 0)
            chances.push_back({n, keepProbability(tree, x, trace.lambda, n), std::move(hosted[n])});
    return chances;
}

} // namespace

ResidualProblem residualBefore(const Instance& instance, const Trace& trace, int index) {
    return residualProblem(instance, trace.tree, boughtBefore(trace, index));
}

LpListing listLp(const Instance& instance, const Trace& trace, int index) {
    return {trace.tree, residualBefore(instance, trace, index), trace.iterations[index].x};
}

ThrowStatistics throwRepeatedly(const Instance& instance, const Trace& trace, int index, int throws,
                                std::uint64_t seed, const Control& control) {
    const WorkingTree& tree = trace.tree;
    const ResidualProblem problem = residualBefore(instance, trace, index);
    const std::vector<Chance> chances = chancesOf(trace, trace.iterations[index].x, problem);
    ThrowStatistics seen{throws, std::vector<double>(tree.size()), std::vector<double>(tree.groupCount())};
    Random random(seed, {static_cast<std::uint64_t>(index)});
    std::vector<bool> picked(tree.size());
    picked[rootNode] = true;
    for (int done = 0; done < throws; ++done) {
        if (done % 64 == 0)
            control.report({"Throwing the coins", done, throws});
        std::vector<int> missing = problem.requirement;
        for (const auto& [edge, p, covers] : chances) {
            picked[edge] = picked[tree[edge].parent] && (p == 1 || random.uniform() < p);
            if (!picked[edge])
                continue;
            ++seen.pickFrequency[edge];
            for (const GroupId g : covers)
                --missing[g];
        }
        for (GroupId g = 0; g < tree.groupCount(); ++g)
            seen.finishFrequency[g] += missing[g] <= 0 ? 1 : 0;
    }
    for (double& count : seen.finishFrequency)
        count /= std::max(1, throws);
    for (NodeId n = 1; n < tree.size(); ++n) {
        seen.pickFrequency[n] /= std::max(1, throws);
        seen.meanCost += problem.cost[n] * seen.pickFrequency[n];
    }
    seen.pickFrequency[rootNode] = 1;
    return seen;
}

} // namespace covsteiner
