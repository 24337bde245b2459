// Instances with no root, and too many candidates to try them all.
#include "engine/model/numbers.h"
#include "engine/rounding/detail/roots.h"
#include "engine/solvers/solve.h"
#include "engine/tree/prepare.h"
#include "tests/engine/rounding/fixtures.h"

#include <algorithm>
#include <cmath>

using namespace covsteiner;
using namespace covsteiner::test;

class RootsTest : public QObject {
    Q_OBJECT

    static Instance kMst(int vertices, int extraEdges, int k, std::uint64_t seed = 1) {
        return asKMst(randomInstance({.vertices = vertices, .extraEdges = extraEdges, .rooted = false}, seed),
                      k);
    }

private slots:
    void triesEveryOneOfAHundredCandidates() {
        const Trace trace = runRounding(kMst(109, 30, 10), {});
        QCOMPARE(trace.rootsTried.size(), 100U);
        QVERIFY(!trace.rootShortcut);
    }

    void everySolutionInATreeHoldsOneOfAFewRoots() {
        for (int seed = 0; seed < 30; ++seed) {
            const int k = 2 + 3 * seed;
            Instance instance = kMst(200, 0, k, seed);
            const detail::RootPlan plan = detail::planRoots(instance, Adjacency(instance), 1);
            QVERIFY(plan.shortcut == RootShortcut{.candidates = 201 - k});
            QVERIFY(!plan.roots.empty() && std::ssize(plan.roots) <= 200 / k);
            std::erase_if(instance.edges, [&](const Edge& edge) {
                return std::ranges::count(plan.roots, edge.u) + std::ranges::count(plan.roots, edge.v) > 0;
            });
            QVERIFY(std::ranges::max(Components(instance).vertices) < k);
        }
    }

    void soATreeKeepsItsLowerBound() {
        for (int seed = 0; seed < 10; ++seed) {
            const Instance instance = kMst(150, 0, 5 + 4 * seed, seed);
            const Result result = solve(instance);
            QVERIFY(isFeasible(instance, result.solution) && result.lowerBound > 0);
            QVERIFY(costAtMost(*result.lowerBound, solve(instance, {.method = Method::Exact}).solution.cost));
        }
    }

    void aSampleMissesAsOftenAsItSays() {
        const Instance instance = kMst(400, 100, 40);
        const Adjacency graph(instance);
        const detail::RootPlan first = detail::planRoots(instance, graph, 0);
        double chance = 1;
        for (int drawn = 0; drawn < std::ssize(first.roots); ++drawn)
            chance *= (360.0 - drawn) / (400 - drawn);
        QVERIFY(sameCost(first.shortcut->missChance, chance) && chance <= 1e-3 && chance > 8e-4);
        int misses = 0;
        for (int seed = 0; seed < 4000; ++seed)
            misses += detail::planRoots(instance, graph, seed).roots.front() >= 40 ? 1 : 0;
        QVERIFY(misses >= 1 && misses <= 10);
    }

    void aSampledRunIsTheWinnersOwn() {
        Instance instance = kMst(160, 100, 40);
        Trace trace = runRounding(instance, {});
        QVERIFY(trace == runRounding(instance, {}));
        QCOMPARE(std::ssize(trace.rootsTried) + trace.rootShortcut->ruledOut, 50);
        QCOMPARE(runRounding(instance, {.alterations = {{.rethrows = 1}}}).rootShortcut, trace.rootShortcut);
        instance.root = trace.root();
        trace.rootsTried.clear();
        trace.rootShortcut.reset();
        QVERIFY(trace == runRounding(instance, {}));
    }

    void aSurveyBoundsTheTreesOfARoot() {
        for (int seed = 0; seed < 40; ++seed) {
            const Instance instance = randomInstance({.vertices = 14, .extraEdges = seed % 9}, seed);
            const Adjacency graph(instance);
            const auto [reach, paths] = detail::RootSurvey(instance, graph).of(*instance.root, 1e9, {});
            const double optimum = solve(instance, {.method = Method::Exact}).solution.cost;
            QVERIFY(costAtMost(reach, optimum) && costAtMost(optimum, paths));
        }
    }

    void aShortlistLosesAtMostItsFactor() {
        for (int seed = 0; seed < 6; ++seed) {
            const bool isTree = seed % 2 == 0;
            Instance instance = isTree ? kMst(1200, 0, 3, seed) : kMst(260, 60, 4, seed);
            const Result result = solve(instance);
            const RootShortcut shortcut = result.trace->rootShortcut.value();
            QCOMPARE(std::ssize(result.trace->rootsTried) + shortcut.ruledOut, 50);
            QVERIFY(shortcut.passedOver > 150 && shortcut.factor >= 1 && shortcut.factor < 4);
            const double optimum = solve(instance, {.method = Method::Exact}).solution.cost;
            QVERIFY(result.lowerBound.has_value() == isTree
                    && costAtMost(result.lowerBound.value_or(0), optimum));
            instance.root = result.trace->rootsTried.front().root;
            const double fromFirst = solve(instance, {.method = Method::Exact}).solution.cost;
            QVERIFY(costAtMost(std::min(fromFirst, result.solution.cost), shortcut.factor * optimum));
        }
    }

    void rulingOutRootsLosesNothing() {
        Instance instance = randomInstance({.vertices = 330, .extraEdges = 60, .rooted = false}, 2);
        instance.groups.assign(3, {.requirement = 1});
        for (VertexId v = 0; v < instance.vertexCount(); ++v)
            instance.groups[v % 3].members.push_back(v);
        const Trace trace = runRounding(instance, {});
        QVERIFY(trace.rootShortcut->missChance == 0 && trace.rootShortcut->ruledOut > 80);
        QCOMPARE(std::ssize(trace.rootsTried) + trace.rootShortcut->ruledOut, 110);
        std::vector<RootTrial> all;
        for (const VertexId root : candidateRoots(instance)) {
            instance.root = root;
            all.push_back({root, runRounding(instance, {}).answer.cost});
        }
        QVERIFY(*std::ranges::min_element(all, {}, &RootTrial::cost)
                == (RootTrial{trace.root(), trace.answer.cost}));
    }
};

COVSTEINER_SUITE(RootsTest)
#include "roots_test.moc"
