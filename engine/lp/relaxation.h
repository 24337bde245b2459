// The linear program (4.1)–(4.3) of a residual problem, solved to optimality.
#pragma once

#include "engine/lp/residual.h"
#include "engine/model/control.h"

namespace covsteiner {

struct Relaxation {
    double value = 0;
    /// By node; 1 at the root. An inner edge has the least value that the leaves below it need, also where
    /// it costs nothing.
    std::vector<double> x;
};

/// Every active group must have at least r′ leaves. Throws Cancelled.
Relaxation solveRelaxation(const WorkingTree& tree, const ResidualProblem& problem,
                           const Control& control = {});

} // namespace covsteiner
