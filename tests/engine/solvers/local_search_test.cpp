#include "engine/solvers/detail/heuristics/cover_search.h"
#include "engine/solvers/detail/heuristics/descent.h"
#include "engine/solvers/detail/heuristics/evolution.h"
#include "engine/solvers/detail/heuristics/vertex_swaps.h"
#include "engine/solvers/solve.h"
#include "tests/engine/solvers/cases.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

using namespace covsteiner;
using namespace covsteiner::solvers;

namespace {

/// The cost of the local optimum that is reached from these edges.
double costAfterDescent(const Instance& instance, const std::vector<EdgeId>& start) {
    const Control control;
    Budget budget(control);
    const Network network(instance, budget);
    Incumbent incumbent(network);
    Random random(1);
    TreeEditor editor(network, incumbent, random, budget);
    return descend(editor, treeAround(instance, start, 0), budget).cost;
}

} // namespace

/// A search for covers that starts from all edges of a star.
struct Covering {
    explicit Covering(const Instance& instance) : network(instance, budget) {
        incumbent.offer(treeAround(instance, network.edges(), 0));
    }

    void search(const CoverEffort& effort) { searchCovers(network, effort, incumbent, random, budget); }

    Control control;
    Budget budget{control};
    Network network;
    Incumbent incumbent{network};
    Random random{1};
};

class LocalSearchTest : public QObject {
    Q_OBJECT

private slots:
    void polishIsNeverWorseAndLeavesTheMethodsOwnResult() {
        int improved = 0;
        for (const auto& [instance, optimum] : test::solvedCases()) {
            for (const Method method : {Method::Paper, Method::Union}) {
                const Result plain = solve(instance, {.method = method});
                const Result polished = solve(instance, {.method = method, .polish = true});
                const char* const title = instance.title.c_str();
                QVERIFY2(!plain.unpolished && polished.unpolished == plain.solution, title);
                QVERIFY2(polished.trace == plain.trace, title);
                QVERIFY2(isFeasible(instance, polished.solution), title);
                QVERIFY2(std::ranges::binary_search(polished.solution.vertices, polished.root), title);
                QVERIFY2(polished.solution.cost <= plain.solution.cost, title);
                QVERIFY2(!polished.optimal || test::equalCosts(polished.solution.cost, optimum), title);
                improved += polished.solution.cost < plain.solution.cost ? 1 : 0;
            }
        }
        QVERIFY(improved > 100);
    }

    void polishRepeatsItself() {
        const Instance instance =
            test::randomInstance({.vertices = 300, .extraEdges = 500, .groups = 20, .largestGroup = 15}, 2);
        const SolveOptions options{.method = Method::Union, .polish = true};
        QVERIFY(solve(instance, options).solution == solve(instance, options).solution);
    }

    void prunesTheDearestSpareMembers() {
        const Instance star =
            test::makeInstance(5, 0, {{0, 1, 4}, {0, 2, 1}, {0, 3, 9}, {0, 4, 2}}, {{2, {1, 2, 3, 4}}});
        QCOMPARE(costAfterDescent(star, {0, 1, 2, 3}), 3.0);
    }

    void exchangesAKeyPath() {
        const Instance ring =
            test::makeInstance(5, 0, {{0, 1, 5}, {1, 2, 5}, {0, 3, 3}, {3, 4, 3}, {4, 2, 3}}, {{1, {2}}});
        QCOMPARE(costAfterDescent(ring, {0, 1}), 9.0);
    }

    void swapsABranchForOtherMembers() {
        const Instance fork = test::makeInstance(
            6, 0, {{0, 1, 9}, {1, 2, 1}, {0, 3, 2}, {3, 4, 2}, {4, 5, 2}}, {{2, {1, 2, 4, 5}}});
        QCOMPARE(costAfterDescent(fork, {0, 1}), 6.0);
    }

    void insertsAndEliminatesASteinerVertex() {
        const auto wheel = [](double spoke) {
            return test::makeInstance(
                4, 0, {{0, 1, 10}, {1, 2, 10}, {0, 3, spoke}, {1, 3, spoke}, {2, 3, spoke}}, {{2, {1, 2}}});
        };
        QCOMPARE(costAfterDescent(wheel(6), {0, 1}), 18.0);
        QCOMPARE(costAfterDescent(wheel(7), {2, 3, 4}), 20.0);
    }

