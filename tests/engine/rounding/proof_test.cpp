// The claims of the analysis as properties, and the proof's quantities against direct computation.
#include "engine/rounding/cases.h"
#include "engine/rounding/proof.h"
#include "engine/rounding/replay.h"
#include "tests/engine/rounding/fixtures.h"

#include <algorithm>
#include <cmath>
#include <map>

using namespace covsteiner;
using namespace covsteiner::test;

class ProofTest : public QObject {
    Q_OBJECT

    static constexpr int throws = 4000;

    /// Within five standard deviations.
    static bool plausible(double frequency, double p) {
        return std::abs(frequency - p) <= 5 * std::sqrt(std::max(0.0, p * (1 - p)) / throws) + 1e-9;
    }

    static Claim firstClaim(ClaimKind kind, const Instance& instance, const RunOptions& options = {}) {
        const std::vector<Claim> claims = evaluateClaims(instance, runRounding(instance, options), 0);
        return claims.at(std::ranges::find(claims, kind, &Claim::kind) - claims.begin());
    }

    /// Δ′ of (4.6), pair by pair.
    static double sumOverPairs(const WorkingTree& tree, const std::vector<NodeId>& leaves,
                               const std::vector<double>& x, double lambda) {
        double delta = 0;
        for (const NodeId first : leaves) {
            for (const NodeId second : leaves) {
                NodeId a = first;
                NodeId b = second;
                while (a != b)
                    a > b ? a = tree[a].parent : b = tree[b].parent;
                if (first < second && x[a] < 1 / lambda)
                    delta += lambda * x[first] * x[second] / x[a];
            }
        }
        return delta;
    }

private slots:
    void everyClaimHoldsUnderItsPremise() {
        std::map<ClaimKind, int> tested;
        for (int seed = 0; seed < 240; ++seed) {
            const Instance instance = seed % 3 == 0 ? thinFlowInstance(seed / 3) : smallInstance(seed);
            Instance rooted = instance;
            const Trace trace = runRounding(instance, {.seed = 1U + seed, .alwaysRandom = seed % 7 == 0});
            rooted.root = trace.root();
            const double optimum = bruteForceOptimum(rooted);
            for (int t = 0; t < trace.iterationCount(); ++t) {
                for (const Claim& claim : evaluateClaims(instance, trace, t, optimum)) {
                    if (claim.premise != Premise::Holds)
                        continue;
                    ++tested[claim.kind];
                    QVERIFY2(claim.holds, QByteArray::number(seed));
                    QVERIFY(claim.left <= claim.right * (1 + 1e-6));
                    QVERIFY(!claim.janson || claim.janson->enough);
                }
            }
        }
        QCOMPARE(tested.size(), 8U);
        for (const auto& [kind, count] : tested)
            QVERIFY(count >= 20);
    }

    void fillsInTheNumbers() {
        const Claim cost = firstClaim(ClaimKind::ThresholdCost, lessonNamed("first-steps"));
        QVERIFY(sameCost(cost.left, 18) && sameCost(cost.right, 36));
        const Claim halving = firstClaim(ClaimKind::Halving, lessonNamed("shrinking-requirement"));
        QVERIFY(halving.left == 5 && halving.right == 10);
        const Claim expected = firstClaim(ClaimKind::ExpectedCost, lessonNamed("case-two"));
        QVERIFY(sameCost(expected.left, 30) && sameCost(expected.right, 48));
        QCOMPARE(mostThresholdIterations(5, 21), 4 * 5 * 3);
    }

    void saysWhyAClaimDoesNotApply() {
        QCOMPARE(firstClaim(ClaimKind::Halving, lessonNamed("case-two")).premise, Premise::OtherCase);
        QCOMPARE(firstClaim(ClaimKind::LikelyFinish, lessonNamed("unlucky-coins"), {.lambda = 2}).premise,
                 Premise::SmallLambda);
        const Instance triangle = makeInstance(3, 0, {{0, 1, 1}, {1, 2, 1}, {2, 0, 1}}, {{1, {1, 2}}});
        QCOMPARE(firstClaim(ClaimKind::LowerBound, triangle).premise, Premise::Embedded);
    }

