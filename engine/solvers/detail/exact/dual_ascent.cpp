#include "engine/solvers/detail/exact/dual_ascent.h"

#include "engine/solvers/detail/shared/frontier.h"

#include <algorithm>
#include <queue>

namespace covsteiner::solvers {
namespace {

/// An ascent ends after about a second, and keeps cuts of this many arcs in all.
constexpr double mostAscentSteps = 3e8;
constexpr std::size_t mostKeptArcs = 2000000;

/// Small cuts give the better bound. A set grows until its cut is this much larger than another's.
constexpr double overshoot = 1.2;

class Ascent {
public:
    Ascent(const RootedProblem& problem, DualSolution& dual, Budget& budget)
        : problem_(problem), dual_(dual), budget_(budget), open_(problem.demands()),
          stamp_(problem.nodeCount()), waiting_(problem.nodeCount()) {
        for (const Demand& demand : open_)
            if (demand.size() == 1)
                waiting_[demand.members.front()] = true;
    }

    void run(double cutoff, Random& random) {
        using Turn = std::pair<double, int>;
        std::priority_queue<Turn, std::vector<Turn>, std::greater<>> turns;
        std::vector<double> weight;
        for (int d = 0; d < std::ssize(open_); ++d) {
            weight.push_back(1 + 0.3 * random.uniform());
            turns.emplace(0, d);
        }
        while (!turns.empty() && dual_.bound < cutoff) {
            const int d = turns.top().second;
            turns.pop();
            const double limit = turns.empty() ? infinity : turns.top().first * overshoot;
            if (takeTurn(open_[d], limit / weight[d]))
                turns.emplace(weight[d] * static_cast<double>(cut_.size()), d);
        }
        dual_.isComplete = turns.empty();
    }

private:
    /// Returns whether the demand needs another turn.
    bool takeTurn(Demand& demand, double largestCut) {
        for (;;) {
            if (!gatherSet(demand))
                return false;
            do {
                if (static_cast<double>(cut_.size()) > largestCut)
                    return true;
            } while (raise(demand));
        }
    }

    /// The set is all nodes with a free path to a member. Members that the root has reached do not count.
    bool gatherSet(Demand& demand) {
        ++now_;
        cut_.clear();
        for (std::size_t i = 0; i < demand.members.size();) {
            const std::size_t cutSize = cut_.size();
            if (absorb(demand.members[i], demand)) {
                ++i;
                continue;
            }
            if (--demand.need == 0) {
                if (demand.size() == 1)
                    waiting_[demand.members.front()] = false;
                return false;
            }
            for (const int node : found_)
                stamp_[node] = 0;
            cut_.resize(cutSize);
            demand.members.erase(demand.members.begin() + i);
        }
        dropInnerArcs();
        return true;
    }

    /// Adds the nodes with a free path to `start`. Returns false on meeting the root, or a lone member that
    /// has turns of its own, since the root will reach that.
    bool absorb(int start, const Demand& demand) {
        found_.clear();
        if (stamp_[start] != now_)
            found_.push_back(start);
        stamp_[start] = now_;
        for (std::size_t next = 0; next < found_.size();) {
            const int node = found_[next++];
            if (node == RootedProblem::root || (waiting_[node] && node != demand.members.front()))
                return false;
            budget_.spend(problem_.into(node).size());
            for (const int a : problem_.into(node)) {
                const int tail = problem_.arc(a).tail;
                if (stamp_[tail] == now_)
                    continue;
                if (dual_.reducedCost[a] > 0) {
                    cut_.push_back(a);
                } else {
                    stamp_[tail] = now_;
                    found_.push_back(tail);
                }
            }
        }
        return true;
    }

    void dropInnerArcs() {
        std::erase_if(cut_, [&](int a) { return stamp_[problem_.arc(a).tail] == now_; });
    }

