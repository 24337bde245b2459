// The rooted tree that the algorithm works on. Each membership has a leaf of its own, and each leaf is
// a membership. Node 0 is the root, parents come before children, and an edge is named by its lower node.
#pragma once

#include "engine/model/instance.h"

#include <span>

namespace covsteiner {

using NodeId = int;

inline constexpr NodeId noNode = -1;
inline constexpr NodeId rootNode = 0;

struct TreeNode {
    NodeId parent = noNode;
    double cost = 0;            ///< Of the edge to the parent.
    VertexId vertex = noVertex; ///< noVertex for a cluster of the embedding.
    GroupId group = noGroup;    ///< Set on a member leaf only.
    EdgeId edge = noEdge;       ///< The instance's edge to the parent, where the instance is a tree.
    bool operator==(const TreeNode&) const = default;
};

class WorkingTree {
public:
    WorkingTree() = default;
    WorkingTree(std::vector<TreeNode> nodes, int groupCount);

    int size() const { return static_cast<int>(nodes_.size()); }
    int groupCount() const { return static_cast<int>(leaves_.size()); }
    const TreeNode& operator[](NodeId n) const { return nodes_[n]; }
    const std::vector<TreeNode>& nodes() const { return nodes_; }
    const std::vector<NodeId>& leavesOf(GroupId g) const { return leaves_[g]; }

    std::span<const NodeId> children(NodeId n) const {
        return {children_.data() + firstChild_[n], children_.data() + firstChild_[n + 1]};
    }

    // The next five need the preorder in which prepareTree numbers the nodes, and lists that ascend.

    /// The subtree of n is the nodes from n up to this one, which is excluded.
    NodeId subtreeEnd(NodeId n) const { return n + subtreeSize_[n]; }
    bool isWithin(NodeId top, NodeId n) const { return top <= n && n < subtreeEnd(top); }

    /// Those of `nodes` that lie in the subtree of `top`.
    std::span<const NodeId> within(NodeId top, std::span<const NodeId> nodes) const;

    /// The lowest node whose subtree holds them all. There must be at least one.
    NodeId commonAncestor(std::span<const NodeId> nodes) const;

    /// The edges on the paths from the root to `nodes`, ascending.
    std::vector<NodeId> pathsTo(std::span<const NodeId> nodes) const;

    /// Whether n is a zero-cost leaf, added below its vertex to stand for one membership.
    bool isAddedLeaf(NodeId n) const {
        return n != rootNode && nodes_[n].group != noGroup
               && nodes_[n].vertex == nodes_[nodes_[n].parent].vertex;
    }

    /// The node at which n's vertex is reached: n, or its parent if n is an added leaf.
    NodeId host(NodeId n) const { return isAddedLeaf(n) ? nodes_[n].parent : n; }

    bool operator==(const WorkingTree&) const = default;

private:
    std::vector<TreeNode> nodes_;
    std::vector<int> firstChild_;
    std::vector<NodeId> children_;
    std::vector<int> subtreeSize_;
    std::vector<std::vector<NodeId>> leaves_;
};

} // namespace covsteiner
