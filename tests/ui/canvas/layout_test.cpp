#include "engine/model/random.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"
#include "ui/canvas/layout.h"

#include <QLineF>

#include <cmath>

using namespace covsteiner;
using namespace covsteiner::ui;

class LayoutTest : public QObject {
    Q_OBJECT

    static double closestPair(const std::vector<QPointF>& places) {
        double closest = 1e18;
        for (std::size_t i = 0; i < places.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                closest = std::min(closest, QLineF(places[i], places[j]).length());
        return closest;
    }

private slots:
    void tidyTreesKeepApartAndNeverCross() {
        for (int seed = 0; seed < 50; ++seed) {
            Random random(seed);
            std::vector<int> parents{-1};
            for (int n = 1; n < 60; ++n)
                parents.push_back(random.below(n));
            const std::vector<QPointF> places = tidyTree(parents, 1.5);
            QVERIFY(closestPair(places) >= layoutSpacing - 1e-6);
            for (int a = 1; a < 60; ++a)
                for (int b = 1; b < 60; ++b)
                    if (places[a].y() == places[b].y() && places[parents[a]].x() < places[parents[b]].x())
                        QVERIFY(places[a].x() < places[b].x());
        }
    }

    void everyVertexGetsAPlaceOfItsOwn() {
        std::vector<Instance> instances = test::awkwardInstances();
        for (int seed = 0; seed < 60; ++seed)
            instances.push_back(test::smallInstance(seed));
        instances.push_back(test::randomInstance({.vertices = 400, .extraEdges = 300, .strays = 5}, 1));
        for (const Instance& instance : instances) {
            const std::vector<QPointF> places = automaticLayout(instance);
            QCOMPARE(places.size(), instance.vertices.size());
            QVERIFY(std::ranges::all_of(places, [](QPointF at) { return std::isfinite(at.x() + at.y()); }));
            QVERIFY2(closestPair(places) >= 0.25 * layoutSpacing, qPrintable(QString::number(places.size())));
            QVERIFY(places == automaticLayout(instance));
        }
    }

    void theUsersPositionsAreKept() {
        Instance instance = test::randomInstance({.vertices = 12, .extraEdges = 4, .strays = 2}, 3);
        instance.vertices[0].position = Point{0.5, -7};
        instance.vertices[5].position = instance.vertices[6].position = Point{3, 2};
        const std::vector<QPointF> places = vertexPositions(instance);
        QCOMPARE(places[0], QPointF(0.5, -7));
        QCOMPARE(places[5], QPointF(3, 2));
        QVERIFY(closestPair(places) > 0);
    }
};

COVSTEINER_SUITE(LayoutTest)
#include "layout_test.moc"
