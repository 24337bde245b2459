#include "engine/tree/working_tree.h"

#include <numeric>

namespace covsteiner {

WorkingTree::WorkingTree(std::vector<TreeNode> nodes, int groupCount)
    : nodes_(std::move(nodes)), firstChild_(nodes_.size() + 1), subtreeSize_(nodes_.size(), 1),
      leaves_(groupCount) {
    for (NodeId n = 1; n < size(); ++n) {
        ++firstChild_[nodes_[n].parent + 1];
        if (nodes_[n].group != noGroup)
            leaves_[nodes_[n].group].push_back(n);
    }
    std::partial_sum(firstChild_.begin(), firstChild_.end(), firstChild_.begin());
    children_.resize(firstChild_.back());
    std::vector<int> next = firstChild_;
    for (NodeId n = 1; n < size(); ++n)
        children_[next[nodes_[n].parent]++] = n;
    for (NodeId n = size() - 1; n > 0; --n)
        subtreeSize_[nodes_[n].parent] += subtreeSize_[n];
}

} // namespace covsteiner
