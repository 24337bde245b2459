#include "engine/solvers/detail/methods.h"

#include "engine/solvers/detail/proof.h"

namespace covsteiner::detail {
namespace {

/// Of `exact`, before it turns to the proof.
constexpr int openingRounds = 8;
constexpr double mostOpeningSteps = 1e8;

/// A few seconds. Only trees of tens of thousands of edges come near it.
constexpr double mostPolishingSteps = 4e8;

} // namespace

Incumbent findOptimum(const Network& network, std::uint64_t seed, double seconds, Budget& budget) {
    Incumbent incumbent(network);
    Evolution evolution(network, incumbent, seed, budget);
    budget.withinSeconds(seconds - budget.seconds(), [&] {
        budget.withinSeconds(seconds / 4, [&] {
            budget.withinSteps(mostOpeningSteps, [&] {
                evolution.descend();
                for (int round = 0; round < openingRounds; ++round)
                    evolution.playRound();
            });
        });
        prove(network, incumbent, evolution, budget);
    });
    return incumbent;
}

Incumbent findBest(const Network& network, std::uint64_t seed, double seconds, Budget& budget) {
    Incumbent incumbent(network);
    Evolution evolution(network, incumbent, seed, budget);
    budget.withinSeconds(seconds - budget.seconds(), [&] {
        evolution.descend();
        budget.withinSeconds(seconds / 4, [&] {
            for (int round = 0; round < openingRounds; ++round)
                evolution.playRound();
        });
        budget.withinSeconds(seconds / 4, [&] { prove(network, incumbent, evolution, budget); });
        while (!incumbent.isOptimal())
            evolution.playRound();
    });
    return incumbent;
}

Tree polish(const Network& network, const Tree& tree, Budget& budget) {
    Incumbent incumbent(network);
    incumbent.offer(tree);
    Random random(1);
    LocalSearch search(network, incumbent, random, budget);
    budget.withinSteps(mostPolishingSteps, [&] { search.descend(tree); });
    return incumbent.tree();
}

} // namespace covsteiner::detail
