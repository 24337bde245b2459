// Connected pieces of the tree whose edges share one value of x. The root's block is 1, and edges in no
// block are 0. Blocks are added and split, but never merged.
#pragma once

#include "engine/lp/residual.h"

namespace covsteiner::detail {

using BlockId = int;

inline constexpr BlockId noBlock = -1;
inline constexpr BlockId rootBlock = 0;

/// Flows that differ by less are the same but for the simplex method's rounding errors.
inline constexpr double flowNoise = 1e-9;

struct LeafFlow {
    NodeId leaf;
    double amount;
};

class Blocks {
public:
    /// Neighbouring nodes with equal votes share a block, and those with none are in no block. No node may
    /// have more votes than its parent.
    Blocks(const WorkingTree& tree, const std::vector<int>& votes);

    int count() const { return static_cast<int>(tops_.size()); }
    BlockId of(NodeId n) const { return blockOf_[n]; }
    bool holds(NodeId n) const { return of(n) != noBlock; }
    NodeId top(BlockId block) const { return tops_[block]; }
    BlockId parent(BlockId block) const { return of(tree_[top(block)].parent); }

    double x(NodeId n) const { return holds(n) ? values_[of(n)] : 0; }
    void setValue(BlockId block, double x) { values_[block] = x; }

    /// A node of a block takes along all that is below it in that block. A node in no block takes along the
    /// nodes below it that are `wanted`.
    BlockId add(NodeId top, const std::vector<bool>& wanted);

    struct Contents {
        std::vector<NodeId> nodes; ///< Ascending.
        std::vector<BlockId> children;
    };
    Contents contents(BlockId block) const;

    /// Nothing if x lets a flow of r reach these leaves. Otherwise the tops of the blocks that (4.2) makes
    /// too narrow for the leaves below them.
    std::vector<NodeId> bottlenecks(const std::vector<NodeId>& leaves, int r) const;

    /// A flow of r within x and (4.2), in as large parts as possible.
    std::vector<LeafFlow> route(std::vector<NodeId> leaves, int r) const;

private:
    BlockId open(NodeId top);

    const WorkingTree& tree_;
    std::vector<BlockId> blockOf_; ///< By node.
    std::vector<NodeId> tops_;
    std::vector<double> values_;
};

} // namespace covsteiner::detail
