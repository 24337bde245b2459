#include "tests/app/program.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace covsteiner;

namespace {

const QString coinsLesson = "resources/lessons/unlucky-coins.csteiner";

test::Outcome experimentOn(const QString& file, const QString& options) {
    return test::runCovsteiner(QStringList{"experiment", file} + options.split(' '));
}

} // namespace

class ExperimentCommandTest : public QObject {
    Q_OBJECT

private slots:
    void printsTheSameOnAnyNumberOfThreads() {
        for (const QString& file : {coinsLesson, QString("tests/instances/corners/messy-graph.csteiner")}) {
            for (const QString options : {"--runs 40", "--runs 40 --csv", "--runs 5 --sweep"}) {
                const test::Outcome alone = experimentOn(file, options + " --threads 1");
                QCOMPARE(alone.status, 0);
                QVERIFY(alone.out.count('\n') > 9);
                QCOMPARE(experimentOn(file, options + " --threads 5").out, alone.out);
            }
        }
    }

    void eachRowIsWhatSolveGives() {
        const QStringList rows = experimentOn(coinsLesson, "--runs 3 --seed 20 --lambdas 1,2.5 --csv")
                                     .out.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(rows.size(), 1 + 2 * 3);
        QVERIFY(rows[0].startsWith("seed,method,lambda,cost,"));
        QVERIFY(rows.last().startsWith("22,paper,2.5,"));
        for (const QString& row : rows.mid(1)) {
            const QStringList cells = row.split(',');
            QCOMPARE(cells.size(), rows[0].count(',') + 1);
            const QString json = test::runCovsteiner({"solve", coinsLesson, "--json", "--seed", cells[0],
                                                      "--lambda", cells[2]})
                                     .out;
            QCOMPARE(cells[3].toDouble(),
                     QJsonDocument::fromJson(json.toUtf8()).object().value("cost").toDouble());
        }
    }

    void summarizesAnyMethod() {
        const QString text = experimentOn(coinsLesson, "--runs 4 --method exact").out.simplified();
        QVERIFY2(text.contains("Cost 14 14 14 14 0"), qPrintable(text));
        QVERIFY(!text.contains("Iterations"));
    }

    void refusesBadRequests() {
        for (const auto& [options, message] : {std::pair("--runs 0", "--runs"),
                                               {"--lambdas 2,,4", "--lambdas"},
                                               {"--lambdas 0.5", "\"0.5\""},
                                               {"--sweep --lambda 3", "--sweep"},
                                               {"--sweep --method union", "no λ"}}) {
            const test::Outcome outcome = experimentOn(coinsLesson, options);
            QCOMPARE(outcome.status, 2);
            QVERIFY2(outcome.err.contains(message) && outcome.out.isEmpty(), qPrintable(outcome.err));
        }
        QCOMPARE(experimentOn("tests/instances/invalid/out-of-reach.csteiner", "--csv").status, 3);
    }
};

COVSTEINER_SUITE(ExperimentCommandTest)
#include "experiment_command_test.moc"
