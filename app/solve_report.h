// A result in words, for a person: the instance, the method, the iterations, the tree and the bounds.
#pragma once

#include "engine/solvers/solve.h"

namespace covsteiner::app {

std::string solveReport(const Instance& instance, const Result& result);

} // namespace covsteiner::app
