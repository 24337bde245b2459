#include "engine/solvers/solve.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

using namespace covsteiner;

class UnionTest : public QObject {
    Q_OBJECT

private slots:
    void joinsTheCheapestTreeOfEachGroup() {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Instance instance = test::randomInstance(
                {.vertices = 12, .groups = 4, .largestGroup = 9, .largestRequirement = 6}, seed);
            // No two sets of edges then cost the same, so each group has one cheapest tree.
            for (EdgeId e = 0; e < instance.edgeCount(); ++e)
                instance.edges[e].cost += 1.0 / (2 << e);
            std::vector<EdgeId> edges;
            double dearest = 0;
            for (const Group& group : instance.groups) {
                Instance alone = instance;
                alone.groups = {group};
                const Result result = solve(alone, {.method = Method::Union});
                QVERIFY(result.solution.cost == test::bruteForceOptimum(alone) && result.optimal);
                edges.insert(edges.end(), result.solution.edges.begin(), result.solution.edges.end());
                dearest = std::max(dearest, result.solution.cost);
            }
            const Result joined = solve(instance, {.method = Method::Union});
            QVERIFY(joined.solution == makeSolution(instance, edges, *instance.root));
            QVERIFY(!joined.embedded && joined.lowerBound == dearest);
        }
    }

    void findsTheKMstOfAnUnrootedTree() {
        for (int k = 1; k <= 14; ++k) {
            const Instance instance = asKMst(test::randomInstance({.vertices = 14, .rooted = false}, k), k);
            QCOMPARE(solve(instance, {.method = Method::Union}).solution.cost,
                     test::bruteForceOptimum(instance));
        }
    }

    void paysOnceForEachGroupWhereOneHubWouldDo() {
        const Instance instance = test::makeInstance(5, 0, {{0, 1, 10}, {0, 2, 10}, {0, 3, 10}, {0, 4, 11}},
                                                     {{1, {1, 4}}, {1, {2, 4}}, {1, {3, 4}}});
        QCOMPARE(solve(instance, {.method = Method::Union}).solution.cost, 30.0);
        QCOMPARE(solve(instance, {.method = Method::Exact}).solution.cost, 11.0);
    }

    void saysWhenItWentThroughAnEmbedding() {
        const Instance instance = test::makeInstance(3, 0, {{0, 1, 3}, {1, 2, 4}, {2, 0, 5}}, {{2, {1, 2}}});
        const Result result = solve(instance, {.method = Method::Union});
        QVERIFY(result.embedded && !result.lowerBound && !result.optimal);
    }
};

COVSTEINER_SUITE(UnionTest)
#include "union_test.moc"
