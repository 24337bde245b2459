#include "engine/lab/generate.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"
#include "ui/charts/chart.h"
#include "ui/study/experiments/experiment_dialog.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>

using namespace covsteiner;
using namespace covsteiner::ui;

struct Experimenter {
    ExperimentDialog dialog{nullptr};
    Instance instance;
    Chart* chart = dialog.findChild<Chart*>();
    std::optional<SolveOptions> chosen;

    Experimenter(Instance first, const SolveOptions& options, int runs = 30) : instance(std::move(first)) {
        QObject::connect(&dialog, &ExperimentDialog::runChosen,
                         [this](const SolveOptions& run) { chosen = run; });
        dialog.findChild<QSpinBox*>()->setValue(runs);
        pose(options);
        dialog.show();
    }

    void pose(const SolveOptions& options) {
        dialog.setProblem(std::make_shared<Instance>(instance), options);
    }
    void turnTo(int page) const { dialog.findChild<QTabBar*>()->setCurrentIndex(page); }
    QString caption() const { return dialog.findChild<QLabel*>("caption")->text(); }
    bool isWorking() const { return caption().startsWith("Running"); }

    SolveOptions click(ChartPoint point) {
        QTest::mouseClick(chart, Qt::LeftButton, {}, chart->positionOf(point).toPoint());
        return std::exchange(chosen, std::nullopt).value_or(SolveOptions{.seed = 0});
    }
};

class ExperimentDialogTest : public QObject {
    Q_OBJECT

private slots:
    void aBarOpensARunOfItsKind() {
        Experimenter user(generate("case-two", 1), {.lambda = 1, .alterations = {{0, 1}}});
        user.turnTo(ExperimentDialog::Iterations);
        QTRY_VERIFY(user.chart->isVisible());
        const ChartData data = user.chart->data();
        QVERIFY(data.categories.size() > 2);
        double runs = 0;
        for (int bar = 0; bar < data.categories.size(); ++bar) {
            runs += data.series[0].points[bar].y();
            if (data.series[0].points[bar].y() > 0)
                QCOMPARE(solve(user.instance, user.click({0, bar})).trace.value_or(Trace()).iterationCount(),
                         data.categories[bar].toInt());
        }
        QCOMPARE(runs, 30);
    }

    void keepsResultsExactlyWhileTheyAreTrue() {
        Experimenter user(generate("three-classes", 1), {});
        QTRY_VERIFY(user.chart->isVisible());
        user.instance.vertices[1].label = "renamed";
        user.pose({.seed = 77, .lambda = 8, .alterations = {{0, 1}}});
        QVERIFY(user.chart->isVisible());

        const auto isRedone = [&user](const SolveOptions& options) {
            user.pose(options);
            return user.chart->data().series.empty()
                   && QTest::qWaitFor([&] { return user.chart->isVisible(); });
        };
        QVERIFY(isRedone({.polish = true}));
        QVERIFY(isRedone({}));
        user.instance.settings.lambda = 2;
        QVERIFY(isRedone({}));
        user.instance.edges[0].cost += 1;
        QVERIFY(isRedone({}));
        user.dialog.setProblem(nullptr, {});
        QVERIFY(!user.chart->isVisible());
    }

    void theSweepSurvivesOpeningOneOfItsRuns() {
        Experimenter user(generate("three-classes", 1), {}, 5);
        user.turnTo(ExperimentDialog::Sweep);
        QTRY_VERIFY(user.chart->isVisible());
        const SolveOptions run = user.click({2, 4});
        QVERIFY(run.lambda == usualLambdas()[4]);
        user.pose(run);
        QVERIFY(user.chart->isVisible());
    }

    void canBeCancelledAndRunAgain() {
        Experimenter user(generate("grid", 1), {}, mostRuns);
        auto* cancel = user.dialog.findChild<QPushButton*>("cancel");
        QTRY_VERIFY(cancel->isVisible());
        cancel->click();
        user.pose({.seed = 2});
        QVERIFY(user.caption().startsWith("Cancelled"));
        user.dialog.findChild<QPushButton*>("run")->click();
        QVERIFY(user.isWorking());
    }

    void theGrowthPageDrawsWhatIsChosen() {
        Experimenter user(generate("tree", 1), {}, 3);
        user.turnTo(ExperimentDialog::Families);
        QTRY_VERIFY_WITH_TIMEOUT(user.chart->isVisible(), 60'000);
        QCOMPARE(user.chart->data().categories.join(' '), "8 16 32 64 128");
        QVERIFY2(user.caption().contains("paper 1; randomized 7.9"), qPrintable(user.caption()));
        const ChartData bounds = user.dialog.findChildren<Chart*>().last()->data();
        QCOMPARE(bounds.series.at(0).points.at(0).y(), 4 * 4);
        QCOMPARE(bounds.series.at(1).points.at(0).y(), 4 * 7);

        user.dialog.setProblem(nullptr, {});
        QVERIFY(user.chart->isVisible());
        user.dialog.findChild<QComboBox*>("family")->setCurrentText("Integrality gap");
        for (const char* method : {"paper", "randomized"})
            user.dialog.findChild<QAction*>(method)->setChecked(false);
        QTRY_VERIFY_WITH_TIMEOUT(user.chart->isVisible(), 60'000);
        QCOMPARE(user.caption(), "The optimum is 2 to 64 times the first LP.");
    }

    void saysWhyThereIsNoSolution() {
        const Experimenter user(test::makeInstance(2, 0, {}, {{1, {1}}}), {});
        QTRY_VERIFY(!user.isWorking());
        QVERIFY2(user.caption().contains("A"), qPrintable(user.caption()));
        QVERIFY(!user.chart->isVisible());
    }

    void everyPageSaysSomethingOfEveryMethod() {
        for (const Instance& instance :
             {generate("grid", 1), generate("case-two", 1), test::makeInstance(1, 0, {}, {})}) {
            for (const Method method : {Method::Paper, Method::Exact}) {
                const Experimenter user(instance, {method}, 2);
                for (int page = 0; page <= ExperimentDialog::Stretch; ++page) {
                    user.turnTo(page);
                    QVERIFY(QTest::qWaitFor([&] { return !user.isWorking(); }));
                    QVERIFY(!user.caption().isEmpty() && !user.caption().contains("nan"));
                    QVERIFY(user.dialog.width() <= 1280 && user.dialog.height() <= 690);
                }
                QCOMPARE(user.chart->isVisible(), method == Method::Paper && instance.edgeCount() > 20);
            }
        }
    }
};

COVSTEINER_SUITE(ExperimentDialogTest)
#include "experiment_dialog_test.moc"
