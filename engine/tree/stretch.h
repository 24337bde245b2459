// How much longer the working tree's distances are than the graph's.
#pragma once

#include "engine/model/adjacency.h"
#include "engine/model/control.h"
#include "engine/tree/working_tree.h"

namespace covsteiner {

struct PairStretch {
    VertexId u = noVertex;
    VertexId v = noVertex;
    double inGraph = 0;
    double inTree = 0;

    /// At least 1. Vertices at distance zero stay so in the tree, which counts as 1.
    double ratio() const { return inGraph > 0 ? inTree / inGraph : 1; }
};

struct Stretch {
    /// With u < v, ascending. Which pairs they are depends only on the vertices in the tree, so those of
    /// two seeds can be averaged entry by entry.
    std::vector<PairStretch> pairs;
    bool sampled = false; ///< Some pairs were left out.
    double mean = 1;
    double worst = 1;
};

/// Over the pairs of the tree's vertices. Past about `mostPairs`, u is taken at even intervals.
Stretch measureStretch(const Adjacency& graph, const WorkingTree& tree, const Control& control = {},
                       int mostPairs = 50'000);

/// By node: the length of the path to it from `source`.
std::vector<double> treeDistances(const WorkingTree& tree, NodeId source);

} // namespace covsteiner
