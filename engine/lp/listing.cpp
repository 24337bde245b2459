#include "engine/lp/listing.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace covsteiner {

LpListing::LpListing(WorkingTree tree, ResidualProblem problem, std::vector<double> x)
    : tree_(std::move(tree)), problem_(std::move(problem)), x_(std::move(x)), allNodes_(tree_.size()) {
    std::iota(allNodes_.begin(), allNodes_.end(), 0);
    std::vector<LpRow> capacities;
    std::vector<double> flow(tree_.size());
    for (GroupId g = 0; g < tree_.groupCount(); ++g)
        if (problem_.requirement[g] > 0)
            listGroup(g, capacities, flow);
    rows_.insert(rows_.end(), capacities.begin(), capacities.end());
    for (NodeId n = 1; n < tree_.size(); ++n)
        if (tree_[n].parent != rootNode)
            rows_.push_back({RowKind::Monotone, noGroup, n, x_[n], x_[tree_[n].parent]});
}

/// `flow` is scratch space by node, zero before and after.
void LpListing::listGroup(GroupId g, std::vector<LpRow>& capacities, std::vector<double>& flow) {
    const std::vector<NodeId> edges = tree_.pathsTo(problem_.leaves[g]);
    for (const NodeId leaf : problem_.leaves[g])
        flow[leaf] = x_[leaf];
    std::for_each(edges.rbegin(), edges.rend(), [&](NodeId edge) { flow[tree_[edge].parent] += flow[edge]; });

    const double r = problem_.requirement[g];
    rows_.push_back({RowKind::Requirement, g, noNode, std::exchange(flow[rootNode], 0), r});
    for (const NodeId edge : edges)
        capacities.push_back({RowKind::Capacity, g, edge, std::exchange(flow[edge], 0), r * x_[edge]});
}

std::vector<LpTerm> LpListing::objective() const {
    std::vector<LpTerm> terms;
    for (NodeId n = 1; n < tree_.size(); ++n)
        if (problem_.cost[n] > 0)
            terms.push_back({n, problem_.cost[n]});
    return terms;
}

double LpListing::value() const {
    return std::inner_product(x_.begin(), x_.end(), problem_.cost.begin(), 0.0);
}

std::span<const NodeId> LpListing::leftEdges(const LpRow& row) const {
    if (row.kind == RowKind::Monotone)
        return std::span(allNodes_).subspan(row.edge, 1);
    return tree_.within(row.isEquality() ? rootNode : row.edge, problem_.leaves[row.group]);
}

std::optional<LpTerm> LpListing::rightTerm(const LpRow& row) const {
    if (row.kind == RowKind::Requirement)
        return std::nullopt;
    if (row.kind == RowKind::Monotone)
        return LpTerm{tree_[row.edge].parent, 1};
    return LpTerm{row.edge, static_cast<double>(problem_.requirement[row.group])};
}

std::vector<LpTerm> LpListing::collectedTerms(const LpRow& row) const {
    std::vector<LpTerm> terms;
    for (const NodeId edge : leftEdges(row))
        terms.push_back({edge, 1});
    if (const std::optional<LpTerm> right = rightTerm(row)) {
        if (terms.back().edge != right->edge) // They are the same in (4.2) for a leaf's own edge.
            terms.push_back({right->edge, 0});
        terms.back().coefficient -= right->coefficient;
    }
    return terms;
}

bool LpListing::mentions(const LpRow& row, NodeId edge) const {
    const std::span<const NodeId> left = leftEdges(row);
    const std::optional<LpTerm> right = rightTerm(row);
    return (right && right->edge == edge) || std::binary_search(left.begin(), left.end(), edge);
}

std::string_view equationNumber(RowKind kind) {
    return kind == RowKind::Requirement ? "(4.1)" : kind == RowKind::Capacity ? "(4.2)" : "(4.3)";
}

} // namespace covsteiner
