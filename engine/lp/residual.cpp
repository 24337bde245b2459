#include "engine/lp/residual.h"

#include <algorithm>

namespace covsteiner {

int ResidualProblem::activeGroups() const {
    return static_cast<int>(
        std::count_if(requirement.begin(), requirement.end(), [](int r) { return r > 0; }));
}

ResidualProblem residualProblem(const Instance& instance, const WorkingTree& tree,
                                const std::vector<bool>& bought) {
    ResidualProblem problem;
    problem.cost.reserve(tree.size());
    for (NodeId n = 0; n < tree.size(); ++n)
        problem.cost.push_back(bought[n] ? 0 : tree[n].cost);
    for (GroupId g = 0; g < tree.groupCount(); ++g) {
        std::vector<NodeId>& uncovered = problem.leaves.emplace_back();
        for (const NodeId leaf : tree.leavesOf(g))
            if (tree.host(leaf) != rootNode && !bought[tree.host(leaf)])
                uncovered.push_back(leaf);
        const auto covered = static_cast<int>(tree.leavesOf(g).size() - uncovered.size());
        problem.requirement.push_back(std::max(0, instance.groups[g].requirement - covered));
    }
    return problem;
}

} // namespace covsteiner
