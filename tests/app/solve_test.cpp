#include "engine/io/files.h"
#include "engine/solvers/solve.h"
#include "tests/app/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace covsteiner;
using namespace covsteiner::test;

class SolveCommandTest : public QObject {
    Q_OBJECT

    static QString lesson(const QString& name) { return "resources/lessons/" + name + ".csteiner"; }

    static QString output(const QString& file, const QString& options = {}) {
        return runCovsteiner(QStringList{"solve", file} + options.split(' ', Qt::SkipEmptyParts)).out;
    }

    static QJsonObject json(const QString& file, const QString& options) {
        return QJsonDocument::fromJson(output(file, options).toUtf8()).object();
    }

private slots:
    void tellsAPersonTheRun() {
        const QString text = output(lesson("three-classes"));
        for (const char* part :
             {"λ = 8", "Iteration 1: LP value 7\n", "G1: D needs 1, G needs 1\n",
              "G2: C needs 1, E needs 1\n", "Case II", "└─ ", "\nCost: ", "Lower bound: 7,"})
            QVERIFY2(text.contains(part), qPrintable(text));
        for (const char* part : {"proof", "polish", "embedded"})
            QVERIFY2(!text.contains(part), qPrintable(text));
    }

    void givesEachGroupsTreeAndMoats() {
        const QJsonObject result = json(lesson("k-mst"), "--method garg --json --trace");
        QVERIFY(!result.contains("trace") && result["parts"].toArray().size() == 1);
        const QJsonObject part = result["parts"][0].toObject();
        QCOMPARE(part["group"], 0);
        QCOMPARE(part["cost"], 8);
        QCOMPARE(part["edges"], result["edges"]);
        QCOMPARE(part["lower_bound"], result["lower_bound"]);
        // g and h are 1 apart, so the moat of each is half as wide.
        QVERIFY(part["moats"].toArray().contains(QJsonObject{{"vertices", QJsonArray{"g"}}, {"y", 0.5}}));
        QVERIFY(output(lesson("k-mst"), "--method garg").contains("Group V needs 5: its tree costs 8"));
    }

    void labelsWhatDepartsFromThePaper() {
        QVERIFY(output(lesson("three-classes"), "--lambda 4").contains("the proof does not apply"));
        QVERIFY(output(lesson("three-classes"), "--polish").contains("Cost before polishing"));
        QVERIFY(output("tests/instances/formats/steiner.stp").contains("embedded in a random tree"));
    }

    void listsATreeThatIsTooDeepToDraw() {
        std::string path;
        for (int v = 0; v < 30; ++v)
            path += std::to_string(v) + ' ' + std::to_string(v + 1) + " 2\n";
        const QTemporaryDir folder;
        writeFile(folder.filePath("path.txt").toStdString(), path);
        const QString text = output(folder.filePath("path.txt"), "--k 31 --root 0");
        QVERIFY2(text.contains("\n  29 ─ 30 (2) [all]\n") && text.contains("Cost: 60, proven optimal"),
                 qPrintable(text));
    }

    void printsTheEnginesTraceExactly() {
        const QString file = lesson("unlucky-coins");
        const Result result = solve(readInstance(sourcePath(file).toStdString()).instance, {.seed = 5});
        const Trace& trace = result.trace.value();
        const QJsonObject printed = json(file, "--json --trace --seed 5");
        QCOMPARE(printed["method"], "paper");
        QCOMPARE(printed["root"], "r");
        QCOMPARE(printed["polished"], false);
        QCOMPARE(printed["cost"], result.solution.cost);
        QCOMPARE(printed["lower_bound"], result.lowerBound.value());
        QCOMPARE(printed["edges"].toArray().size(), std::ssize(result.solution.edges));
        QCOMPARE(printed["trace"]["lambda"], 2);
        QCOMPARE(printed["trace"]["tree"].toArray().size(), trace.tree.size());
        QCOMPARE(
            printed["trace"]["tree"][0],
            QJsonObject({{"parent", QJsonValue()}, {"cost", 0}, {"vertex", "r"}, {"group", QJsonValue()}}));
        QCOMPARE(printed["trace"]["iterations"].toArray().size(), trace.iterationCount());

        const QJsonValue first = printed["trace"]["iterations"][0];
        const Iteration& expected = trace.iterations[0];
        const Coin& coin = expected.coins.at(0);
        QCOMPARE(first["case"], "II");
        QCOMPARE(first["classes"][0], "G2");
        QCOMPARE(first["residual"][0], 1);
        QCOMPARE(first["paid"], expected.paid);
        QCOMPARE(first["picked"].toArray().size(), std::ssize(expected.picked));
        QCOMPARE(first["coins"][0].toObject(),
                 QJsonObject({{"node", coin.node}, {"p", coin.p}, {"draw", coin.draw}}));
        for (NodeId n = 0; n < trace.tree.size(); ++n)
            QVERIFY(first["x"][n].toDouble(-1) == expected.x[n]);
        QVERIFY(!json(file, "--json").contains("trace"));
    }

    void givesTheSameBytesForTheSameSeed() {
        const QString options = "--trace --seed 18446744073709551615";
        const QString first = output(lesson("unlucky-coins"), options);
        QVERIFY(first.contains("\"seed\": 18446744073709551615,"));
        QCOMPARE(output(lesson("unlucky-coins"), options), first);
        QVERIFY(json(lesson("unlucky-coins"), options)["trace"]
                != json(lesson("unlucky-coins"), "--trace --seed 2")["trace"]);
    }

    void changesTheRootAndPosesKMst() {
        QCOMPARE(json(lesson("first-steps"), "--json --root h2")["root"], "h2");
        QCOMPARE(json("tests/instances/formats/towns.graphml", "--json --root Genève")["root"], "n1");
        QCOMPARE(json(lesson("first-steps"), "--json --k 1")["vertices"].toArray(), QJsonArray{"r"});
        QCOMPARE(json(lesson("first-steps"), "--json --k 10")["cost"], 18);
        QCOMPARE(json(lesson("first-steps"), "--json --k 3 --unrooted --method exact")["cost"], 2);
    }

    void keepsRemarksOutOfTheJson() {
        const Outcome outcome =
            runCovsteiner({"solve", "tests/instances/corners/messy-graph.csteiner", "--json"});
        QVERIFY(QJsonDocument::fromJson(outcome.out.toUtf8()).isObject());
        QVERIFY(outcome.err.contains("messy-graph.csteiner: note: Dropped 1 loop"));
    }

    void namesTheCulpritOfAnInvalidFile_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("culprit");
        QTest::newRow("negative-cost") << 2 << R"(edge from "r" to "a")";
        QTest::newRow("unknown-member") << 2 << R"("ghost")";
        QTest::newRow("requirement-too-high") << 3 << R"(Group "A")";
        QTest::newRow("out-of-reach") << 3 << R"(Group "A")";
    }

    void namesTheCulpritOfAnInvalidFile() {
        QFETCH(int, status);
        QFETCH(QString, culprit);
        const QString file = QString("tests/instances/invalid/%1.csteiner").arg(QTest::currentDataTag());
        const Outcome outcome = runCovsteiner({"solve", file});
        QCOMPARE(outcome.status, status);
        QCOMPARE(outcome.out, "");
        QVERIFY2(outcome.err.contains(file + ": ") && outcome.err.contains(culprit), qPrintable(outcome.err));
    }
};

COVSTEINER_SUITE(SolveCommandTest)
#include "solve_test.moc"
