// What the user points at or has selected. It lights up in every view.
#pragma once

#include "engine/tree/working_tree.h"

namespace covsteiner::ui {

struct Focus {
    GroupId group = noGroup; ///< Its members light up, and the flow shown is its own.
    VertexId vertex = noVertex;
    NodeId cluster = noNode;   ///< It lights up with its vertices.
    std::vector<NodeId> edges; ///< Of the working tree, by their lower nodes.

    bool operator==(const Focus&) const = default;
};

} // namespace covsteiner::ui
