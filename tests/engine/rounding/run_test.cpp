#include "engine/model/numbers.h"
#include "tests/engine/rounding/fixtures.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <utility>

using namespace covsteiner;
using namespace covsteiner::test;

class RunTest : public QObject {
    Q_OBJECT

    /// Large enough for its roots to be tried on several threads.
    static Instance manyRoots() {
        return asKMst(randomInstance({.vertices = 40, .extraEdges = 80, .rooted = false}, 3), 10);
    }

private slots:
    void everyRunEndsInAFeasibleTree() {
        std::vector<Instance> instances = awkwardInstances();
        for (int seed = 0; seed < 150; ++seed)
            instances.push_back(smallInstance(seed));
        for (const Instance& instance : instances) {
            const double optimum = bruteForceOptimum(instance);
            for (const RunOptions& options : {RunOptions{}, RunOptions{.lambda = 1, .alwaysRandom = true}}) {
                const Trace trace = runRounding(instance, options);
                const double paid = paidBefore(trace, trace.iterationCount());
                QVERIFY2(isFeasible(instance, trace.answer), instance.title.c_str());
                QVERIFY(costAtMost(optimum, trace.answer.cost));
                QVERIFY(trace.embedding ? costAtMost(trace.answer.cost, 2 * paid)
                                        : sameCost(trace.answer.cost, paid));
            }
        }
    }

    void nothingToDoGivesOneVertex() {
        const Trace trace = runRounding(makeInstance(2, {}, {{0, 1, 1}}, {}), {});
        QCOMPARE(trace.iterationCount(), 0);
        QVERIFY(trace.answer == Solution{{0}});
    }

    void theEarlierMethodAlwaysTakesCaseTwo() {
        const Trace trace = runRounding(lessonNamed("integrality-gap"), {.lambda = 1, .alwaysRandom = true});
        QVERIFY(trace.iterationCount() > 1);
        for (const Iteration& step : trace.iterations)
            QCOMPARE(step.rounding, RoundingCase::Random);
    }

    void aSeedGivesOneRun() {
        for (const Instance& instance : {lessonNamed("unlucky-coins"), manyRoots()}) {
            QVERIFY(runAsSaved(instance, 7) == runAsSaved(instance, 7));
            QVERIFY(runAsSaved(instance, 7) != runAsSaved(instance, 8));
        }
    }

    void theFirstCheapestRootWins() {
        Instance instance = manyRoots();
        Trace trace = runRounding(instance, {});
        QCOMPARE(trace.rootsTried.size(), 31U);
        const RootTrial best = *std::ranges::min_element(trace.rootsTried, {}, &RootTrial::cost);
        QVERIFY(best == (RootTrial{trace.root(), trace.answer.cost}));
        instance.root = best.root;
        trace.rootsTried.clear();
        QVERIFY(trace == runRounding(instance, {}));
    }

    void throwingAgainLeavesEarlierIterationsAlone() {
        const Instance instance = lessonNamed("unlucky-coins");
        RunOptions options{.lambda = 2, .alterations = {{.iteration = 0}}};
        const Trace forced = runRounding(instance, options);
        for (const Coin& coin : forced.iterations[0].coins)
            options.alterations[0].forced.push_back({coin.node, false});
        const Trace failed = runRounding(instance, options);
        QVERIFY(failed.iterations[0].altered && failed.iterations[0].picked.empty());
        QVERIFY(!failed.iterations[1].altered);

        options.alterations.push_back({.iteration = 1, .rethrows = 1});
        const Trace again = runRounding(instance, options);
        QVERIFY(again.iterations[0] == failed.iterations[0]);
        QVERIFY(again.iterations[1].altered && again.iterations[1].coins != failed.iterations[1].coins);
        QVERIFY(isFeasible(instance, again.answer));
    }

    void forcingACoinChangesNoOther() {
        const Instance instance = lessonNamed("unlucky-coins");
        const std::vector<Coin> coins = runAsSaved(instance).iterations[0].coins;
        for (std::size_t i = 0; i < coins.size(); ++i) {
            const Alteration flip{.forced = {{coins[i].node, !coins[i].kept()}}};
            std::vector<Coin> after =
                runRounding(instance, {.lambda = 2, .alterations = {flip}}).iterations[0].coins;
            QVERIFY(after[i].forced && after[i].kept() != coins[i].kept());
            after[i] = coins[i];
            QVERIFY(after == coins);
        }
    }

    void anAlterationWithoutACoinDoesNothing() {
        const Instance instance = lessonNamed("both-cases");
        const std::vector<Alteration> idle{{0, 3, {{1, false}}}, {1, 1, {{9999, true}}}, {50, 1}};
        QVERIFY(runRounding(instance, {.alterations = idle}) == runRounding(instance, {}));
    }

    void anAlterationKeepsTheRoot() {
        Instance instance = lessonNamed("unlucky-coins");
        const VertexId hub = std::exchange(instance.root, std::nullopt).value_or(0);
        const VertexId twin = instance.vertexCount();
        instance.vertices.push_back({.id = "twin"});
        instance.edges.push_back({hub, twin, 0});
        instance.groups.push_back({.members = {hub, twin}});
        RunOptions options{.lambda = 2};
        const Trace plain = runRounding(instance, options);
        for (int rethrows = 1; rethrows < 10; ++rethrows) {
            options.alterations = {{0, rethrows}};
            const Trace altered = runRounding(instance, options);
            QVERIFY(altered.iterations[0].altered);
            QVERIFY(altered.tree == plain.tree && altered.rootsTried == plain.rootsTried);
        }
    }

    void cancelsAtEveryCheckpoint() {
        for (const Instance& instance : {lessonNamed("both-cases"), manyRoots()}) {
            std::atomic<int> asked = 0;
            runRounding(instance, {}, {[&] { return ++asked < 0; }});
            const int checkpoints = asked;
            QVERIFY(checkpoints > 20);
            for (int patience = 0; patience < checkpoints; patience += checkpoints / 20) {
                asked = 0;
                QVERIFY_THROWS_EXCEPTION(Cancelled,
                                         runRounding(instance, {}, {[&] { return asked++ >= patience; }}));
            }
        }
    }

    void reportsProgress() {
        Progress last;
        const Control control{.onProgress = [&](const Progress& progress) { last = progress; }};
        runRounding(lessonNamed("both-cases"), {}, control);
        QCOMPARE(last.activity, "Iteration 2: solving the LP");
        runRounding(manyRoots(), {}, control);
        QVERIFY(last.done == 31 && last.total == 31);
    }

    void refusesBadInput() {
        const Instance instance = lessonNamed("first-steps");
        QVERIFY_THROWS_EXCEPTION(BadInput, runRounding(instance, {.lambda = 0.5}));
        QVERIFY_THROWS_EXCEPTION(BadInput, runRounding(instance, {.lambda = std::nan("")}));
        QVERIFY_THROWS_EXCEPTION(BadInput, runRounding({}, {}));
        QVERIFY_THROWS_EXCEPTION(Infeasible, runRounding(makeInstance(2, 0, {}, {{1, {1}}}), {}));
    }
};

COVSTEINER_SUITE(RunTest)
#include "run_test.moc"
