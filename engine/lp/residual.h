// The residual problem: what is left to do once part of the working tree has been bought.
#pragma once

#include "engine/tree/working_tree.h"

namespace covsteiner {

struct ResidualProblem {
    std::vector<double> cost;                ///< By node; 0 for a bought edge.
    std::vector<std::vector<NodeId>> leaves; ///< By group: its members that are not yet covered.
    std::vector<int> requirement; ///< By group: the paper's r′. A group is active while r′ > 0.

    /// The paper's k′.
    int activeGroups() const;
    bool operator==(const ResidualProblem&) const = default;
};

/// `bought` has an entry for each node. A member is covered once its vertex is reached.
ResidualProblem residualProblem(const Instance& instance, const WorkingTree& tree,
                                const std::vector<bool>& bought);

} // namespace covsteiner
