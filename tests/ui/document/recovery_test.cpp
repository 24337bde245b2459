// The test program starts itself to play the program that is killed.
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"
#include "tests/ui/document/filing.h"

#include <QProcess>
#include <QStandardPaths>

#include <cstdio>

using namespace covsteiner;
using namespace covsteiner::test;
using ui::Recovery;

class RecoveryTest : public QObject {
    Q_OBJECT

    static Instance unsavedWork() {
        Instance instance = smallInstance(6);
        instance.notes = "An hour’s work";
        return instance;
    }

    static int backupCount() {
        return static_cast<int>(QDir(Recovery::folder()).entryList({"*.csteiner"}).size());
    }

    /// Returns once the victim has a backup of unsavedWork(), as a document with this path.
    static bool startVictim(QProcess& victim, const QString& path) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("VICTIM_DATA_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
        environment.insert("VICTIM_PATH", path);
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"recovery_test"});
        QByteArray said;
        while (!said.contains("backed up") && victim.waitForReadyRead())
            said += victim.readAllStandardOutput();
        return said.contains("backed up");
    }

    static bool crashWith(const QString& path) {
        QProcess victim;
        const bool started = startVictim(victim, path);
        victim.kill();
        return victim.waitForFinished() && started;
    }

    static bool offer(Filing& filing, std::deque<Answers::Answer> replies) {
        const Answers answers(std::move(replies));
        filing.files.offerRecovery();
        return answers.allGiven();
    }

    /// Never returns: it is killed, or else gives up after a minute.
    static void playTheVictim() {
        // It will not live to remove its own temporary home.
        QDir().rmdir(qEnvironmentVariable("XDG_DATA_HOME"));
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
            qputenv(variable, qgetenv("VICTIM_DATA_HOME"));
        Filing filing;
        filing.document.reset(smallInstance(6), {}, qEnvironmentVariable("VICTIM_PATH"));
        filing.setNotes(unsavedWork().notes);
        if (QTest::qWaitFor([] { return backupCount() > 0; }, 30000))
            std::puts("backed up");
        std::fflush(stdout);
        QTest::qWait(60000);
        std::_Exit(1);
    }

private slots:
    void initTestCase() {
        // Where the system ignores XDG_DATA_HOME, keep away from real backups in another way.
        QStandardPaths::setTestModeEnabled(
            !Recovery::folder().startsWith(qEnvironmentVariable("XDG_DATA_HOME")));
        if (qEnvironmentVariableIsSet("VICTIM_DATA_HOME"))
            playTheVictim();
    }

    void init() { QDir(Recovery::folder()).removeRecursively(); }

    void recoversAfterAKill_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("name");
        QTest::newRow("untitled") << ""
                                  << "Untitled";
        QTest::newRow("titled") << "/lectures/week \"3\".csteiner"
                                << "week \"3\".csteiner";
    }

    void recoversAfterAKill() {
        QFETCH(QString, path);
        QFETCH(QString, name);
        QVERIFY(crashWith(path));
        Filing filing;
        QVERIFY(offer(filing, {choosing("Recover")}));
        QVERIFY(filing.document.instance() == unsavedWork());
        QCOMPARE(filing.document.path(), path);
        QCOMPARE(filing.document.name(), name);
        QVERIFY(filing.document.isModified());
        QCOMPARE(backupCount(), 1);
        QVERIFY(Recovery::orphans().empty());
        QVERIFY(filing.trigger("saveAs", {naming(filing.folder.filePath("safe.csteiner"))}));
        QTRY_COMPARE(backupCount(), 0);
    }

    void leavesARunningProgramAlone() {
        QProcess victim;
        QVERIFY(startVictim(victim, {}));
        Filing filing;
        QVERIFY(offer(filing, {}));
        victim.kill();
        QVERIFY(victim.waitForFinished());

        QVERIFY(offer(filing, {choosing("Not Now")}));
        QCOMPARE(backupCount(), 1);
        QVERIFY(filing.trigger("recover", {choosing("Delete It")}));
        QCOMPARE(backupCount(), 0);
        QVERIFY(!filing.action("recover").isVisible());
    }

    void clearsAwayALockWithoutWork() {
        QVERIFY(crashWith({}));
        QVERIFY(QFile::remove(Recovery::folder() + "/"
                              + QDir(Recovery::folder()).entryList({"*.csteiner"}).value(0)));
        QVERIFY(Recovery::orphans().empty());
        QVERIFY(QDir(Recovery::folder()).isEmpty());
    }

    void keepsOnlyWorkThatWasNotGivenUp() {
        for (const bool givesUp : {true, false}) {
            ui::Document document;
            Recovery recovery(document);
            document.edit("Edit", [](Instance& instance) { instance = unsavedWork(); });
            QTRY_COMPARE(backupCount(), 1);
            if (givesUp)
                recovery.giveUp();
            QVERIFY(Recovery::orphans().empty());
        }
        QCOMPARE(backupCount(), 1);
        QVERIFY(Recovery::read(Recovery::orphans().at(0)).instance == unsavedWork());
    }

    void aDamagedBackupIsReportedOnce() {
        QVERIFY(QDir().mkpath(Recovery::folder()));
        writeFile((Recovery::folder() + "/torn.csteiner").toStdString(), "{\"format\"");
        Filing filing;
        QVERIFY(offer(filing, {}));
        QVERIFY(offer(filing, {}));
        QCOMPARE(filing.failed.count(), 1);
        QVERIFY(QFile::exists(Recovery::folder() + "/torn.csteiner.damaged"));
    }

    void saysWhenItCannotBackUp() {
        QVERIFY(QDir().mkpath(QFileInfo(Recovery::folder()).path()));
        writeFile(Recovery::folder().toStdString(), "a file where the folder should be");
        Filing filing;
        filing.setNotes("work");
        const bool warned = filing.remarks.wait();
        QFile::remove(Recovery::folder());
        QVERIFY(warned);
        QVERIFY(filing.remarks[0][0].toStringList()[0].contains("not being backed up"));
    }
};

COVSTEINER_SUITE(RecoveryTest)
#include "recovery_test.moc"
