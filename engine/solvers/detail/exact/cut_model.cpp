#include "engine/solvers/detail/exact/cut_model.h"

#include "engine/solvers/detail/exact/precise_sum.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace covsteiner::solvers {
namespace {

constexpr int idleSolvesAllowed = 4;
constexpr std::size_t mostFirstTerms = 200000;

/// A cut is dear if its amount is this many times the gap between the bounds.
constexpr double dearCutFactor = 16;

/// A power of two, so that scaling rounds nothing, which brings the cost to about 2^16.
double scaleFor(double cost) {
    return std::ldexp(1.0, std::min(1000, 16 - std::ilogb(cost)));
}

} // namespace

lp::Expression sumOfArcs(std::span<const int> arcs) {
    lp::Expression sum;
    for (const int a : arcs)
        sum += arcColumn(a);
    return sum;
}

CutModel::CutModel(const RootedProblem& problem, const DualSolution& dual,
                   const std::vector<DualCut>& firstCuts, double upper, Budget& budget)
    : budget_(budget) {
    program_.shortenSlices(2); // Cuts fill in the basis's factors.
    // No tree can afford to cross such a cut twice, so its amount can come off the costs of its arcs.
    const auto isDear = [&](const DualCut& cut) { return cut.amount > dearCutFactor * (upper - dual.bound); };
    std::vector<double> costs(problem.arcCount());
    for (int a = 0; a < problem.arcCount(); ++a)
        costs[a] = problem.arc(a).cost;
    for (const DualCut& cut : dual.cuts) {
        if (!isDear(cut))
            continue;
        commonCost_ += cut.amount;
        for (const int a : cut.arcs)
            costs[a] -= cut.amount;
    }
    scale_ = scaleFor(upper - commonCost_);
    for (const double cost : costs)
        addColumn(std::clamp(cost, 0.0, 2 * (upper - commonCost_)), 0, 1);
    addStructure(problem);
    for (const DualCut& cut : dual.cuts)
        if (isDear(cut))
            addRow(sumOfArcs(cut.arcs) == 1, false);
    std::size_t terms = 0;
    for (const DualCut& cut : firstCuts)
        if (terms += cut.arcs.size(); terms <= mostFirstTerms)
            addCut(sumOfArcs(cut.arcs) >= 1);
}

double CutModel::costOf(const std::vector<double>& values) const {
    return commonCost_ + std::inner_product(cost_.begin(), cost_.end(), values.begin(), 0.0);
}

void CutModel::addStructure(const RootedProblem& problem) {
    for (int node = 0; node < problem.nodeCount(); ++node)
        addColumn(0, node == RootedProblem::root ? 1 : 0, 1);
    addColumn(0, 1, problem.nodeCount());
    lp::Expression size;
    for (int node = 0; node < problem.nodeCount(); ++node)
        size += nodeColumn(problem, node);
    addRow(std::move(size) - sizeColumn(problem) == 0, false);
    for (int node = 1; node < problem.nodeCount(); ++node)
        addRow(sumOfArcs(problem.into(node)) - nodeColumn(problem, node) == 0, false);
    if (problem.hasAddedRoot())
        addRow(sumOfArcs(problem.outOf(RootedProblem::root)) == 1, false);
    for (const Demand& demand : problem.demands()) {
        lp::Expression reached;
        for (const int member : demand.members)
            reached += nodeColumn(problem, member);
        if (demand.size() == 1)
            setRange({reached.terms.front().column, 1, 1});
        else
            addRow(std::move(reached) >= demand.need, false);
    }
}

void CutModel::addColumn(double cost, double lower, double upper) {
    budget_.spend(32);
    program_.addColumn({.cost = cost * scale_, .lower = lower, .upper = upper, .integer = true});
    cost_.push_back(cost);
    lower_.push_back(lower);
    upper_.push_back(upper);
}

void CutModel::addRow(lp::Constraint constraint, bool isCut) {
    budget_.spend(16 * constraint.expression.terms.size());
    const lp::Row row = program_.addRow(constraint);
    rows_.push_back({std::move(constraint), row, isCut});
}

void CutModel::addCut(lp::Constraint cut) {
    addRow(std::move(cut), true);
}

void CutModel::dropIdleCuts() {
    const auto isIdle = [](const StoredRow& row) { return row.isCut && row.idleSolves >= idleSolvesAllowed; };
    std::vector<lp::Row> idle;
    for (const StoredRow& row : rows_)
        if (isIdle(row))
            idle.push_back(row.row);
    program_.removeRows(idle);
    std::erase_if(rows_, isIdle);
}

void CutModel::setRange(const ColumnRange& range) {
    program_.setBounds(range.column, range.lower, range.upper);
    lower_[range.column.id] = range.lower;
    upper_[range.column.id] = range.upper;
}

std::size_t CutModel::termCount() const {
    std::size_t terms = 0;
    for (const StoredRow& row : rows_)
        terms += row.constraint.expression.terms.size();
    return terms;
}

void CutModel::searchWithGlpk(const RowFinder& brokenRows, const std::function<void(double)>& onBound) {
    const lp::Search search{.lazyRows = brokenRows, .onProgress = [&](double, double bound) {
                                onBound(commonCost_ + bound / scale_);
                            }};
    budget_.delegate([&](const Control& control) { program_.branchAndCut(search, control); });
}

bool CutModel::solve() {
    lp::Status status = lp::Status::Stopped;
    budget_.delegate([&](const Control& control) { status = program_.solve(control); });
    if (status != lp::Status::Optimal)
        return false;
    values_ = program_.values();
    readDuals();
    return true;
}

/// Any multipliers of the right signs give a bound, since every column lies between two bounds.
void CutModel::readDuals() {
    std::vector<PreciseSum> reduced(cost_.begin(), cost_.end());
    PreciseSum bound(commonCost_);
    for (StoredRow& row : rows_) {
        row.idleSolves = program_.isBinding(row.row) ? 0 : row.idleSolves + 1;
        const double dual = program_.dual(row.row) / scale_;
        const double side = dual > 0 ? row.constraint.lower : row.constraint.upper;
        if (dual == 0 || std::isinf(side))
            continue;
        bound.addProduct(dual, side);
        for (const lp::Term& term : row.constraint.expression.terms)
            reduced[term.column.id].addProduct(-dual, term.coefficient);
    }
    reducedCosts_.resize(reduced.size());
    for (std::size_t c = 0; c < reduced.size(); ++c) {
        reducedCosts_[c] = reduced[c].value();
        bound.addProduct(reducedCosts_[c], reducedCosts_[c] > 0 ? lower_[c] : upper_[c]);
    }
    bound_ = bound.value();
}

} // namespace covsteiner::solvers
