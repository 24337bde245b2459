#include "engine/lab/generate.h"
#include "engine/lab/reduction.h"
#include "engine/model/errors.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

using namespace covsteiner;

class ReductionTest : public QObject {
    Q_OBJECT

private slots:
    void keepsTheOptimum() {
        for (int seed = 1; seed <= 100; ++seed) {
            const Instance before =
                test::randomInstance({.vertices = 8, .extraEdges = seed % 4, .largestRequirement = 1}, seed);
            const int requirement = 1 + seed % 5;
            const Instance after = withFreeLeaves(before, requirement);
            QCOMPARE(after.vertexCount(), before.vertexCount() + requirement - 1);
            for (const Group& group : after.groups)
                QCOMPARE(group.requirement, requirement);
            QCOMPARE(test::bruteForceOptimum(after), test::bruteForceOptimum(before));
        }
    }

    void findsFreeNamesAndPlaces() {
        Instance before = generate("grid", 1, {{"rows", 5}, {"columns", 5}, {"requirement", 1}});
        before.vertices[3].id = "f2";
        for (const VertexId root : {0, 12}) {
            before.root = root;
            const Instance after = withFreeLeaves(before, 7);
            for (VertexId leaf = before.vertexCount(); leaf < after.vertexCount(); ++leaf) {
                QVERIFY(findVertex(after, after.vertices[leaf].id) == leaf);
                const Point place = after.vertices[leaf].position.value_or(Point());
                for (VertexId v = 0; v < leaf; ++v) {
                    const Point other = after.vertices[v].position.value_or(place);
                    QVERIFY(std::hypot(place.x - other.x, place.y - other.y) > 35);
                }
            }
        }
    }

    void refusesOtherInstances() {
        Instance instance = test::makeInstance(3, 0, {{0, 1, 1}, {1, 2, 1}}, {{1, {1, 2}}});
        QVERIFY_THROWS_EXCEPTION(BadInput, withFreeLeaves(instance, 0));
        QVERIFY_THROWS_EXCEPTION(BadInput, withFreeLeaves(withFreeLeaves(instance, 2), 3));
        instance.root.reset();
        QVERIFY_THROWS_EXCEPTION(BadInput, withFreeLeaves(instance, 2));
    }
};

COVSTEINER_SUITE(ReductionTest)
#include "reduction_test.moc"
