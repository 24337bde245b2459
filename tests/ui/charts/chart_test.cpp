#include "tests/support/suite.h"
#include "ui/base/appearance.h"
#include "ui/base/text.h"
#include "ui/charts/chart.h"
#include "ui/charts/detail/frame.h"

#include <QSignalSpy>
#include <QXmlStreamReader>

using namespace covsteiner::ui;
using Kind = Series::Kind;

namespace {

ChartData mixedChart(double unit = 1) {
    return {.title = "Cost",
            .xTitle = "Iteration",
            .yTitle = "Cost",
            .categories = {"1", "2", "3"},
            .series = {{Kind::Bars, "Paid", Qt::red, {{0, 18 * unit}, {1, 40 * unit}, {2, 0}}},
                       {Kind::Bars, "LP value", Qt::blue, {{0, 41 * unit}, {1, 61 * unit}}},
                       {Kind::Line, "So far", Qt::darkGreen, {{0, 70 * unit}, {2, 96 * unit}}},
                       {Kind::Points, "Seen", Qt::magenta, {{2, 30 * unit}}}}};
}

QColor colorAt(const Chart& chart, QPointF at) {
    const QImage image = chart.toImage();
    return image.pixelColor((at * image.devicePixelRatio()).toPoint());
}

} // namespace

class ChartTest : public QObject {
    Q_OBJECT

private slots:
    void drawsEachValueWhereItsAxesSay() {
        Chart chart;
        for (const double unit : {1.0, 1e-15, 1e15}) {
            for (const QSize size : {QSize(400, 190), QSize(900, 500)}) {
                chart.resize(size);
                chart.setData(mixedChart(unit));
                QCOMPARE(colorAt(chart, chart.positionOf({0, 1}) + QPointF(0, 2)), Qt::red);
                QVERIFY(colorAt(chart, chart.positionOf({0, 1}) - QPointF(0, 2)) != Qt::red);
                QCOMPARE(colorAt(chart, chart.positionOf({1, 0}) + QPointF(0, 2)), Qt::blue);
                QCOMPARE(colorAt(chart, chart.positionOf({2, 1}) + QPointF(0, 3)), Qt::darkGreen);
                QCOMPARE(colorAt(chart, chart.positionOf({3, 0})), Qt::magenta);
            }
        }
    }

    void placesBarsByTheirX() {
        Chart chart;
        chart.resize(400, 190);
        chart.setData({.series = {{Kind::Bars, {}, Qt::red, {{102.5, 3}, {107.5, 1}, {122.5, 2}}}}});
        for (int p = 0; p < 3; ++p)
            QCOMPARE(colorAt(chart, chart.positionOf({0, p}) + QPointF(0, 3)), Qt::red);
    }

    void writesBarValuesOnlyWhereTheyFit() {
        Chart chart;
        chart.resize(400, 190);
        ChartData data{.series = {{Kind::Bars, {}, {}, {{0, 1234}}}}, .barValues = true};
        chart.setData(data);
        QVERIFY(chart.toSvg().contains(">1234<"));
        for (int x = 1; x < 30; ++x)
            data.series[0].points.emplace_back(x, 1);
        chart.setData(data);
        QVERIFY(!chart.toSvg().contains(">1234<"));
    }

    void largeTextLeavesRoomForTheData() {
        const ChartData data = mixedChart();
        for (const double textSize : {15, 30})
            QVERIFY(ChartFrame(data, {0, 0, 400, 190}, textSize).plotArea().height() > 60);
    }

    void forgetsOldSeries() {
        Chart used;
        Chart fresh;
        used.setData(mixedChart());
        const QImage before = used.toImage();
        for (Chart* chart : {&used, &fresh})
            chart->setData({.series = {{Kind::Line, "A", Qt::red, {{1, 2}, {2, 0}}}}});
        QVERIFY(used.toImage() != before);
        QCOMPARE(used.toImage(), fresh.toImage());
    }

    void reportsClicksAndKeys() {
        Chart chart;
        chart.setData(mixedChart());
        const QSignalSpy spy(&chart, &Chart::clicked);
        QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.positionOf({1, 1}).toPoint() + QPoint(0, 20));
        QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.positionOf({0, 2}).toPoint());
        QTest::keyClick(&chart, Qt::Key_Right);
        QTest::keyClick(&chart, Qt::Key_Right);
        QTest::keyClick(&chart, Qt::Key_Return);
        QCOMPARE(QList<QVariantList>(spy), (QList<QVariantList>{{1, 1}, {0, 1}}));
    }

    void ticksAreRoundAndDoNotCollide() {
        const ChartData whole{.series = {{Kind::Line, {}, {}, {{1, 1}, {2, 2}}}}, .wholeY = true};
        QCOMPARE(verticalScale(whole, 300, 14).ticks.size(), 3U);
        QCOMPARE(horizontalScale(whole, 300, 14).ticks.size(), 2U);
        for (const double low : {0.0, 1e-9, 0.3, 33703886.0}) {
            const ChartData data{.series = {{Kind::Line, {}, {}, {{low, 1}, {1.001 * low, 2}}}}};
            const Scale x = horizontalScale(data, 340, 14);
            QVERIFY(x.ticks.size() >= 2);
            const double room = 340 * (x.share(x.ticks[1].value) - x.share(x.ticks[0].value));
            QVERIFY(x.ticks[0].label != x.ticks[1].label && textWidth(x.ticks[1].label, 14) < room);
        }
    }

    void textStaysTextInSvg() {
        const QString awkward = "<b>A</b> & B";
        Chart chart;
        chart.setData({awkward, awkward, awkward, {awkward}, {{Kind::Bars, awkward, {}, {{0, 1}}}}});
        QXmlStreamReader xml(chart.toSvg());
        int seen = 0;
        while (!xml.atEnd()) {
            xml.readNext();
            QVERIFY(xml.name() != u"image");
            seen += xml.isCharacters() && xml.text() == awkward ? 1 : 0;
        }
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
        QCOMPARE(seen, 6);
    }

    void followsTheTheme() {
        Chart chart;
        Appearance::instance().setDark(true);
        QCOMPARE(colorAt(chart, {1, 1}), Theme::dark().paper);
        Appearance::instance().setDark(false);
        QCOMPARE(colorAt(chart, {1, 1}), Theme::light().paper);
    }
};

COVSTEINER_SUITE(ChartTest)
#include "chart_test.moc"
