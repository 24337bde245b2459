// Wong's dual ascent: a lower bound without an LP solver. It finds a set of nodes that every tree must
// enter, takes the cost of the cheapest entering arc off all entering arcs, adds it to the bound, and goes
// on until the root meets every demand through arcs that have become free.
#pragma once

#include "engine/model/random.h"
#include "engine/solvers/detail/exact/rooted_problem.h"

namespace covsteiner::solvers {

struct DualCut {
    std::vector<int> arcs; ///< Those into its set.
    double amount = 0;     ///< A tree pays this much more for each further one of them that it uses.
};

/// A tree costs at least the bound plus the reduced costs of its arcs, none of which is negative.
struct DualSolution {
    double bound = 0;
    std::vector<double> reducedCost; ///< By arc.
    std::vector<DualCut> cuts;       ///< As far as memory allows.
    bool isComplete = false;         ///< The root meets every demand through free arcs.
};

/// It stops early, with a weaker bound, when the budget ends or the bound reaches `cutoff`.
DualSolution ascend(const RootedProblem& problem, double cutoff, Random& random, Budget& budget);

/// On the whole network, from any root that it may have.
DualSolution ascend(const Network& network, Random& random, Budget& budget);

/// Those with an arc of no reduced cost, the cheapest first.
std::vector<EdgeId> freeEdges(const RootedProblem& problem, const DualSolution& dual);

/// By arc: whether every tree that uses it, and ends only at members, costs at least `cutoff`.
std::vector<bool> hopelessArcs(const RootedProblem& problem, const DualSolution& dual, double cutoff,
                               Budget& budget);

} // namespace covsteiner::solvers
