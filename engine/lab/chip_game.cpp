#include "engine/lab/chip_game.h"

#include "engine/model/errors.h"
#include "engine/rounding/proof.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>

namespace covsteiner {
namespace {

/// How often a group can be halved before it is empty.
int halvingsIn(int chips) {
    return static_cast<int>(std::bit_width(static_cast<unsigned>(chips)));
}

/// The first `count` groups, from the largest value down.
std::vector<GroupId> largestFirst(const std::vector<int>& values, int count) {
    std::vector<GroupId> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](GroupId g) { return values[g]; });
    return order;
}

/// Plans the slowest play from its last round back to its first. The largest groups stay active longest, so
/// a round with a quota of q groups draws on the 2q largest, and best on those with most halvings to spare.
/// What is left to choose is how many rounds each quota gets.
class SlowestPlan {
public:
    struct Round {
        std::vector<int> halved; ///< Groups, by their rank in size.
        int active = 0;          ///< Groups from this rank on must be empty before the round.
    };

    /// `halvings` is descending and positive.
    explicit SlowestPlan(std::vector<int> halvings) : halvings_(std::move(halvings)) {}

    /// From the first round to the last.
    std::vector<Round> rounds() {
        std::vector<Round> plan;
        std::vector<int> spare = widened({});
        for (int left = mostRounds(spare); left > 0;) {
            std::vector<int> after = spare;
            const std::vector<int> halved = spend(after);
            if (halved.empty() || 1 + mostRounds(after) < left) {
                spare = widened(spare);
                continue;
            }
            plan.insert(plan.begin(), {halved, static_cast<int>(spare.size())});
            spare = after;
            --left;
        }
        return plan;
    }

private:
    static constexpr int impossible = -1'000'000;

    /// With the groups of the next quota.
    std::vector<int> widened(std::vector<int> spare) const {
        for (int i = 0; i < 2 && spare.size() < halvings_.size(); ++i)
            spare.push_back(halvings_[spare.size()]);
        return spare;
    }

    /// Plays one round, or none if too few groups have a halving to spare.
    static std::vector<int> spend(std::vector<int>& spare) {
        std::vector<int> halved = largestFirst(spare, static_cast<int>(spare.size()));
        halved.resize((spare.size() + 1) / 2);
        if (spare[halved.back()] == 0)
            return {};
        for (const int rank : halved)
            --spare[rank];
        return halved;
    }

    /// The game's first round has all groups active, so a plan must get as far as that quota.
    int mostRounds(std::vector<int> spare) {
        std::ranges::sort(spare);
        if (const auto found = known_.find(spare); found != known_.end())
            return found->second;
        int most = 0;
        if (spare.size() < halvings_.size()) {
            const std::vector<int> wider = widened(spare);
            const int rounds = mostRounds(wider);
            most = rounds > 0 ? rounds : impossible;
        }
        if (std::vector<int> after = spare; !spend(after).empty())
            most = std::max(most, 1 + mostRounds(after));
        return known_[spare] = most;
    }

    std::vector<int> halvings_;
    std::map<std::vector<int>, int> known_;
};

} // namespace

int activeGroups(const Chips& chips) {
    return static_cast<int>(std::ranges::count_if(chips, [](int n) { return n > 0; }));
}

int groupsToHalve(const Chips& chips) {
    return (activeGroups(chips) + 1) / 2;
}

std::vector<GroupId> halvedGroups(const Chips& before, const Chips& after) {
    std::vector<GroupId> halved;
    for (GroupId g = 0; g < std::ssize(before); ++g)
        if (before[g] > 0 && after[g] <= before[g] / 2)
            halved.push_back(g);
    return halved;
}

std::optional<BrokenRule> brokenRule(const Chips& before, const Chips& after) {
    using enum BrokenRule::Kind;
    if (activeGroups(before) == 0)
        return BrokenRule{GameOver};
    for (GroupId g = 0; g < std::ssize(before); ++g) {
        if (after[g] > before[g])
            return BrokenRule{ChipsAdded, g};
        if (after[g] < before[g] && after[g] > before[g] / 2)
            return BrokenRule{NotHalved, g};
    }
    if (std::ssize(halvedGroups(before, after)) < groupsToHalve(before))
        return BrokenRule{TooFewGroups};
    return std::nullopt;
}

ChipPlay paperPlay(const Chips& start) {
    const std::vector<GroupId> order = largestFirst(start, static_cast<int>(start.size()));
    ChipPlay play{start};
    for (Chips chips = start; activeGroups(chips) > 0; play.push_back(chips)) {
        const int active = activeGroups(chips);
        for (int rank = active / 2; rank < active; ++rank)
            chips[order[rank]] /= 2;
    }
    return play;
}

ChipPlay slowestPlay(const Chips& start) {
    const std::vector<GroupId> order = largestFirst(start, static_cast<int>(start.size()));
    std::vector<int> halvings(activeGroups(start));
    for (std::size_t rank = 0; rank < halvings.size(); ++rank)
        halvings[rank] = halvingsIn(start[order[rank]]);
    ChipPlay play{start};
    if (halvings.empty())
        return play;
    if (activeGroups(start) > mostGroupsToSearch || start[order[0]] > mostChipsToSearch)
        throw BadInput("The slowest play can be found for up to " + std::to_string(mostGroupsToSearch)
                       + " groups of up to " + std::to_string(mostChipsToSearch) + " chips.");
    const std::vector<SlowestPlan::Round> plan = SlowestPlan(halvings).rounds();
    for (std::size_t i = 0; i < plan.size(); ++i) {
        Chips chips = play.back();
        for (const int rank : plan[i].halved)
            chips[order[rank]] /= 2;
        for (std::size_t rank = i + 1 < plan.size() ? plan[i + 1].active : 0; rank < order.size(); ++rank)
            chips[order[rank]] = 0;
        play.push_back(std::move(chips));
    }
    return play;
}

int chipBound(const Chips& start) {
    return start.empty() ? 0 : mostThresholdIterations(activeGroups(start), std::ranges::max(start));
}

int mostActiveAfter(const Chips& start, int rounds) {
    if (rounds >= chipBound(start))
        return 0;
    return activeGroups(start) >> (rounds / mostThresholdIterations(1, std::ranges::max(start)));
}

ChipPlay chipsOfRun(const Trace& trace) {
    ChipPlay play;
    for (const Iteration& iteration : trace.iterations)
        play.push_back(iteration.residual);
    play.emplace_back(trace.tree.groupCount(), 0);
    return play;
}

} // namespace covsteiner
