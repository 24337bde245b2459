// The random clusters behind the embedding, before they are hung from the root.
#pragma once

#include "engine/model/adjacency.h"
#include "engine/model/control.h"
#include "engine/model/random.h"
#include "engine/tree/embedding.h"

namespace covsteiner::detail {

struct ClusterTree {
    /// Node 0 is the cluster of all the points, parents come first, and the leaves are the points.
    std::vector<TreeNode> nodes;
    Embedding embedding; ///< Its clusters refer to `nodes`.
};

/// `points` are distinct vertices of one component; there must be at least one.
ClusterTree clusterAtRandom(const Adjacency& graph, const std::vector<VertexId>& points, Random& random,
                            const Control& control);

} // namespace covsteiner::detail