    void evolutionGoesOnAfterTheBudgetEndedAMove() {
        const Instance instance = test::randomInstance(
            {.vertices = 60, .extraEdges = 120, .groups = 12, .largestGroup = 12, .rooted = false}, 4);
        const Control control;
        Budget budget(control);
        const Network network(instance, budget);
        Incumbent incumbent(network);
        Evolution evolution(network, incumbent, 1, budget);
        for (int i = 0; i < 600; ++i) {
            if (i % 60 == 0)
                evolution.playRound();
            budget.withinSteps(1 + 97 * i,
                               [&] { i % 2 == 0 ? evolution.playRound() : evolution.descendQuickly(); });
            QVERIFY(isFeasible(instance, asSolution(instance, incumbent.tree())));
        }
    }

    void pricesFindACheapClusterBehindADearEdge() {
        // Twelve members at 10 each, or twelve at 1 each behind an edge of 60.
        std::vector<Edge> edges{{0, 1, 60}};
        std::vector<VertexId> members;
        for (VertexId v = 2; v < 26; ++v) {
            edges.push_back(v < 14 ? Edge{0, v, 10} : Edge{1, v, 1});
            members.push_back(v);
        }
        const Instance instance = test::makeInstance(26, 0, edges, {{12, members}});
        const Control control;
        Budget budget(control);
        const Network network(instance, budget);
        Incumbent incumbent(network);
        Evolution evolution(network, incumbent, 1, budget);
        QCOMPARE(incumbent.cost(), 120.0);
        evolution.descendQuickly();
        QCOMPARE(incumbent.cost(), 72.0);
        QVERIFY(incumbent.isOptimal());
    }

    void aCoverStartsFromTheGreedyAndEndsAtTheOptimum() {
        // Two rows of 14 elements. The greedy takes the columns of 16, 8 and 4, and the two rows are enough.
        std::vector<std::pair<int, std::vector<VertexId>>> elements;
        for (const VertexId row : {1, 2})
            for (int i = 0; i < 14; ++i)
                elements.push_back({1, {row, i < 8 ? 3 : i < 12 ? 4 : 5}});
        const Instance instance =
            test::makeInstance(6, 0, {{0, 1, 1}, {0, 2, 1}, {0, 3, 1}, {0, 4, 1}, {0, 5, 1}}, elements);
        Covering covering(instance);
        covering.search({});
        QCOMPARE(covering.incumbent.tree().edges, (std::vector{2, 3, 4}));
        covering.search({.steps = 1e4});
        QCOMPARE(covering.incumbent.cost(), 2.0);
    }

    void coversWithRequirementsMatchBruteForce() {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Instance instance = test::randomInstance({.vertices = 14, .groups = 12, .largestGroup = 8}, seed);
            instance.root = 0;
            for (EdgeId e = 0; e < instance.edgeCount(); ++e)
                instance.edges[e] = {0, e + 1, instance.edges[e].cost};
            Covering covering(instance);
            covering.search({.steps = 1e5});
            QVERIFY(isFeasible(instance, asSolution(instance, covering.incumbent.tree())));
            QCOMPARE(covering.incumbent.cost(), test::bruteForceOptimum(instance));
        }
    }

    void vertexSwapsFindTheSmallestTree() {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Instance instance = test::randomInstance({.vertices = 14, .extraEdges = 8, .groups = 0}, seed);
            instance.groups.push_back({"terminals", 5, {1, 4, 7, 10, 13}});
            for (Edge& edge : instance.edges)
                edge.cost = 1;
            const Control control;
            Budget budget(control);
            const Network network(instance, budget);
            QVERIFY(VertexSwaps::suits(network));
            Incumbent incumbent(network);
            Random random(1);
            VertexSwaps(network, treeAround(instance, network.edges(), 1), random, budget)
                .run(1e5, incumbent);
            QVERIFY(isFeasible(instance, asSolution(instance, incumbent.tree())));
            QCOMPARE(incumbent.cost(), test::bruteForceOptimum(instance));
        }
    }

    void evolutionAloneFindsNearlyEveryOptimum() {
        int missed = 0;
        for (const auto& [instance, optimum] : test::solvedCases()) {
            const Control control;
            Budget budget(control);
            const Network network(instance, budget);
            Incumbent incumbent(network);
            Evolution evolution(network, incumbent, 1, budget);
            for (int round = 0; round < 6; ++round)
                evolution.playRound();
            const Solution solution = asSolution(instance, incumbent.tree());
            QVERIFY2(isFeasible(instance, solution), instance.title.c_str());
            QVERIFY2(test::equalCosts(solution.cost, incumbent.cost()), instance.title.c_str());
            missed += test::equalCosts(solution.cost, optimum) ? 0 : 1;
        }
        QVERIFY2(missed <= 2, qPrintable(QString::number(missed)));
    }
};

COVSTEINER_SUITE(LocalSearchTest)
#include "local_search_test.moc"
