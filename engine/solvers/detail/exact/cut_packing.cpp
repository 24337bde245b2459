#include "engine/solvers/detail/exact/cut_packing.h"

#include "engine/solvers/detail/exact/precise_sum.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace covsteiner::solvers {
namespace {

/// An arc's x rises by 1 when it is asked this share of its cost too much. Costs far from the median count as
/// if they were within a factor of it.
constexpr double stiffness = 0.3;
constexpr double costSpread = 4;

} // namespace

CutPacking::CutPacking(const RootedProblem& problem, const DualSolution& start, double gap, Budget& budget)
    : problem_(problem), budget_(budget), cuts_(start.cuts), centre_(problem.arcCount()) {
    std::vector<double> slack(problem.arcCount());
    for (int a = 0; a < problem.arcCount(); ++a)
        slack[a] = problem.arc(a).cost;
    std::vector<double> costs = slack;
    std::ranges::nth_element(costs, costs.begin() + std::ssize(costs) / 2);
    const double typical = std::clamp(costs[costs.size() / 2], gap * 1e-6, gap);
    for (const DualCut& cut : cuts_)
        for (const int a : cut.arcs)
            slack[a] -= cut.amount;
    for (int a = 0; a < problem.arcCount(); ++a) {
        const double ease =
            1 / (stiffness * std::clamp(problem.arc(a).cost, typical / costSpread, typical * costSpread));
        arcs_.push_back({-slack[a] * ease, ease});
    }
}

/// Newton's method. The crossing is convex in the amount, so no step but the first goes too far.
void CutPacking::balance(DualCut& cut) {
    for (int step = 0; step < 3; ++step) {
        double crossing = 0;
        double slope = 0;
        for (const int a : cut.arcs) {
            crossing += x(a);
            slope += arcs_[a].level > 0 ? arcs_[a].ease : 0;
        }
        double change = infinity;
        if (slope > 0)
            change = std::max(-cut.amount, (1 - crossing) / slope);
        else
            for (const int a : cut.arcs)
                change = std::min(change, (1 - arcs_[a].level) / arcs_[a].ease);
        budget_.spend(4 + cut.arcs.size() / 2);
        if (change == 0)
            return;
        cut.amount += change;
        for (const int a : cut.arcs)
            arcs_[a].level += change * arcs_[a].ease;
        if (std::abs(1 - crossing) < 0.1)
            return;
    }
}

bool CutPacking::add(std::vector<int> arcs) {
    std::erase_if(arcs, [&](int a) { return arcs_[a].ease == 0; });
    if (arcs.empty())
        return false;
    balance(cuts_.emplace_back(DualCut{std::move(arcs)}));
    return true;
}

void CutPacking::sweep(int times, Random& random) {
    for (int time = 0; time < times; ++time) {
        if (time % 4 == 0)
            random.shuffle(cuts_);
        for (DualCut& cut : cuts_)
            balance(cut);
        budget_.spend(arcs_.size() / 2);
        for (int a = 0; a < problem_.arcCount(); ++a) {
            const double now = x(a);
            arcs_[a].level += now - centre_[a];
            centre_[a] = now;
        }
    }
    for (DualCut& cut : cuts_)
        balance(cut);
    // A cut that was found twice becomes one.
    for (DualCut& cut : cuts_) {
        budget_.spend(cut.arcs.size());
        if (!std::ranges::is_sorted(cut.arcs))
            std::ranges::sort(cut.arcs);
    }
    std::ranges::stable_sort(cuts_, {}, &DualCut::arcs);
    for (std::size_t i = 1; i < cuts_.size(); ++i)
        if (cuts_[i].arcs == cuts_[i - 1].arcs)
            cuts_[i].amount += std::exchange(cuts_[i - 1].amount, 0);
    std::erase_if(cuts_, [](const DualCut& cut) { return cut.amount == 0; });
}

void CutPacking::forbid(const std::vector<bool>& arcs) {
    for (int a = 0; a < problem_.arcCount(); ++a) {
        if (arcs[a]) {
            arcs_[a] = {};
            centre_[a] = 0;
        }
    }
    for (DualCut& cut : cuts_)
        std::erase_if(cut.arcs, [&](int a) { return arcs[a]; });
    std::erase_if(cuts_, [](const DualCut& cut) { return cut.arcs.empty(); });
}

/// A tree enters each node at most once, so only the worst overload among a node's arcs comes off the bound.
DualSolution CutPacking::dual() const {
    std::vector<PreciseSum> slack(problem_.arcCount());
    for (int a = 0; a < problem_.arcCount(); ++a)
        slack[a] = PreciseSum(arcs_[a].ease == 0 ? infinity : problem_.arc(a).cost);
    PreciseSum bound;
    for (const DualCut& cut : cuts_) {
        budget_.spend(cut.arcs.size());
        bound.add(cut.amount);
        for (const int a : cut.arcs)
            if (arcs_[a].ease > 0)
                slack[a].add(-cut.amount);
    }
    DualSolution dual{.reducedCost = std::vector<double>(slack.size())};
    for (int node = 0; node < problem_.nodeCount(); ++node) {
        double least = 0;
        for (const int a : problem_.into(node))
            least = std::min(least, slack[a].value());
        bound.add(least);
        for (const int a : problem_.into(node))
            dual.reducedCost[a] = slack[a].value() - least;
    }
    dual.bound = bound.value();
    return dual;
}

} // namespace covsteiner::solvers
