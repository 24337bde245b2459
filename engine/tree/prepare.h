// From an instance to the tree that the algorithm works on, and from a part of that tree back to the graph.
#pragma once

#include "engine/model/adjacency.h"
#include "engine/model/control.h"
#include "engine/model/solution.h"
#include "engine/tree/embedding.h"

namespace covsteiner {

struct PreparedTree {
    WorkingTree tree;
    std::optional<Embedding> embedding; ///< Present when the root's component is not a tree.
};

/// The instance's root, or else roots of which one lies in an optimal tree: any |g| − r + 1 members of
/// one group will do. The instance must be solvable.
std::vector<VertexId> candidateRoots(const Instance& instance);

/// `graph` is the instance's. The seed matters only for an embedding. Nodes are numbered in preorder;
/// siblings follow the instance's edges, and then come the added leaves, by group.
PreparedTree prepareTree(const Instance& instance, const Adjacency& graph, VertexId root, std::uint64_t seed,
                         const Control& control = {});

/// The tree in the graph for the nodes marked in `bought`, which must hang together from the root. From an
/// embedding, it costs at most twice as much as they do.
Solution mapBack(const Instance& instance, const Adjacency& graph, const PreparedTree& prepared,
                 const std::vector<bool>& bought, const Control& control = {});

/// Joins distinct vertices of one component by shortest paths along a minimum spanning tree of their
/// distances. There must be at least one.
Solution joinVertices(const Instance& instance, const Adjacency& graph, const std::vector<VertexId>& vertices,
                      const Control& control = {});

} // namespace covsteiner
