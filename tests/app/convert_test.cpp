#include "engine/io/files.h"
#include "tests/app/program.h"

#include <QTemporaryDir>

using namespace covsteiner;
using namespace covsteiner::test;

class ConvertCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void goesThroughGraphMlAndDotUnchanged() {
        QString from = sourcePath("tests/instances/corners/awkward-text.csteiner");
        const Instance original = readInstance(from.toStdString()).instance;
        for (const char* name : {"Zürich.graphml", "b.dot", "c.csteiner"}) {
            QCOMPARE(runCovsteiner({"convert", from, folder_.filePath(name)}).status, 0);
            from = folder_.filePath(name);
        }
        QVERIFY(readInstance(from.toStdString()).instance == original);
    }

    void followsItsOptions() {
        const QString out = folder_.filePath("roads.csteiner");
        const Outcome outcome = runCovsteiner({"convert", "tests/instances/formats/roads.csv", out, "--cost",
                                               "toll", "--nodes", "tests/instances/formats/roads-nodes.csv",
                                               "--group-by", "country", "--root", "Bern"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.out, "");
        const Instance instance = readInstance(out.toStdString()).instance;
        QCOMPARE(instance.edges.at(0).cost, 40);
        QCOMPARE(instance.groups.at(1).name, "DE");
        QCOMPARE(instance.vertices.at(instance.root.value()).id, "Bern");
    }

    void convertsAnInfeasibleInstanceAndSaysWhatIsLost() {
        const Outcome outcome = runCovsteiner(
            {"convert", "tests/instances/invalid/requirement-too-high.csteiner", folder_.filePath("a.stp")});
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.err.contains("a.stp: note: STP cannot hold requirements above 1"));
    }

    void writesNothingWhenItFails() {
        const auto status = [&](const QString& in, const QString& out) {
            return runCovsteiner({"convert", "tests/instances/" + in + ".csteiner", folder_.filePath(out)})
                .status;
        };
        QCOMPARE(status("invalid/negative-cost", "bad.dot"), 2);
        QCOMPARE(status("version-1", "bad.xlsx"), 2);
        QCOMPARE(status("version-1", "bad/a.dot"), 1);
        QCOMPARE(QDir(folder_.path()).entryList({"bad*"}), QStringList());
    }
};

COVSTEINER_SUITE(ConvertCommandTest)
#include "convert_test.moc"
