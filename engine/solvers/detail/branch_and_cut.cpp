#include "engine/solvers/detail/branch_and_cut.h"

#include "engine/solvers/detail/separation.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::detail {
namespace {

constexpr double nearlyWhole = 1e-6;

/// A relaxation with whole values settles its branch, if its bound is within this share of its cost.
constexpr double simplexAccuracy = 1e-9;

struct Fixing {
    lp::Column column;
    double value = 0;
};

struct Branch {
    double bound = 0;
    std::vector<Fixing> fixings;
};

class CutSearch {
public:
    CutSearch(const RootedProblem& problem, Incumbent& incumbent, const CutSearchHooks& hooks, Budget& budget)
        : problem_(problem), incumbent_(incumbent), hooks_(hooks), budget_(budget),
          model_(problem, incumbent.cost(), budget), separator_(problem, budget),
          usable_(problem.arcCount(), true) {}

    void run() {
        Random random(1);
        const DualSolution dual = ascend(problem_, infinity, random, budget_);
        for (const std::vector<int>& cut : dual.cuts) {
            lp::Expression entering;
            for (const int a : cut)
                entering += arcColumn(a);
            model_.addCut(std::move(entering) >= 1);
        }
        open_.push_back({dual.bound, {}});
        while (!open_.empty() && !incumbent_.isOptimal()) {
            std::ranges::pop_heap(open_, std::greater<>(), &Branch::bound);
            Branch branch = std::move(open_.back());
            open_.pop_back();
            if (incumbent_.rulesOut(branch.bound))
                break;
            for (const Fixing& fixing : branch.fixings)
                model_.setBounds(fixing.column, fixing.value, fixing.value);
            const std::optional<lp::Column> column = tighten(branch);
            for (const Fixing& fixing : branch.fixings)
                model_.setBounds(fixing.column, 0, 1);
            if (column)
                divide(branch, *column);
            ++branches_;
        }
        hooks_.onBound(infinity);
    }

private:
    /// Adds cuts while they help. Returns the column to branch on, unless the branch is settled.
    std::optional<lp::Column> tighten(Branch& branch) {
        std::vector<double> history;
        for (;;) {
            if (!model_.solve())
                return std::nullopt;
            branch.bound = std::max(branch.bound, model_.bound());
            hooks_.onBound(open_.empty() ? branch.bound : std::min(branch.bound, open_.front().bound));
            if (!incumbent_.rulesOut(branch.bound) && ++solves_ >= nextHeuristic_)
                searchSupport();
            if (incumbent_.rulesOut(branch.bound) || incumbent_.isOptimal())
                return std::nullopt;
            if (branches_ == 0)
                fixHopelessArcs();
            const std::optional<lp::Column> column = branchingColumn();
            if (column && hasStalled(history, branch.bound))
                return column;
            std::vector<lp::Constraint> cuts = separator_.brokenRows(model_.values(), usable_);
            if (cuts.empty())
                return column ? column : acceptWhole(branch);
            if (history.empty() || branch.bound > history.back())
                model_.dropIdleCuts();
            history.push_back(branch.bound);
            for (lp::Constraint& cut : cuts)
                model_.addCut(std::move(cut));
        }
    }

    bool hasStalled(const std::vector<double>& history, double bound) const {
        const std::size_t patience = branches_ == 0 ? 20 : 3;
        const double share = branches_ == 0 ? 0.02 : 0.1;
        return history.size() >= patience
               && bound - history[history.size() - patience] < share * (incumbent_.cutoff() - bound);
    }

    std::vector<int> arcsAbove(double least) const {
        std::vector<int> arcs;
        for (int a = 0; a < problem_.arcCount(); ++a)
            if (model_.values()[arcColumn(a).id] > least)
                arcs.push_back(a);
        return arcs;
    }

    void searchSupport() {
        nextHeuristic_ = solves_ + std::min(4 + solves_ / 4, 100);
        std::vector<EdgeId> edges;
        for (const int a : arcsAbove(0.05))
            if (problem_.arc(a).edge != noEdge)
                edges.push_back(problem_.arc(a).edge);
        hooks_.onSupport(edges);
    }

    /// Offers the tree. If the simplex method stopped short of proving it the best, names a column on
    /// which it erred.
    std::optional<lp::Column> acceptWhole(const Branch& branch) {
        incumbent_.offer(problem_.treeOf(arcsAbove(0.5)));
        if (incumbent_.rulesOut(branch.bound * (1 + simplexAccuracy)))
            return std::nullopt;
        return freeColumnWithMost([&](int c) {
            return 1
                   + std::max(0.0, model_.reducedCosts()[c] * (2 * model_.values()[c] - 1))
                         / incumbent_.cost();
        });
    }

    template <typename Score>
    std::optional<lp::Column> freeColumnWithMost(Score score) const {
        std::optional<lp::Column> best;
        double most = 0;
        for (int c = 0; c < std::ssize(model_.values()); ++c) {
            if (model_.isFree({c}) && score(c) > most) {
                most = score(c);
                best = lp::Column{c};
            }
        }
        return best;
    }

    /// Nodes before arcs, since leaving out a node says more.
    std::optional<lp::Column> branchingColumn() const {
        return freeColumnWithMost([&](int c) {
            const double fraction = std::min(model_.values()[c], 1 - model_.values()[c]);
            if (fraction <= nearlyWhole)
                return 0.0;
            return c < problem_.arcCount() ? fraction : 1 + fraction;
        });
    }

    void fixHopelessArcs() {
        DualSolution dual{model_.bound(), {}, {}};
        for (int a = 0; a < problem_.arcCount(); ++a) {
            const double entering = model_.reducedCosts()[nodeColumn(problem_, problem_.arc(a).head).id];
            const bool headIsFree = model_.isFree(nodeColumn(problem_, problem_.arc(a).head));
            dual.reducedCost.push_back(usable_[a] ? std::max(0.0, model_.reducedCosts()[a])
                                                        + (headIsFree ? std::max(0.0, entering) : 0)
                                                  : infinity);
        }
        const std::vector<bool> hopeless = hopelessArcs(problem_, dual, incumbent_.cutoff(), budget_);
        for (int a = 0; a < problem_.arcCount(); ++a) {
            if (hopeless[a] && usable_[a] && model_.values()[a] < 1e-12) {
                usable_[a] = false;
                model_.setBounds(arcColumn(a), 0, 0);
            }
        }
    }

    void divide(const Branch& branch, lp::Column column) {
        for (const double value : {0.0, 1.0}) {
            open_.push_back(branch);
            open_.back().fixings.push_back({column, value});
            std::ranges::push_heap(open_, std::greater<>(), &Branch::bound);
        }
    }

    const RootedProblem& problem_;
    Incumbent& incumbent_;
    const CutSearchHooks& hooks_;
    Budget& budget_;
    CutModel model_;
    Separator separator_;
    std::vector<bool> usable_; ///< By arc.
    std::vector<Branch> open_; ///< A heap, with the least bound on top.
    int branches_ = 0;
    int solves_ = 0;
    int nextHeuristic_ = 2;
};

} // namespace

void branchAndCut(const RootedProblem& problem, Incumbent& incumbent, const CutSearchHooks& hooks,
                  Budget& budget) {
    CutSearch(problem, incumbent, hooks, budget).run();
}

} // namespace covsteiner::detail
