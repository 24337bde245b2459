// Why larger requirements are no easier: the reduction from Group Steiner in the paper's introduction.
#pragma once

#include "engine/model/instance.h"

namespace covsteiner {

/// Raises every requirement from 1 to K, and hangs K − 1 leaves from the root at no cost, each in every
/// group. The optimum stays the same. Old vertices and edges keep their indices; the lesson is dropped, as
/// it speaks of another run. Throws BadInput unless K ≥ 1, there is a root, and every requirement is 1.
Instance withFreeLeaves(Instance instance, int requirement);

} // namespace covsteiner
