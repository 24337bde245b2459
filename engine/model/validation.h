// Why an instance cannot be solved. Such an instance still opens, is edited and saves.
#pragma once

#include "engine/model/instance.h"

namespace covsteiner {

struct Problem {
    enum class Kind { NoVertices, BadCost, RequirementTooHigh, OutOfReach, NoCommonComponent };

    Kind kind;
    std::string message;
    GroupId group = noGroup;
    EdgeId edge = noEdge;
    std::vector<VertexId> vertices; ///< The culprits, such as the members that the root cannot reach.
};

/// Empty exactly when the instance has a solution.
std::vector<Problem> findProblems(const Instance& instance);

/// Throws the first problem, as BadInput or Infeasible.
void requireSolvable(const Instance& instance);

/// By vertex: whether its component has enough members of every group.
std::vector<bool> viableRoots(const Instance& instance);

} // namespace covsteiner
