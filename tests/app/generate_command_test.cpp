#include "engine/io/files.h"
#include "engine/lab/generate.h"
#include "engine/lab/reduction.h"
#include "tests/app/program.h"

#include <QTemporaryDir>

using namespace covsteiner;
using test::runCovsteiner;

class GenerateCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString out_ = folder_.filePath("made.csteiner");

    Instance made() const { return readInstance(out_.toStdString()).instance; }

private slots:
    void theCommandInTheNotesMakesTheInstanceAgain() {
        const QString help = runCovsteiner({"generate", "--help"}).out;
        for (const Family& family : families()) {
            const SizeParameter& size = family.parameters[0];
            const Instance wanted = generate(family.name, 9, {{size.name, size.usual + 1}});
            const QString command = QString::fromStdString(wanted.notes).section("Made by: covsteiner ", 1);
            QCOMPARE(runCovsteiner(command.split(' ') << "-o" << out_).status, 0);
            QVERIFY(made() == wanted);
            QVERIFY(help.contains(QString::fromStdString(family.name + ": ")));
        }
    }

    void reducesAFile() {
        const QString from = test::sourcePath("resources/lessons/case-two.csteiner");
        QCOMPARE(runCovsteiner({"generate", "free-leaves", "--from", from, "--requirement", "4", "-o", out_})
                     .status,
                 0);
        QVERIFY(made() == withFreeLeaves(readInstance(from.toStdString()).instance, 4));
    }

    void refusesAndWritesNothing_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("message");
        QTest::newRow("kind") << "case-tw"
                              << "Did you mean \"case-two\"";
        QTest::newRow("foreign size") << "grid --hubs 9"
                                      << "rows, columns";
        QTest::newRow("range") << "staircase --iterations 9"
                               << "from 2 to 6";
        QTest::newRow("stray file") << "tree --from x.csteiner"
                                    << "only with the kind free-leaves";
        QTest::newRow("no file") << "free-leaves --requirement 2"
                                 << "needs --from";
        QTest::newRow("not unit")
            << "free-leaves --requirement 2 --from resources/lessons/integrality-gap.csteiner"
            << "integrality-gap.csteiner: Group \"A\" has requirement 8";
    }

    void refusesAndWritesNothing() {
        QFETCH(QString, words);
        QFETCH(QString, message);
        QFile::remove(out_);
        const test::Outcome outcome = runCovsteiner(("generate " + words).split(' ') << "-o" << out_);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.err.contains(message), qPrintable(outcome.err));
        QVERIFY(!QFile::exists(out_));
    }
};

COVSTEINER_SUITE(GenerateCommandTest)
#include "generate_command_test.moc"
