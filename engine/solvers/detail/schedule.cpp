#include "engine/solvers/detail/schedule.h"

#include "engine/model/detail/parallel.h"
#include "engine/solvers/detail/exact/dual_ascent.h"
#include "engine/solvers/detail/heuristics/descent.h"
#include "engine/solvers/detail/lane.h"
#include "engine/solvers/detail/shared/bounds.h"

#include <thread>

namespace covsteiner::solvers {
namespace {

/// A first descent, before anything is reduced, for the sake of very short limits.
constexpr double firstSteps = 3e5;

/// With more edges than this for each second, the lanes may start too late, or never.
constexpr double edgesSetUpInTime = 1e5;

/// Easy instances are proven within these limits, before any thread is started.
constexpr std::size_t mostEdgesToTryAlone = 2000;
constexpr double quickSteps = 5e6;
constexpr Routes quickRoutes{
    .mostSubsetSteps = 2e6, .largestCutModel = 0, .tighten = false, .mostAscents = 1};

/// Where the first bound is within this share of the cost, the relaxations will find the good trees.
/// Otherwise some rounds are played first, since a good tree makes branch and cut much shorter.
constexpr double narrowGap = 0.04;
constexpr int openingRounds = 8;
constexpr double mostOpeningSteps = 1e8;

/// `best` gives the proof more time if the gap is narrow and the kernel has at most this many edges a second.
constexpr double edgesInReach = 1e4;

/// The simplex method cannot be stopped at any moment, so `best` leaves it out when time is shorter.
constexpr double leastSecondsForCuts = 0.5;

/// Each thread has its own arrays, and all together are for at most this many edges.
constexpr std::size_t mostEdgesOfAllLanes = 10'000'000;

/// A few seconds. Only trees of many thousands of edges come near it.
constexpr double mostPolishingSteps = 4e8;

/// `exact` and `best` differ only in how long the first thread tries to prove.
class Schedule {
public:
    Schedule(const Network& network, std::uint64_t seed, double seconds, bool isExact, Budget& budget)
        : network_(network), seed_(seed), seconds_(seconds), isExact_(isExact), budget_(budget),
          random_(seed), best_(network), editor_(network, best_, random_, budget) {}

    Incumbent run() {
        const Tree first = editor_.rebuild({});
        best_.raiseBound(forestBound(network_, budget_));
        budget_.withinSeconds(seconds_ / 4, [&] {
            budget_.withinSteps(firstSteps, [&] { descend(editor_, first, budget_); });
        });
        Board board(best_, budget_);
        std::optional<Incumbent> proven;
        budget_.withinSeconds(seconds_ - budget_.seconds(), [&] {
            if (static_cast<double>(network_.edges().size()) > edgesSetUpInTime * seconds_)
                searchWhileReducing(board);
            else
                postKernel(board, budget_);
            budget_.check();
            if (board.kernel()->network().edges().size() <= mostEdgesToTryAlone)
                tryAlone(board);
            if (!board.best().isOptimal())
                proven = runLanes(board);
        });
        best_ = proven.value_or(board.best());
        // Contracted edges of no cost may lead nowhere.
        editor_.begin(Tree(best_.tree()));
        best_.replace(editor_.best());
        return best_;
    }

private:
    void postKernel(Board& board, Budget& budget) const {
        const std::vector<bool> all(network_.instance().edges.size(), true);
        board.post(std::make_shared<const Kernel>(network_, all, Tests::Degrees, budget));
    }

    /// One thread searches the whole network, until another has a bound and the kernel, or time is up.
    void searchWhileReducing(Board& board) {
        std::atomic<bool> stop = false;
        detail::forEachIndex(2, 2, budget_.control(), [&](int index, const Control& control) {
            Budget budget(budget_, control, stop);
            Incumbent own = board.best();
            budget.withinSeconds(infinity, [&] {
                if (index == 0) {
                    Evolution evolution(network_, own, seed_, budget, best_.tree().edges);
                    evolution.tryGreedyStarts();
                    for (evolution.descendQuickly(); !own.isOptimal();)
                        evolution.playRound();
                } else {
                    Random random(seed_);
                    own.raiseBound(network_.isTree() && !network_.isStar()
                                       ? relaxationOnTree(network_, budget)
                                       : ascend(network_, random, budget).bound);
                    postKernel(board, budget);
                    stop = true;
                }
            });
            board.exchange(own, false);
        });
    }

