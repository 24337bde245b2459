// Adds one instance to another, for importing and pasting.
#pragma once

#include "engine/model/instance.h"

namespace covsteiner::ui {

struct Merged {
    std::vector<VertexId> vertices; ///< Where each vertex of the addition is now.
    int sharedVertices = 0;
    int repricedEdges = 0;
};

/// Vertices with the same id are one vertex, and groups with the same name one group. An edge that both
/// have takes the addition's cost, if the addition `hasCosts`. New parts come last. An empty instance also
/// takes the addition's root, and whatever title, notes, lesson and settings it lacks.
Merged mergeInto(Instance& instance, const Instance& addition, bool hasCosts = true);

bool sharesVertices(const Instance& a, const Instance& b);

/// Two files seldom share a scale. This moves the addition's positions to the right of the instance's, at
/// its scale, or drops them where the two graphs meet or one lacks positions.
void setBeside(Instance& addition, const Instance& instance);

/// What the user should know of a merge.
std::vector<std::string> mergeRemarks(const Merged& merged);

} // namespace covsteiner::ui
