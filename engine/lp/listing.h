// The linear program (4.1)–(4.3) as the paper writes it, with a solution filled in, for tables and files.
// There is a variable in [0, 1] for each edge, that is for each node but the root. A row is a few numbers,
// and its terms are made on demand.
#pragma once

#include "engine/lp/residual.h"
#include "engine/model/numbers.h"

namespace covsteiner {

enum class RowKind {
    Requirement, ///< (4.1): the flow into the group's leaves = r′.
    Capacity,    ///< (4.2): the flow into its leaves below the edge ≤ r′ · x(edge).
    Monotone     ///< (4.3): x(edge) ≤ x(parent edge).
};

struct LpRow {
    RowKind kind = RowKind::Requirement;
    GroupId group = noGroup; ///< Not for (4.3).
    NodeId edge = noNode;    ///< Not for (4.1).
    double left = 0;
    double right = 0;

    bool isEquality() const { return kind == RowKind::Requirement; }
    bool tight() const { return atLeast(left, right); }
    double slack() const { return tight() ? 0 : right - left; }
};

struct LpTerm {
    NodeId edge = noNode;
    double coefficient = 1;
    bool operator==(const LpTerm&) const = default;
};

class LpListing {
public:
    LpListing(WorkingTree tree, ResidualProblem problem, std::vector<double> x);

    const WorkingTree& tree() const { return tree_; }
    const ResidualProblem& problem() const { return problem_; }
    const std::vector<double>& x() const { return x_; }

    /// The edges that cost something.
    std::vector<LpTerm> objective() const;
    double value() const;

    /// (4.1) by group, (4.2) by group and edge, then (4.3) by edge. Where the group has no leaf below the
    /// edge, (4.2) says nothing and is left out.
    const std::vector<LpRow>& rows() const { return rows_; }

    /// The edges that are added up on the left, each with coefficient 1. Takes logarithmic time.
    std::span<const NodeId> leftEdges(const LpRow& row) const;

    /// Nothing for (4.1), whose right side is the number `row.right`.
    std::optional<LpTerm> rightTerm(const LpRow& row) const;

    /// For a file: left minus right, with no edge twice. It is = r′ for (4.1), and ≤ 0 otherwise.
    std::vector<LpTerm> collectedTerms(const LpRow& row) const;

    bool mentions(const LpRow& row, NodeId edge) const;

private:
    void listGroup(GroupId g, std::vector<LpRow>& capacities, std::vector<double>& flow);

    WorkingTree tree_;
    ResidualProblem problem_;
    std::vector<double> x_;
    std::vector<NodeId> allNodes_; ///< 0, 1, 2 and so on, for the spans of (4.3) to point into.
    std::vector<LpRow> rows_;
};

/// "(4.1)", "(4.2)" or "(4.3)".
std::string_view equationNumber(RowKind kind);

} // namespace covsteiner