    /// Returns false if the set must be gathered afresh.
    bool raise(const Demand& demand) {
        budget_.spend(2 * cut_.size());
        double least = infinity;
        for (const int a : cut_)
            least = std::min(least, dual_.reducedCost[a]);
        for (const int a : cut_)
            dual_.reducedCost[a] -= least;
        dual_.bound += least;
        keptArcs_ += cut_.size();
        if (keptArcs_ <= mostKeptArcs)
            dual_.cuts.push_back({cut_, least});
        // Absorbing appends to the cut, so this goes by index.
        for (std::size_t next = 0, count = cut_.size(); next < count;)
            if (const int a = cut_[next++];
                dual_.reducedCost[a] == 0 && !absorb(problem_.arc(a).tail, demand))
                return false;
        dropInnerArcs();
        return true;
    }

    const RootedProblem& problem_;
    DualSolution& dual_;
    Budget& budget_;
    std::vector<Demand> open_; ///< Without the members that have been reached.
    std::vector<int> stamp_;   ///< By node: now_ while it is in the set.
    int now_ = 0;
    std::vector<bool> waiting_; ///< By node: it is a demand of its own that is still open.
    std::vector<int> cut_;
    std::vector<int> found_;
    std::size_t keptArcs_ = 0;
};

/// Settles every node that the frontier's sources reach, along or against the arcs.
void measure(const RootedProblem& problem, const std::vector<double>& length, bool forwards,
             Frontier& frontier, Budget& budget) {
    for (int node = frontier.next(); node != noVertex; node = frontier.next()) {
        const std::span<const int> arcs = forwards ? problem.outOf(node) : problem.into(node);
        budget.spend(16 + arcs.size());
        for (const int a : arcs)
            frontier.reach(forwards ? problem.arc(a).head : problem.arc(a).tail,
                           frontier.distance(node) + length[a]);
    }
}

} // namespace

DualSolution ascend(const RootedProblem& problem, double cutoff, Random& random, Budget& budget) {
    DualSolution dual;
    for (int a = 0; a < problem.arcCount(); ++a)
        dual.reducedCost.push_back(problem.arc(a).cost);
    budget.withinSteps(mostAscentSteps, [&] { Ascent(problem, dual, budget).run(cutoff, random); });
    return dual;
}

DualSolution ascend(const Network& network, Random& random, Budget& budget) {
    const Demand& tightest = network.tightest();
    const RootedProblem problem(network, std::span(tightest.members).first(tightest.spare() + 1), {}, budget);
    return ascend(problem, infinity, random, budget);
}

std::vector<EdgeId> freeEdges(const RootedProblem& problem, const DualSolution& dual) {
    std::vector<int> arcs;
    for (int a = 0; a < problem.arcCount(); ++a)
        if (dual.reducedCost[a] == 0)
            arcs.push_back(a);
    std::ranges::stable_sort(arcs, {}, [&](int a) { return problem.arc(a).cost; });
    return problem.edgesOf(arcs);
}

std::vector<bool> hopelessArcs(const RootedProblem& problem, const DualSolution& dual, double cutoff,
                               Budget& budget) {
    Frontier fromRoot(problem.nodeCount());
    fromRoot.reach(RootedProblem::root, 0);
    measure(problem, dual.reducedCost, true, fromRoot, budget);
    Frontier toMember(problem.nodeCount());
    for (int node = 0; node < problem.nodeCount(); ++node)
        if (problem.isMember(node))
            toMember.reach(node, 0);
    measure(problem, dual.reducedCost, false, toMember, budget);

    std::vector<bool> hopeless(problem.arcCount());
    for (int a = 0; a < problem.arcCount(); ++a) {
        const DirectedArc& arc = problem.arc(a);
        const double path = fromRoot.distance(arc.tail) + dual.reducedCost[a] + toMember.distance(arc.head);
        hopeless[a] = dual.bound + path >= cutoff || arc.cost >= cutoff;
    }
    return hopeless;
}

} // namespace covsteiner::solvers
