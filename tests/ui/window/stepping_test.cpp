#include "engine/model/numbers.h"
#include "tests/ui/window/shown_window.h"
#include "ui/charts/chart.h"
#include "ui/panels/side_views.h"
#include "ui/panels/timeline.h"
#include "ui/window/course.h"

#include <QAbstractButton>
#include <QComboBox>

using namespace covsteiner;
using namespace covsteiner::ui;
using test::ShownWindow;

class SteppingTest : public QObject {
    Q_OBJECT

    static QString binned(ShownWindow& window) {
        auto* bins = window.shown<StripView>();
        bins->repaint();
        QString letters;
        for (const GroupSpot& spot : bins->spots())
            letters += window.playback().story().groups()[spot.group].letter;
        return letters;
    }

    static QRectF coveredArea(const Placement& placement) {
        QRectF covered;
        for (const int n : placement.nodes)
            covered |=
                QRectF(placement.centers[n], QSizeF(0, 0)) + QMarginsF(1, 1, 1, 1) * 1.5 * placement.radii[n];
        for (const PlacedOrnament& placed : placement.ornaments)
            covered |= placed.block;
        for (const PlacedLabel& label : placement.labels)
            covered |= label.box;
        return covered;
    }

    /// What is wrong with a placed picture, if anything.
    static QString clutterIn(const PictureView& view) {
        const Placement& placement = view.placement();
        if (placement.leftOut > 0 && view.picture().nodes.size() < 48)
            return QString::number(placement.leftOut) + " labels found no room";
        if (!placement.nodes.empty()
            && (placement.sizes.text < 13 || !QRectF(view.rect()).contains(coveredArea(placement))))
            return "too small, or cut off";
        std::vector<QRectF> boxes;
        for (const PlacedLabel& label : placement.labels)
            boxes.push_back(label.box);
        for (const PlacedOrnament& placed : placement.ornaments)
            boxes.push_back(placed.block);
        for (std::size_t i = 0; i < boxes.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (boxes[i].intersects(boxes[j]))
                    return "labels overlap";
        return {};
    }

private slots:
    void theArrowStartsTheExampleFromTheStartPage() {
        ShownWindow window;
        QCOMPARE(window.page(), MainWindow::Page::Lessons);
        window.press(Qt::Key_Right);
        window.settle();
        QCOMPARE(window.page(), MainWindow::Page::Run);
        QVERIFY(window.told().startsWith("The working tree"));
    }

    void aThumbnailOpensItsLessonAndTheNextOneFollows() {
        ShownWindow window;
        QTest::mouseClick(window.findChild<QAbstractButton*>("lesson3"), Qt::LeftButton);
        QVERIFY(window.document().instance() == test::lessonNamed("integrality-gap"));
        QVERIFY(window.told("note").startsWith("Aim: see why one LP is not enough."));
        window.trigger("Next Lesson");
        QVERIFY(window.document().instance() == test::lessonNamed("shrinking-requirement"));
        QCOMPARE(course().size(), test::instanceFiles("resources/lessons").size());
    }

    void everyViewFollowsTheKeys() {
        ShownWindow window("three-classes");
        window.press(Qt::Key_Right, 3);
        QVERIFY(window.told().contains("The cheapest fractional tree costs 7."));
        QCOMPARE(window.values(), "4/9 1/9 1/9 4/9 2/9 1/9 2/9");
        QCOMPARE(binned(window), "");
        window.press(Qt::Key_PageDown);
        QCOMPARE(binned(window), "DGCEABF");
        QVERIFY(sameCost(window.groupStates().groups[3].flow->thick, 8.0 / 9));
        window.press(Qt::Key_Right);
        QVERIFY(window.told().contains("G₁ holds 2 of 7 active groups, fewer than half: Case II."));
        window.press(Qt::Key_Right);
        QCOMPARE(window.values(), "1 8/9 8/9 1 1 8/9 1");
        window.press(Qt::Key_Right);
        QCOMPARE(window.values(), "- 8/9 8/9 - - 8/9 -");
        window.press(Qt::Key_Left, 2);
        window.press(Qt::Key_PageUp);
        QCOMPARE(test::stepOf(window.playback()).kind, StepKind::Classes);
        window.press(Qt::Key_End);
        QTRY_VERIFY(window.told().contains("The optimum is 9,"));
        window.press(Qt::Key_Home);
        QCOMPARE(window.playback().index(), 0);
    }

    void theChartsKeepStepWithTheTimeline() {
        ShownWindow window("shrinking-requirement");
        window.shown<QTabWidget>()->setCurrentIndex(1);
        window.press(Qt::Key_Right, 3, Qt::ShiftModifier);
        QVERIFY(window.told().startsWith("Iteration 3 · What is left\nA still needs 1 member."));
        QCOMPARE(window.shown<Chart>("residualChart")->data().series[0].points,
                 (std::vector<QPointF>{{0, 21}, {1, 5}, {2, 1}}));
        QCOMPARE(window.shown<Chart>("costChart")->data().series[1].points,
                 (std::vector<QPointF>{{0, 16}, {1, 40}}));
        window.press(Qt::Key_Left, 1, Qt::ShiftModifier);
        QCOMPARE(window.shown<Chart>("costChart")->data().series[0].points, (std::vector<QPointF>{{0, 41}}));
    }

    void theTimelineIsMarkedAndScrubs() {
        ShownWindow window("both-cases");
        auto* timeline = window.shown<Timeline>();
        QStringList captions;
        for (const Timeline::Part& part : timeline->parts())
            captions << part.captions.front();
        QCOMPARE(captions.join(" | "), "Start | Iteration 1 · Case I | Iteration 2 · Case II | End");
        QTest::mousePress(timeline, Qt::LeftButton, {}, {timeline->width() / 3, 10});
        QCOMPARE(test::stepOf(window.playback()).iteration, 0);
        QTest::mouseMove(timeline, {timeline->width() - 2, 10});
        QTest::mouseRelease(timeline, Qt::LeftButton);
        QCOMPARE(test::stepOf(window.playback()).kind, StepKind::Result);
    }

    void playRunsToTheEndAndStops() {
        ShownWindow window("first-steps");
        window.findChild<QComboBox*>("speed")->setCurrentText("8×");
        window.press(Qt::Key_End);
        window.press(Qt::Key_Left, 2);
        window.press(Qt::Key_P);
        QCOMPARE(window.findChild<QAction*>("Play")->text(), "Pause");
        QTRY_COMPARE(test::stepOf(window.playback()).kind, StepKind::Result);
        QCOMPARE(window.findChild<QAction*>("Play")->text(), "Play");
    }

    void aFanOfLikeEdgesIsLabelledOnce() {
        ShownWindow window("shrinking-requirement");
        window.stepTo(StepKind::Lp);
        QStringList shared;
        for (const PlacedLabel& label : window.canvas().placement().labels)
            if (label.kind == PlacedLabel::Kind::Value)
                shared << QString::number(label.edges) + " × " + label.text;
        shared.sort();
        QCOMPARE(shared, (QStringList{"1 × 5/21", "16 × 1 each", "21 × 5/21 each"}));
    }

    void theGraphAndItsTreeAreLinked() {
        ShownWindow window("general-graph");
        window.stepTo(StepKind::WorkingTree);
        QTest::mouseClick(&window.canvas(), Qt::LeftButton, {},
                          window.canvas().placement().centers[1].toPoint());
        const std::vector<PictureNode>& nodes = window.canvas(Pane::Tree).picture().nodes;
        QCOMPARE(std::ranges::count(nodes, true, &PictureNode::lit), 1);
        QCOMPARE(std::ranges::find(nodes, true, &PictureNode::lit)->name, "a");
        window.press(Qt::Key_Escape);
        QVERIFY(std::ranges::none_of(window.canvas(Pane::Tree).picture().nodes, &PictureNode::lit));
    }

    void presentingLeavesTheCanvasTheBinsAndOneSentence() {
        ShownWindow window("three-classes");
        window.press(Qt::Key_F5);
        QVERIFY(window.isFullScreen());
        QVERIFY(!window.shown<BodyView>() && !window.shown<Timeline>());
        window.press(Qt::Key_PageDown, 4);
        QCOMPARE(
            window.told("caption"),
            "Iteration 1 · Sort the groups\nD and G are in G₁; C and E are in G₂; A, B and F are in G₃.");
        QCOMPARE(binned(window), "DGCEABF");
        window.press(Qt::Key_Escape);
        QVERIFY(!window.isFullScreen() && window.shown<Timeline>());
    }

    void everyStepOfEveryLessonIsFitToProject() {
        ShownWindow window;
        for (int lesson = 0; lesson < std::ssize(course()); ++lesson) {
            window.openLesson(lesson);
            window.settle();
            std::vector<QPointF> places;
            QSize size;
            for (int i = 0; i < window.playback().story().stepCount(); ++i, window.press(Qt::Key_Right)) {
                const QString where = QString("Lesson %1, step %2: ").arg(lesson + 1).arg(i + 1);
                for (const Pane pane : {Pane::Graph, Pane::Tree})
                    if (window.canvas(pane).isVisible())
                        QCOMPARE(where + clutterIn(window.canvas(pane)), where);
                // Only another share of the canvas may move them.
                const bool resized = std::exchange(size, window.canvas().size()) != window.canvas().size();
                QVERIFY2(std::exchange(places, window.canvas().placement().centers)
                                 == window.canvas().placement().centers
                             || resized,
                         qPrintable(where + "the vertices moved"));
                for (const char* block : {"narration", "note"})
                    QVERIFY2(window.shown<TextBlock>(block)->shrinkage() > 0.84, qPrintable(where + block));
            }
        }
        QCOMPARE(window.size(), QSize(1280, 720));
    }
};

COVSTEINER_SUITE(SteppingTest)
#include "stepping_test.moc"
