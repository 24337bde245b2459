// The prices, against the rows of the listing: the definition of a dual solution.
#include "engine/lp/duals.h"
#include "engine/lp/listing.h"
#include "engine/model/random.h"
#include "engine/tree/prepare.h"
#include "tests/engine/lp/midway.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

#include <algorithm>
#include <cmath>

using namespace covsteiner;

class DualsTest : public QObject {
    Q_OBJECT

    static double priceOf(const DualPrices& prices, const LpRow& row) {
        if (row.kind != RowKind::Capacity)
            return row.isEquality() ? prices.requirement[row.group] : prices.monotone[row.edge];
        const auto toll = std::ranges::find_if(
            prices.capacity, [&](const EdgePrice& p) { return p.group == row.group && p.edge == row.edge; });
        return toll == prices.capacity.end() ? 0 : toll->price;
    }

    static QString faultOf(const Instance& instance, int tenths) {
        const auto [tree, problem] = test::midway(instance, tenths);
        if (problem.activeGroups() == 0)
            return {};
        const LpListing listing(tree, problem, solveRelaxation(tree, problem).x);
        const DualPrices prices = solveDuals(tree, problem);
        const double margin = 1e-6 * listing.value();

        double value = 0;
        std::vector<double> charged(tree.size());
        for (const LpRow& row : listing.rows()) {
            const double price = priceOf(prices, row);
            if (price < 0 || price * row.slack() > margin)
                return "a price is negative, or its row has slack";
            value += row.isEquality() ? price * row.right : 0;
            for (const LpTerm& term : listing.collectedTerms(row))
                charged[term.edge] += (row.isEquality() ? price : -price) * term.coefficient;
        }
        const std::vector<double> charges = chargesOf(tree, problem, prices);
        for (NodeId n = 1; n < tree.size(); ++n) {
            value -= prices.bound[n];
            charged[n] -= prices.bound[n];
            if (prices.bound[n] < 0 || prices.bound[n] * (1 - listing.x()[n]) > margin)
                return "a bound has a price, but x is below 1";
            if (charged[n] > problem.cost[n] + margin / 1000
                || std::abs(charged[n] - charges[n]) > margin / 1000)
                return "an edge is charged more than it costs";
            if ((problem.cost[n] - charged[n]) * listing.x()[n] > margin)
                return "an edge with flow is not charged in full";
        }
        return std::abs(value - listing.value()) > margin || std::abs(value - prices.value) > margin
                   ? "the prices do not add up to the LP's value"
                   : "";
    }

private slots:
    void proveTheSolutionOptimal() {
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            const Instance larger = test::randomInstance({.vertices = 60,
                                                          .groups = 6,
                                                          .largestGroup = 14,
                                                          .largestRequirement = 7,
                                                          .zeroCosts = seed % 3 == 0},
                                                         seed);
            for (const Instance& instance :
                 {test::smallInstance(seed), test::thinFlowInstance(seed), larger}) {
                const QString fault = faultOf(instance, seed % 2 == 0 ? 0 : 4);
                QVERIFY2(fault.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
            }
        }
    }

    void takeTheAwkwardInstances() {
        for (const Instance& instance : test::awkwardInstances())
            QVERIFY2(instance.vertexCount() > 500 || faultOf(instance, 0).isEmpty(), instance.title.c_str());
    }

    void canBeCancelled() {
        const Instance instance = test::thinFlowInstance(1);
        const WorkingTree tree =
            prepareTree(instance, Adjacency(instance), candidateRoots(instance).front(), 1).tree;
        std::vector<bool> bought(tree.size());
        bought[rootNode] = true;
        QVERIFY_THROWS_EXCEPTION(Cancelled, solveDuals(tree, residualProblem(instance, tree, bought),
                                                       {.cancelled = [] { return true; }}));
    }
};

COVSTEINER_SUITE(DualsTest)
#include "duals_test.moc"
