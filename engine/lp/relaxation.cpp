#include "engine/lp/relaxation.h"

#include "engine/lp/program.h"

#include <algorithm>
#include <map>

namespace covsteiner {

Relaxation solveRelaxation(const WorkingTree& tree, const ResidualProblem& problem, const Control& control) {
    double unit = lp::unbounded;
    for (const double cost : problem.cost)
        unit = cost > 0 ? std::min(unit, cost) : unit;
    lp::Program program;
    std::vector<lp::Column> x;
    for (NodeId n = 0; n < tree.size(); ++n) {
        x.push_back(program.addColumn({.cost = std::min(problem.cost[n] / unit, 1e8)}));
        if (tree[n].parent > rootNode)
            program.addRow(x[n] <= x[tree[n].parent]);
    }
    for (GroupId g = 0; g < tree.groupCount(); ++g) {
        const int r = problem.requirement[g];
        if (r == 0)
            continue;
        std::map<NodeId, lp::Expression> below;
        for (const NodeId leaf : problem.leaves[g])
            for (NodeId n = tree[leaf].parent; n != noNode; n = tree[n].parent)
                below[n] += x[leaf];
        for (const auto& [n, flow] : below)
            if (n == rootNode || std::ssize(flow.terms) > r)
                program.addRow(n == rootNode ? flow == r : flow <= r * x[n]);
    }
    if (program.solve(control) != lp::Status::Optimal)
        throw Infeasible("The residual problem has no solution.");

    Relaxation result{.x = std::vector<double>(tree.size())};
    for (GroupId g = 0; g < tree.groupCount(); ++g) {
        std::map<NodeId, double> flow;
        for (const NodeId leaf : problem.leaves[g]) {
            const double value = std::min(program.value(x[leaf]), 1.0);
            if (problem.requirement[g] == 0 || value < 1e-9)
                continue;
            for (NodeId n = leaf; n != rootNode; n = tree[n].parent)
                result.x[n] = std::min(
                    1.0, std::max({result.x[n], value, (flow[n] += value) / problem.requirement[g]}));
        }
    }
    result.x[rootNode] = 1;
    for (NodeId n = 1; n < tree.size(); ++n)
        result.value += problem.cost[n] * result.x[n];
    return result;
}

} // namespace covsteiner
