#include "engine/lp/detail/blocks.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace covsteiner::detail {

Blocks::Blocks(const WorkingTree& tree, const std::vector<int>& votes)
    : tree_(tree), blockOf_(tree.size(), noBlock) {
    setValue(open(rootNode), 1);
    for (NodeId n = 1; n < tree.size(); ++n) {
        if (votes[n] == votes[tree[n].parent])
            blockOf_[n] = of(tree[n].parent);
        else if (votes[n] > 0)
            open(n);
    }
}

BlockId Blocks::open(NodeId top) {
    blockOf_[top] = count();
    tops_.push_back(top);
    values_.push_back(0);
    return of(top);
}

BlockId Blocks::add(NodeId top, const std::vector<bool>& wanted) {
    const BlockId whole = of(top);
    const BlockId part = open(top);
    for (NodeId n = top + 1; n < tree_.subtreeEnd(top);) {
        if (of(n) == whole && (whole != noBlock || wanted[n]))
            blockOf_[n++] = part;
        else
            n = tree_.subtreeEnd(n);
    }
    return part;
}

Blocks::Contents Blocks::contents(BlockId block) const {
    Contents found;
    for (NodeId n = top(block); n < tree_.subtreeEnd(top(block));) {
        if (of(n) == block) {
            found.nodes.push_back(n++);
            continue;
        }
        if (holds(n))
            found.children.push_back(of(n));
        n = tree_.subtreeEnd(n);
    }
    return found;
}

std::vector<NodeId> Blocks::bottlenecks(const std::vector<NodeId>& leaves, int r) const {
    std::map<NodeId, double, std::greater<>> arriving{{rootNode, 0}}; // By top; children come before parents.
    for (const NodeId leaf : leaves)
        if (x(leaf) > 0)
            arriving[top(of(leaf))] += x(leaf);
    std::vector<NodeId> narrow;
    for (auto entry = arriving.begin(); entry->first != rootNode; ++entry) {
        const auto [edge, flow] = *entry;
        if (flow > r * x(edge) + flowNoise)
            narrow.push_back(edge);
        arriving[top(parent(of(edge)))] += std::min(flow, r * x(edge));
    }
    if (arriving[rootNode] >= r - flowNoise)
        narrow.clear();
    return narrow;
}

std::vector<LeafFlow> Blocks::route(std::vector<NodeId> leaves, int r) const {
    std::erase_if(leaves, [&](NodeId leaf) { return x(leaf) < flowNoise; });
    std::ranges::stable_sort(leaves, {}, [&](NodeId leaf) { return -std::round(x(leaf) / flowNoise); });
    std::map<BlockId, double> used;
    std::vector<LeafFlow> flows;
    for (const NodeId leaf : leaves) {
        std::vector<BlockId> path{of(leaf)};
        while (path.back() != rootBlock)
            path.push_back(parent(path.back()));
        double room = r;
        for (const BlockId block : path)
            room = std::min(room, r * values_[block] - used[block]);
        if (room < flowNoise)
            continue;
        const double amount = room < x(leaf) - flowNoise ? room : x(leaf);
        for (const BlockId block : path)
            used[block] += amount;
        flows.push_back({leaf, amount});
    }
    return flows;
}

} // namespace covsteiner::detail
