// The options of every command that solves an instance.
#pragma once

#include "app/arguments.h"
#include "engine/solvers/solve.h"

namespace covsteiner::app {

/// --method, --seed, --lambda, --polish and --time-limit.
OptionGroup methodOptions();

/// Also tells of those that the chosen method ignores.
SolveOptions solveOptionsFrom(const Arguments& arguments);

} // namespace covsteiner::app
