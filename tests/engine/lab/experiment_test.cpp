#include "engine/lab/generate.h"
#include "engine/lab/statistics.h"
#include "engine/model/numbers.h"
#include "engine/model/random.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

#include <atomic>

using namespace covsteiner;

namespace {

QStringList binsOf(const std::vector<double>& values, int mostBins) {
    QStringList bins;
    for (const HistogramBin& bin : histogram(values, mostBins))
        bins << QString::fromStdString(bin.label) + ": " + QString::number(bin.count);
    return bins;
}

} // namespace

class ExperimentTest : public QObject {
    Q_OBJECT

private slots:
    void isTheSameOnAnyNumberOfThreads() {
        Instance unrooted = generate("geometric", 2);
        unrooted.root.reset();
        for (const Instance& instance : {generate("three-classes", 1), generate("grid", 1), unrooted}) {
            const Experiment alone = runExperiment(instance, {{.lambda = 2}, 40, 1});
            for (const int threads : {2, 7, 0})
                QVERIFY(runExperiment(instance, {{.lambda = 2}, 40, threads}) == alone);
        }
    }

    void eachRunCanBeRepeated() {
        const Instance instance = generate("case-two", 1);
        for (const Method method : allMethods) {
            const Experiment experiment = runExperiment(
                instance, {{.method = method, .seed = 50, .lambda = 2, .alterations = {{0, 3}}}, 6});
            QCOMPARE(experiment.runs.size(), 6U);
            for (int i = 0; i < 6; ++i) {
                QVERIFY(experiment.optionsOf(i)
                        == SolveOptions({.method = method, .seed = 50 + i, .lambda = 2}));
                const Result result = solve(instance, experiment.optionsOf(i));
                QCOMPARE(experiment.runs[i].cost, result.solution.cost);
                QCOMPARE(experiment.runs[i].iterations(), result.trace ? result.trace->iterationCount() : 0);
            }
        }
    }

    void picksEdgesWithFrequencyXPrime() {
        const Experiment experiment =
            runExperiment(generate("case-two", 1, {{"depth", 3}}), {{.lambda = 2}, 1000});
        const PickStudy picks = experiment.picks.value_or(PickStudy());
        QVERIFY(std::ranges::count_if(picks.edges, [](const EdgeFrequency& e) { return e.scaled < 0.9; })
                >= 7);
        QVERIFY(picks.largestError() > 0 && picks.largestError() < 0.06);
        QVERIFY(!experiment.worstPair);
    }

    void averagesEachPairsStretch() {
        const Experiment experiment = runExperiment(generate("grid", 1), {.runs = 50});
        const double pair = experiment.worstPair.value_or(WorstPair()).meanStretch;
        QVERIFY(pair > summarize(valuesOf(experiment, &RunRecord::meanStretch)).mean);
        QVERIFY(pair < summarize(valuesOf(experiment, &RunRecord::worstStretch)).mean);
    }

    void aLargerLambdaTakesFewerIterations() {
        std::vector<int> progress;
        const Control control{{}, [&](const Progress& p) { progress.push_back(p.done); }};
        const auto sweep = sweepLambda(generate("three-classes", 1), {.runs = 60}, {1, 16}, control);
        QVERIFY(sweep[0].lambda == 1.0 && sweep[1].lambda == 16.0);
        QVERIFY(summarize(valuesOf(sweep[0], &RunRecord::iterations)).mean > 1.5);
        QCOMPARE(summarize(valuesOf(sweep[1], &RunRecord::iterations)).most, 1);
        QVERIFY(std::ranges::is_sorted(progress) && progress.back() == 120);
    }

    void copesWithAwkwardInstances() {
        for (const Instance& instance : test::awkwardInstances()) {
            const Experiment experiment = runExperiment(instance, {.runs = 5});
            const std::vector<double> costs = valuesOf(experiment, &RunRecord::cost);
            QVERIFY(costAtMost(experiment.lowerBound().value_or(0), summarize(costs).least));
            QVERIFY(!histogram(costs).empty());
        }
    }

    void stopsWhenCancelledOrFailing() {
        std::atomic<int> done = 0;
        const Control control{[&] { return done >= 10; }, [&](const Progress& p) { done = p.done; }};
        const Instance instance = generate("case-two", 1);
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 runExperiment(instance, {.runs = mostRuns, .threads = 4}, control));
        QCOMPARE(done.load(), 10);
        QVERIFY_THROWS_EXCEPTION(BadInput, runExperiment(instance, {{.lambda = 0.5}, mostRuns, 4}));
        QVERIFY_THROWS_EXCEPTION(BadInput, runExperiment(instance, {.runs = 0}));
    }

    void summarizes() {
        const Summary summary = summarize({4, 1, 9, 2});
        QCOMPARE(summary.least, 1);
        QCOMPARE(summary.median, 3);
        QCOMPARE(summary.mean, 4.0);
        QCOMPARE(summary.deviation, std::sqrt(38.0 / 3));
        QVERIFY(summarize({0.1, 0.1, 0.1}).deviation == 0);
    }

    void binsHaveSingleValuesOrRoundWidths() {
        QCOMPARE(binsOf({7, 7}, 5), QStringList({"7: 2"}));
        QCOMPARE(binsOf({14, 35, 14, 21}, 5), QStringList({"14: 2", "21: 1", "28: 0", "35: 1"}));
        QCOMPARE(binsOf({11, 19, 20, 38}, 4), QStringList({"10–19: 2", "20–29: 1", "30–39: 1"}));
        QCOMPARE(binsOf({1.1, 1.5, 2.33}, 4), QStringList({"1–1.5: 1", "1.5–2: 1", "2–2.5: 1"}));
    }

    void binsHoldEveryValueAtAnyScale() {
        Random random(1);
        for (int i = 0; i < 300; ++i) {
            const double unit = std::pow(10.0, random.between(-15, 15));
            const double offset = std::pow(10.0, random.between(0, 14));
            std::vector<double> values(random.between(1, 50));
            for (double& value : values)
                value = unit * (offset + random.uniform());
            const std::vector<HistogramBin> bins = histogram(values, 20);
            QVERIFY(bins.size() <= 20 && bins.back().count > 0);
            int total = 0;
            for (const HistogramBin& bin : bins)
                total += bin.count;
            QCOMPARE(total, std::ssize(values));
        }
    }
};

COVSTEINER_SUITE(ExperimentTest)
#include "experiment_test.moc"
