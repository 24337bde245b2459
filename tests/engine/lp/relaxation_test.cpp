// The quick solver, against the listing of the LP handed to GLPK row for row.
#include "engine/lp/listing.h"
#include "engine/lp/program.h"
#include "engine/lp/relaxation.h"
#include "engine/model/random.h"
#include "engine/tree/prepare.h"
#include "tests/engine/lp/midway.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

#include <algorithm>
#include <cmath>

using namespace covsteiner;
using namespace covsteiner::test;

class RelaxationTest : public QObject {
    Q_OBJECT

    static LpListing solved(const Instance& instance, int tenths = 0) {
        const auto [tree, problem] = test::midway(instance, tenths);
        return {tree, problem, solveRelaxation(tree, problem).x};
    }

    static double valueAsWritten(const LpListing& listing) {
        lp::Program program;
        for (NodeId n = 0; n < listing.tree().size(); ++n)
            program.addColumn({});
        for (const auto& [edge, cost] : listing.objective())
            program.setCost({edge}, cost);
        for (const LpRow& row : listing.rows()) {
            lp::Expression sum;
            for (const auto& [edge, coefficient] : listing.collectedTerms(row))
                sum += coefficient * lp::Column{edge};
            program.addRow(row.isEquality() ? sum == row.right : sum <= 0);
        }
        return program.solve() == lp::Status::Optimal ? program.objective() : -1;
    }

    static void checkOptimal(const LpListing& listing) {
        for (const LpRow& row : listing.rows()) {
            double left = 0;
            for (const NodeId edge : listing.leftEdges(row))
                left += listing.x()[edge];
            QVERIFY(std::abs(left - row.left) < 1e-9);
            QVERIFY(atLeast(row.right, left) && (!row.isEquality() || row.tight()));
        }
        QVERIFY(std::ranges::min(listing.x()) >= 0 && std::ranges::max(listing.x()) == 1);
        QVERIFY(std::abs(listing.value() - valueAsWritten(listing)) < 1e-6);
    }

private slots:
    void matchesTheLpAsWritten() {
        for (int seed = 0; seed < 300; ++seed) {
            checkOptimal(solved(smallInstance(seed), seed % 3));
            checkOptimal(solved(thinFlowInstance(seed), seed % 2));
        }
    }

    void matchesItOnLargerTreesAndGraphs() {
        for (int seed = 0; seed < 60; ++seed) {
            const Shape shape{.vertices = 120,
                              .extraEdges = seed % 4 == 0 ? 100 : 0,
                              .groups = 12,
                              .largestGroup = 30,
                              .largestRequirement = 1 + seed % 7,
                              .zeroCosts = seed % 5 == 0};
            checkOptimal(solved(randomInstance(shape, seed), seed % 3));
        }
    }

    /// Here (4.2) binds all along the way, and the first guess of the prices is far too low.
    void matchesItOnDeepTrees() {
        for (int seed = 0; seed < 40; ++seed) {
            Instance instance = randomInstance(
                {.vertices = 80, .groups = 5, .largestGroup = 40, .largestRequirement = 6}, seed);
            for (Edge& edge : instance.edges)
                edge.u = std::max(edge.u, edge.v - 1 - seed % 3);
            checkOptimal(solved(instance));
        }
    }

    /// These go by an estimate of the whole LP.
    void matchesItWithHundredsOfGroups() {
        for (int seed = 0; seed < 8; ++seed) {
            const Shape shape{.vertices = 250,
                              .extraEdges = seed % 4 == 3 ? 100 : 0,
                              .groups = 260,
                              .largestGroup = 8,
                              .largestRequirement = 1 + seed % 2,
                              .zeroCosts = seed % 3 == 0};
            Instance instance = randomInstance(shape, seed);
            std::erase_if(instance.groups, [](const Group& group) { return group.members.size() < 2; });
            checkOptimal(solved(instance));
        }
    }

    void scalesWithTheCosts() {
        for (int seed = 0; seed < 40; ++seed) {
            const Instance instance = thinFlowInstance(seed);
            for (const double unit : {1e-200, 1e-9, 1e90}) {
                Instance rescaled = instance;
                for (Edge& edge : rescaled.edges)
                    edge.cost *= unit;
                QVERIFY(sameCost(solved(rescaled).value() / unit, solved(instance).value()));
            }
        }
    }

    void choosesCheapEdgesWellBesideDearOnes() {
        for (int seed = 0; seed < 60; ++seed) {
            Instance instance = randomInstance({.vertices = 25, .groups = 5, .largestGroup = 8}, seed);
            const double cheapPart = solved(instance).value();
            const double dear = seed % 2 == 0 ? 1e13 : 1e40;
            instance.vertices.resize(27);
            instance.edges.push_back({instance.root.value_or(0), 25, 2 * dear});
            instance.edges.push_back({instance.root.value_or(0), 26, dear});
            instance.groups.push_back({.members = {25, 26}});
            const LpListing listing = solved(instance);
            QVERIFY(sameCost(listing.value(), dear));
            double value = 0;
            for (const auto& [edge, cost] : listing.objective())
                value += cost < dear ? cost * listing.x()[edge] : 0;
            QVERIFY2(sameCost(value, cheapPart), QByteArray::number(seed));
        }
    }

    void listsTheRowsInThePapersOrder() {
        const LpListing listing =
            solved(makeInstance(5, 0, {{0, 1, 6}, {1, 2, 1}, {1, 3, 2}, {0, 4, 1}}, {{2, {2, 3, 4}}}));
        QCOMPARE(listing.x(), (std::vector<double>{1, 0.5, 0.5, 0.5, 1}));
        QCOMPARE(listing.value(), 5.5);
        const std::vector<LpRow>& rows = listing.rows();
        std::string order;
        for (const LpRow& row : rows)
            order += std::string(equationNumber(row.kind)) + (row.tight() ? "=" : "<");
        QCOMPARE(order, "(4.1)=(4.2)=(4.2)<(4.2)<(4.2)<(4.3)=(4.3)=");
        QVERIFY(listing.collectedTerms(rows[1]) == (std::vector<LpTerm>{{2, 1}, {3, 1}, {1, -2}}));
        QVERIFY(listing.collectedTerms(rows[2]) == (std::vector<LpTerm>{{2, -1}}));
        QCOMPARE(rows[2].slack(), 0.5);
        QVERIFY(listing.mentions(rows[1], 1) && listing.mentions(rows[1], 3)
                && !listing.mentions(rows[1], 4));
    }

    void aMemberCountsOnceItsVertexIsReached() {
        const Instance instance = makeInstance(3, 0, {{0, 1, 2}, {1, 2, 3}}, {{3, {0, 1, 2}}, {1, {1}}});
        const WorkingTree tree = prepareTree(instance, Adjacency(instance), 0, 1).tree;
        std::vector<bool> bought(tree.size());
        QCOMPARE(residualProblem(instance, tree, bought).requirement, (std::vector{2, 1}));
        bought[1] = true;
        const ResidualProblem problem = residualProblem(instance, tree, bought);
        QCOMPARE(problem.requirement, (std::vector{1, 0}));
        QCOMPARE(problem.activeGroups(), 1);
        QCOMPARE(solveRelaxation(tree, problem).value, 3.0);
    }
};

COVSTEINER_SUITE(RelaxationTest)
#include "relaxation_test.moc"