    void muAndDeltaMatchTheSumOverPairs() {
        int dependent = 0;
        for (int seed = 0; seed < 100; ++seed) {
            const Instance instance = randomInstance({.vertices = 60, .groups = 2, .largestGroup = 40}, seed);
            const Trace trace = runRounding(instance, {});
            const WorkingTree& tree = trace.tree;
            const ResidualProblem problem = residualBefore(instance, trace, 0);
            Random random(seed);
            std::vector<double> x(tree.size(), 1);
            for (NodeId n = 1; n < tree.size(); ++n)
                x[n] = random.below(12) == 0 ? 0 : x[tree[n].parent] * (0.2 + 0.8 * random.uniform());
            const double lambda = 1.5 + seed % 9;
            std::vector<NodeId> thin = problem.leaves[0];
            std::erase_if(thin, [&](NodeId leaf) { return x[leaf] == 0 || x[leaf] >= 1 / lambda; });
            double mu = 0;
            for (const NodeId leaf : thin)
                mu += lambda * x[leaf];
            const Janson janson = jansonBound(tree, problem, x, lambda, 0);
            QVERIFY(sameCost(janson.mu, mu));
            QVERIFY(sameCost(janson.delta, sumOverPairs(tree, thin, x, lambda)));
            dependent += janson.delta > 0 ? 1 : 0;
        }
        QVERIFY(dependent > 50);
    }

    /// Four forks with two leaves of x′ = 2/9, under an edge of 4/9, and one fork with a single leaf.
    void jansonsBoundHasTheStandardForm() {
        const Claim claim = firstClaim(ClaimKind::LikelyFinish, lessonNamed("unlucky-coins"), {.lambda = 2});
        const Janson janson = claim.janson.value_or(Janson());
        QVERIFY(sameCost(janson.mu, 2) && sameCost(janson.delta, 4.0 / 9));
        QVERIFY(sameCost(janson.bound, 1 - std::exp(-0.5 / (2 + 8.0 / 9))));
        QVERIFY(sameCost(claim.right, 1 - std::pow(2.0 / 3, 4) * 7 / 9));
    }

    void theRunPicksEachEdgeWithFrequencyXPrime() {
        const Instance instance = lessonNamed("unlucky-coins");
        const Trace trace = runAsSaved(instance);
        std::vector<double> frequency(trace.tree.size());
        for (int seed = 0; seed < throws; ++seed) {
            Random random(seed);
            const std::vector<double>& x = trace.iterations[0].x;
            for (const NodeId edge : pickByCoins(trace.tree, x, throwCoins(trace.tree, x, 2, random)))
                frequency[edge] += 1.0 / throws;
        }
        for (NodeId n = 1; n < trace.tree.size(); ++n)
            QVERIFY(plausible(frequency[n], scaled(trace.iterations[0].x[n], 2)));
    }

    void repeatedThrowsAgreeWithTheExactFigures() {
        for (int seed = 0; seed < 24; ++seed) {
            const Instance instance = thinFlowInstance(seed);
            const Trace trace = runRounding(instance, {.lambda = 1.0 + seed % 3, .alwaysRandom = true});
            const int t = seed % trace.iterationCount();
            const std::vector<double>& x = trace.iterations[t].x;
            const ResidualProblem problem = residualBefore(instance, trace, t);
            const ThrowStatistics seen = throwRepeatedly(instance, trace, t, throws, seed);
            double expectedCost = 0;
            for (NodeId n = 0; n < trace.tree.size(); ++n) {
                QVERIFY(plausible(seen.pickFrequency[n], scaled(x[n], trace.lambda)));
                expectedCost += problem.cost[n] * scaled(x[n], trace.lambda);
            }
            QVERIFY(std::abs(seen.meanCost - expectedCost) <= 0.1 * expectedCost);
            for (GroupId g = 0; g < instance.groupCount(); ++g)
                QVERIFY(plausible(seen.finishFrequency[g],
                                  finishProbability(trace.tree, problem, x, trace.lambda, g)));
        }
    }
};

COVSTEINER_SUITE(ProofTest)
#include "proof_test.moc"
