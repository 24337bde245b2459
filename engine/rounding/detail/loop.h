// The rounding loop on one rooted tree: section 4 of the paper.
#pragma once

#include "engine/rounding/run.h"

namespace covsteiner::detail {

struct Rounded {
    std::vector<Iteration> iterations;
    std::vector<bool> bought; ///< By node: the union of what the iterations picked.
};

/// Iterates until every requirement is met. Throws BadInput when λ is so small that the record of the
/// failed rounds would exhaust the memory.
Rounded roundTree(const Instance& instance, const WorkingTree& tree, double lambda, const RunOptions& options,
                  const Control& control);

} // namespace covsteiner::detail
