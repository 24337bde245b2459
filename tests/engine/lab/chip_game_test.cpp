#include "engine/lab/chip_game.h"
#include "engine/lab/generate.h"
#include "engine/model/random.h"
#include "engine/rounding/run.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

#include <bit>
#include <map>

using namespace covsteiner;

namespace {

Chips randomChips(Random& random, int mostGroups, int mostChips) {
    Chips chips(random.between(1, mostGroups));
    for (int& n : chips)
        n = random.between(0, mostChips);
    return chips;
}

int roundsOf(const ChipPlay& play) {
    return static_cast<int>(play.size()) - 1;
}

bool isLegalAndBounded(const ChipPlay& play) {
    for (int round = 1; round <= roundsOf(play); ++round)
        if (brokenRule(play[round - 1], play[round])
            || activeGroups(play[round]) > mostActiveAfter(play[0], round))
            return false;
    return activeGroups(play.back()) == 0 && roundsOf(play) <= chipBound(play[0]);
}

/// Tries every set of groups in every round. Taking more than half of a group's chips never helps.
int longestByBruteForce(Chips chips, std::map<Chips, int>& known) {
    for (int& n : chips)
        n = static_cast<int>(std::bit_floor(static_cast<unsigned>(n))); // It lasts as many halvings.
    std::ranges::sort(chips);
    if (const auto found = known.find(chips); found != known.end())
        return found->second;
    int longest = 0;
    for (unsigned set = 1; set < 1U << chips.size(); ++set) {
        Chips after = chips;
        for (std::size_t g = 0; g < chips.size(); ++g)
            after[g] >>= (set >> g) & 1;
        if (!brokenRule(chips, after))
            longest = std::max(longest, 1 + longestByBruteForce(after, known));
    }
    return known[chips] = longest;
}

} // namespace

class ChipGameTest : public QObject {
    Q_OBJECT

private slots:
    void enforcesTheRules() {
        using enum BrokenRule::Kind;
        const auto breaks = [](const Chips& before, const Chips& after, BrokenRule::Kind kind,
                               GroupId group) {
            const std::optional<BrokenRule> rule = brokenRule(before, after);
            return rule && rule->kind == kind && rule->group == group;
        };
        QVERIFY(!brokenRule({5, 4, 1, 0}, {2, 4, 0, 0}));
        QVERIFY(!brokenRule({5, 4, 1, 0}, {0, 1, 0, 0}));
        QVERIFY(breaks({5, 4, 1, 0}, {2, 4, 1, 0}, TooFewGroups, noGroup));
        QVERIFY(breaks({5, 4, 1, 0}, {3, 2, 0, 0}, NotHalved, 0));
        QVERIFY(breaks({5, 4, 1, 0}, {2, 2, 0, 1}, ChipsAdded, 3));
        QVERIFY(breaks({0, 0}, {0, 0}, GameOver, noGroup));
    }

    void noPlayIsSlowerThanTheSlowest() {
        Random random(1);
        std::map<Chips, int> known;
        for (int i = 0; i < 300; ++i) {
            const Chips start = randomChips(random, 8, i % 2 == 0 ? 20 : 3);
            QCOMPARE(roundsOf(slowestPlay(start)), longestByBruteForce(start, known));
        }
    }

    void thePapersStrategyIsTightButNotTheSlowest() {
        QCOMPARE(roundsOf(paperPlay(Chips(8, 15))), 4 * 4);
        QCOMPARE(4 * roundsOf(paperPlay(Chips(16, 100))), chipBound(Chips(16, 100)));
        QCOMPARE(roundsOf(paperPlay(Chips(6, 8))), 12);
        QCOMPARE(roundsOf(slowestPlay(Chips(6, 8))), 14);
    }

    void staysWithinItsBound() {
        Random random(2);
        for (int i = 0; i < 200; ++i) {
            const Chips start =
                i == 0 ? Chips(mostGroupsToSearch, mostChipsToSearch) : randomChips(random, 12, 100);
            const ChipPlay slowest = slowestPlay(start);
            QVERIFY(isLegalAndBounded(slowest));
            QVERIFY(isLegalAndBounded(paperPlay(start)));
            QVERIFY(slowest.size() >= paperPlay(start).size());
        }
    }

    void caseOneIterationsAreRounds() {
        for (std::uint64_t seed = 1; seed <= 100; ++seed) {
            for (const Instance& instance : {test::smallInstance(seed), test::thinFlowInstance(seed),
                                             generate("staircase", seed, {{"iterations", 3}})}) {
                const Trace trace = runRounding(instance, {.seed = seed, .lambda = 2});
                const ChipPlay play = chipsOfRun(trace);
                QCOMPARE(roundsOf(play), trace.iterationCount());
                int rounds = 0;
                for (int t = 0; t < trace.iterationCount(); ++t) {
                    if (trace.iterations[t].rounding == RoundingCase::Threshold) {
                        QVERIFY(std::ssize(halvedGroups(play[t], play[t + 1])) >= groupsToHalve(play[t]));
                        ++rounds;
                    }
                }
                QVERIFY(rounds <= roundsOf(slowestPlay(play[0])));
            }
        }
    }
};

COVSTEINER_SUITE(ChipGameTest)
#include "chip_game_test.moc"
