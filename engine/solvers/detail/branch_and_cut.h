// Branch and cut on the CutModel.
#pragma once

#include "engine/solvers/detail/rooted_problem.h"

namespace covsteiner::detail {

struct CutSearchHooks {
    /// Hears that no tree of the problem is cheaper than both this and the incumbent.
    std::function<void(double)> onBound;
    /// May look for a better incumbent among the edges that a relaxation uses.
    std::function<void(const std::vector<EdgeId>&)> onSupport;
};

/// Offers the problem's cheapest tree, unless the incumbent rules it out. There must be an incumbent.
void branchAndCut(const RootedProblem& problem, Incumbent& incumbent, const CutSearchHooks& hooks,
                  Budget& budget);

} // namespace covsteiner::detail
