// Sorting the groups into G1, G2 and G3, and choosing the case (section 4.2 of the paper).
#pragma once

#include "engine/rounding/trace.h"

namespace covsteiner {

/// Case I picks the edges with at least this much flow.
inline constexpr double threshold = 1.0 / 4;

/// The proof needs λ to be at least this.
inline constexpr double provenLambda = 8;

/// max(8, 2·log₂N).
double defaultLambda(const Instance& instance);

/// `leaves` are the group's uncovered members, and x has an entry for each node.
FlowBands flowBands(const std::vector<NodeId>& leaves, const std::vector<double>& x, double lambda);

/// `flow` must have been made with the same λ.
GroupClass classify(const FlowBands& flow, int residual, double lambda);

RoundingCase chooseCase(const std::vector<GroupClass>& classes);

} // namespace covsteiner
