#include "engine/model/errors.h"
#include "engine/model/solution.h"
#include "engine/model/validation.h"
#include "tests/support/suite.h"

using namespace covsteiner;

class ValidationTest : public QObject {
    Q_OBJECT

    static Instance twoPieces() {
        return {.root = 0,
                .vertices = {{"r"}, {"a"}, {"x"}, {"y"}},
                .edges = {{0, 1, 1}, {2, 3, 1}},
                .groups = {{"A", 1, {1, 2}}}};
    }

private slots:
    void acceptsMembersOutOfReachThatAreNotNeeded() { QVERIFY(findProblems(twoPieces()).empty()); }

    void pointsAtTheMembersCutOff() {
        Instance instance = twoPieces();
        instance.groups[0].requirement = 2;
        const Problem problem = findProblems(instance).at(0);
        QCOMPARE(problem.message,
                 R"(Group "A" needs 2 members, but the root "r" can reach only 1: no path leads to "x".)");
        QCOMPARE(problem.vertices, std::vector<VertexId>{2});
        QVERIFY_THROWS_EXCEPTION(Infeasible, requireSolvable(instance));
    }

    void needsOnePieceThatServesEveryGroup() {
        Instance instance = twoPieces();
        instance.root.reset();
        instance.groups.push_back({"B", 1, {3}});
        QCOMPARE(viableRoots(instance), (std::vector<bool>{false, false, true, true}));
        instance.groups.push_back({"C", 1, {0}});
        QCOMPARE(findProblems(instance).at(0).kind, Problem::Kind::NoCommonComponent);
    }

    void refusesBadCosts() {
        for (const double cost : {-1.0, 1e200, std::nan("")}) {
            Instance instance = twoPieces();
            instance.edges[1].cost = cost;
            QCOMPARE(findProblems(instance).at(0).edge, 1);
            QVERIFY_THROWS_EXCEPTION(BadInput, requireSolvable(instance));
        }
    }

    void judgesSolutions() {
        const Instance instance = twoPieces();
        QVERIFY(isFeasible(instance, makeSolution(instance, {0}, 0)));
        QVERIFY(!isFeasible(instance, makeSolution(instance, {}, 0)));
        QVERIFY(!isFeasible(instance, makeSolution(instance, {1}, 2)));
        QVERIFY(!isFeasible(instance, makeSolution(instance, {0, 1}, 0)));
    }
};

COVSTEINER_SUITE(ValidationTest)
#include "validation_test.moc"
