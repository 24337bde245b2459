// Removes edges that no cheapest tree has, whatever the demands.
#pragma once

#include "engine/solvers/detail/incumbent.h"

namespace covsteiner::detail {

/// Leaves out the edges that are dearer than the incumbent, or than a short detour between their ends.
Network withoutLongEdges(const Network& network, const Incumbent& incumbent, Budget& budget);

} // namespace covsteiner::detail
