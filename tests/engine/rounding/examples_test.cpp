// The lessons and the corner cases give the runs that they were built to show.
#include "engine/model/numbers.h"
#include "engine/rounding/classes.h"
#include "tests/engine/rounding/fixtures.h"

using namespace covsteiner;
using namespace covsteiner::test;

class ExamplesTest : public QObject {
    Q_OBJECT

    static QString story(const Trace& trace) {
        QStringList steps;
        for (const Iteration& step : trace.iterations)
            steps << QString::fromStdString(shortText(step.lp))
                         + (step.rounding == RoundingCase::Threshold ? " I" : " II");
        return steps.join(", ");
    }

    static std::string groupsIn(const Instance& instance, const Iteration& step, GroupClass wanted) {
        std::string names;
        for (GroupId g = 0; g < instance.groupCount(); ++g)
            names += step.classes[g] == wanted ? instance.groups[g].name : "";
        return names;
    }

private slots:
    void runsAsTabled_data() {
        QTest::addColumn<QString>("steps");
        QTest::addColumn<double>("cost");
        QTest::newRow("resources/lessons/first-steps") << "9 I" << 18.0;
        QTest::newRow("resources/lessons/integrality-gap") << "10 I, 80 I" << 80.0;
        QTest::newRow("resources/lessons/shrinking-requirement") << "41 I, 61 I, 40 I" << 96.0;
        QTest::newRow("resources/lessons/case-two") << "6 II" << 30.0;
        QTest::newRow("resources/lessons/both-cases") << "15 I, 6 II" << 39.0;
        QTest::newRow("tests/instances/corners/awkward-text") << "6 I" << 6.0;
        QTest::newRow("tests/instances/corners/exactly-a-quarter") << "5 I" << 20.0;
        QTest::newRow("tests/instances/corners/inner-members") << "7 I" << 7.0;
        QTest::newRow("tests/instances/corners/messy-graph") << "embedded" << 5.0;
        QTest::newRow("tests/instances/corners/nothing-required") << "" << 0.0;
        QTest::newRow("tests/instances/corners/one-vertex") << "" << 0.0;
        QTest::newRow("tests/instances/corners/overlap") << "3 I" << 3.0;
        QTest::newRow("tests/instances/corners/tiny-costs") << "9e-09 I" << 18e-9;
        QTest::newRow("tests/instances/corners/wide-costs") << "9 I" << 18.0;
    }

    void runsAsTabled() {
        QFETCH(QString, steps);
        QFETCH(double, cost);
        const Instance instance =
            readInstance(sourcePath(QTest::currentDataTag() + QString(".csteiner")).toStdString()).instance;
        const Trace trace = runAsSaved(instance);

        QCOMPARE(trace.embedding ? "embedded" : story(trace), steps);
        QCOMPARE(trace.answer.cost, cost);
        QVERIFY(isFeasible(instance, trace.answer));
    }

    void theSmallLessonsHaveTheTabledOptima() {
        for (const auto& [name, optimum] : {std::pair("first-steps", 11.0),
                                            {"integrality-gap", 80.0},
                                            {"case-two", 10.0},
                                            {"three-classes", 9.0},
                                            {"both-cases", 19.0},
                                            {"unlucky-coins", 14.0}})
            QCOMPARE(bruteForceOptimum(lessonNamed(name)), optimum);
    }

    void theRequirementShrinks() {
        std::vector<int> residuals;
        for (const Iteration& step : runAsSaved(lessonNamed("shrinking-requirement")).iterations)
            residuals.push_back(step.residual.front());
        QCOMPARE(residuals, (std::vector{21, 5, 1}));
    }

    void allThreeClassesAppear() {
        const Instance instance = lessonNamed("three-classes");
        const Trace trace = runAsSaved(instance);
        QVERIFY(story(trace).startsWith("7 II"));
        QCOMPARE(groupsIn(instance, trace.iterations[0], GroupClass::G1), "DG");
        QCOMPARE(groupsIn(instance, trace.iterations[0], GroupClass::G2), "CE");
        QCOMPARE(groupsIn(instance, trace.iterations[0], GroupClass::G3), "ABF");
        QCOMPARE(runAsSaved(lessonNamed("case-two")).iterations[0].classes, std::vector(6, GroupClass::G3));
    }

    void unluckyCoinsSometimesFail() {
        const Instance instance = lessonNamed("unlucky-coins");
        int failedRounds = 0;
        for (int seed = 1; seed <= 60; ++seed) {
            const Trace trace = runAsSaved(instance, seed);
            QVERIFY(story(trace).startsWith("10 II"));
            QCOMPARE(trace.iterations[0].coins.size(), 15U);
            for (const Coin& coin : trace.iterations[0].coins)
                QCOMPARE(fractionText(coin.p), trace.tree[coin.node].parent == rootNode ? "4/9" : "1/2");
            if (trace.iterationCount() > 1 && trace.iterations[1].residual == trace.iterations[0].residual)
                ++failedRounds;
        }
        QVERIFY(failedRounds > 0);
    }

    void thresholdsIncludeTheirBoundaries() {
        const FlowBands flow = flowBands({0, 1, 2}, {0.25 - 1e-9, 0.125 - 1e-9, 0.124}, 8);
        QVERIFY(flow == (FlowBands{0.25 - 1e-9, 0.125 - 1e-9, 0.124}));
        QCOMPARE(classify({1 - 1e-9, 1, 0}, 2, 8), GroupClass::G1);
        QCOMPARE(classify({0.9, 0.6 - 1e-9, 0.5}, 2, 8), GroupClass::G3);
        QCOMPARE(classify({0.9, 0.59, 0.51}, 2, 8), GroupClass::G2);
        QCOMPARE(classify({}, 0, 8), GroupClass::Inactive);
        QCOMPARE(chooseCase({GroupClass::G1, GroupClass::Inactive, GroupClass::G2}), RoundingCase::Threshold);
        QCOMPARE(chooseCase({GroupClass::G1, GroupClass::G3, GroupClass::G2}), RoundingCase::Random);
    }

    void lambdaGrowsWithTheLargestGroup() {
        QCOMPARE(defaultLambda(makeInstance(1, 0, {}, {})), 8.0);
        QCOMPARE(defaultLambda(asKMst(makeInstance(64, 0, {}, {}), 1)), 12.0);
    }
};

COVSTEINER_SUITE(ExamplesTest)
#include "examples_test.moc"
