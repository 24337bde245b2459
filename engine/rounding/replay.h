// Going back to one iteration of a finished run: its problem, its LP, and its coins thrown again.
// `index` counts from 0.
#pragma once

#include "engine/lp/listing.h"
#include "engine/model/control.h"
#include "engine/rounding/trace.h"

namespace covsteiner {

/// `index` may be the end.
ResidualProblem residualBefore(const Instance& instance, const Trace& trace, int index);

LpListing listLp(const Instance& instance, const Trace& trace, int index);

struct ThrowStatistics {
    int throws = 0;
    std::vector<double> pickFrequency;   ///< By node; it tends to x′.
    std::vector<double> finishFrequency; ///< By group; 1 for a group that was finished already.
    double meanCost = 0;                 ///< Of the edges that were not bought before.
    bool operator==(const ThrowStatistics&) const = default;
};

/// Rounds the iteration's x as Case II does, `throws` times, whichever case the run took.
ThrowStatistics throwRepeatedly(const Instance& instance, const Trace& trace, int index, int throws,
                                std::uint64_t seed, const Control& control = {});

} // namespace covsteiner
