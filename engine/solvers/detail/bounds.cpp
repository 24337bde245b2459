#include "engine/solvers/detail/bounds.h"

#include "engine/lp/relaxation.h"
#include "engine/model/disjoint_sets.h"

#include <algorithm>

namespace covsteiner::detail {

double firstRelaxation(const Instance& instance, const WorkingTree& tree, const Control& control) {
    std::vector<bool> bought(tree.size());
    bought[rootNode] = true;
    const ResidualProblem problem = residualProblem(instance, tree, bought);
    return problem.activeGroups() == 0 ? 0 : solveRelaxation(tree, problem, control).value;
}

double forestBound(const Network& network, Budget& budget) {
    int certain = 0;
    int others = 0;
    for (const Demand& demand : network.demands()) {
        if (demand.spare() == 0)
            ++certain;
        else
            others = std::max(others, demand.need);
    }
    int edgesLeft = certain + others - 1;
    double cost = 0;
    DisjointSets pieces(network.vertexCount());
    for (const EdgeId e : network.edges()) {
        if (edgesLeft == 0)
            break;
        budget.spend(1);
        if (pieces.join(network.edge(e).u, network.edge(e).v)) {
            cost += network.edge(e).cost;
            --edgesLeft;
        }
    }
    return cost;
}

} // namespace covsteiner::detail
