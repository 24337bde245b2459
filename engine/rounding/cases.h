// The two ways in which an iteration turns x into a subtree that holds the root. Each returns its edges
// in ascending order.
#pragma once

#include "engine/model/random.h"
#include "engine/rounding/trace.h"

namespace covsteiner {

/// Case I: every edge with x ≥ 1/4.
std::vector<NodeId> pickByThreshold(const WorkingTree& tree, const std::vector<double>& x);

/// Case II keeps an edge with probability x′(e) / x′(parent edge), or x′(e) at the root.
double keepProbability(const WorkingTree& tree, const std::vector<double>& x, double lambda, NodeId edge);

/// One toss for each edge whose fate is not certain, by ascending node.
std::vector<Coin> throwCoins(const WorkingTree& tree, const std::vector<double>& x, double lambda,
                             Random& random);

/// Case II: of the edges that are kept, for certain or by their coins, the piece that holds the root.
std::vector<NodeId> pickByCoins(const WorkingTree& tree, const std::vector<double>& x,
                                const std::vector<Coin>& coins);

} // namespace covsteiner
