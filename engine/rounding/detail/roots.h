// Which roots to try when the instance names none. A run from each candidate takes quadratic time, so past
// mostRootsTried a few of them stand for all.
#pragma once

#include "engine/model/adjacency.h"
#include "engine/model/control.h"
#include "engine/rounding/trace.h"

namespace covsteiner::detail {

struct RootPlan {
    std::vector<VertexId> roots;
    std::optional<RootShortcut> shortcut; ///< Absent if these are the candidates, and all are to be tried.
};

RootPlan planRoots(const Instance& instance, const Adjacency& graph, std::uint64_t seed,
                   const Control& control = {});

/// Bounds on the cheapest tree that holds a vertex, from the nearest members of each group that would do.
struct RootBounds {
    double reach = 0; ///< The distance to the farthest of them.
    double paths = 0; ///< The cost of the tree of shortest paths to them.
};

class RootSurvey {
public:
    RootSurvey(const Instance& instance, const Adjacency& graph);

    /// Looks no farther than `limit`, and gives infinity beyond.
    RootBounds of(VertexId root, double limit, const Control& control) const;

private:
    const Adjacency& graph_;
    std::vector<std::vector<GroupId>> groupsOf_;
    std::vector<int> requirements_;
};

} // namespace covsteiner::detail