    void tryAlone(Board& board) {
        Lane lane(network_, board, board.best(), 0, Random(seed_), budget_);
        budget_.withinSeconds(seconds_ / 2, [&] { lane.descendQuickly(); });
        budget_.withinSeconds(seconds_ / 8, [&] {
            budget_.withinSteps(quickSteps, [&] {
                lane.reduce(quickRoutes);
                lane.prove(quickRoutes);
            });
        });
    }

    /// Returns the first thread's tree if that is proven. Another thread may have posted one of the same cost
    /// sooner, but which one would depend on their speeds.
    std::optional<Incumbent> runLanes(Board& board) {
        // With no time limit, the first thread would never listen to others.
        const std::size_t cores = seconds_ == infinity ? 1 : std::thread::hardware_concurrency();
        const std::size_t affordable = mostEdgesOfAllLanes / (network_.edges().size() + 1);
        const int lanes = static_cast<int>(std::max<std::size_t>(1, std::min(cores, affordable)));
        const Incumbent first = board.best();
        std::optional<Incumbent> proven;
        std::atomic<bool> stop = false;
        detail::forEachIndex(lanes, lanes, budget_.control(), [&](int index, const Control& control) {
            Budget budget(budget_, control, stop);
            budget.withinSeconds(infinity, [&] {
                const double deafUntil = isExact_ && index == 0 ? seconds_ / 8 : 0;
                Lane lane(network_, board, first, deafUntil, Random(seed_, {1U + index}), budget);
                if (index == 0)
                    prove(lane, lanes, budget);
                else
                    lane.descendQuickly();
                while (!lane.incumbent().isOptimal() && seconds_ < infinity)
                    lane.playRound();
                if (index == 0 && lane.incumbent().isOptimal()) {
                    proven.emplace(first).offer(lane.incumbent().tree());
                    proven->raiseBound(infinity);
                    stop = true;
                }
            });
        });
        return proven;
    }

    void prove(Lane& lane, int lanes, Budget& budget) const {
        const auto open = [&](double steps) {
            budget.withinSteps(steps, [&] {
                for (int round = 0; round < openingRounds && !lane.incumbent().isOptimal(); ++round)
                    lane.playRound();
            });
        };
        budget.withinSteps(quickSteps, [&] { lane.descendQuickly(); });
        if (seconds_ < infinity)
            budget.withinSeconds(seconds_ / 2, [&] { lane.relaxOnTree(); });
        lane.reduce(quickRoutes);
        const bool isNarrow = lane.incumbent().lowerBound() >= (1 - narrowGap) * lane.incumbent().cost();
        const bool isInReach = isNarrow && lane.edgesLeft() <= edgesInReach * seconds_;
        const double share = isExact_ ? 1 : (isInReach ? 0.75 : 0.35) / (lanes == 1 ? 1.5 : 1);
        budget.withinSeconds(share * seconds_ - budget.seconds(), [&] {
            budget.withinSeconds(seconds_ / 8, [&] { open(isNarrow ? quickSteps : mostOpeningSteps); });
            lane.prove(isExact_ || seconds_ >= leastSecondsForCuts ? Routes{} : Routes{.largestCutModel = 0});
        });
        if (seconds_ == infinity)
            open(2 * mostOpeningSteps);
    }

    const Network& network_;
    std::uint64_t seed_;
    double seconds_;
    bool isExact_;
    Budget& budget_;
    Random random_;
    Incumbent best_;
    TreeEditor editor_;
};

} // namespace

Incumbent findOptimum(const Network& network, std::uint64_t seed, double seconds, Budget& budget) {
    return Schedule(network, seed, seconds, true, budget).run();
}

Incumbent findBest(const Network& network, std::uint64_t seed, double seconds, Budget& budget) {
    return Schedule(network, seed, seconds, false, budget).run();
}

Tree polish(const Network& network, const Tree& tree, Budget& budget) {
    Incumbent incumbent(network);
    incumbent.offer(tree);
    Random random(1);
    TreeEditor editor(network, incumbent, random, budget);
    budget.withinSteps(mostPolishingSteps, [&] { descend(editor, tree, budget); });
    return incumbent.tree();
}

} // namespace covsteiner::solvers
