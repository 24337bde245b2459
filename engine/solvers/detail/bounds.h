// Lower bounds that need no search.
#pragma once

#include "engine/solvers/detail/network.h"
#include "engine/tree/working_tree.h"

namespace covsteiner::detail {

/// The value of the paper's first LP. It bounds the optimum for this root unless the tree is an embedding.
double firstRelaxation(const Instance& instance, const WorkingTree& tree, const Control& control);

/// A tree has at least as many vertices as any demand needs, and no forest with that many edges is cheaper
/// than the one that Kruskal's algorithm begins with.
double forestBound(const Network& network, Budget& budget);

} // namespace covsteiner::detail
