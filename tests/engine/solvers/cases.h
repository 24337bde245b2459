// The small instances that the solvers are tested on, each with its optimum by brute force.
#pragma once

#include "engine/model/instance.h"

namespace covsteiner::test {

struct SolvedCase {
    Instance instance; ///< Its title names it in a failure.
    double optimum = 0;
};

/// The catalogue's corners, random trees and graphs and thin flows, and some with extreme costs.
const std::vector<SolvedCase>& solvedCases();

/// Equal but for the rounding of sums: far stricter than sameCost.
bool equalCosts(double a, double b);

} // namespace covsteiner::test
