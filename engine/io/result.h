// A result as JSON, for programs. docs/formats.md describes the keys.
#pragma once

#include "engine/solvers/solve.h"

namespace covsteiner {

/// The trace is added when `withTrace` is set and the result has one.
std::string resultJson(const Instance& instance, const Result& result, bool withTrace);

} // namespace covsteiner
