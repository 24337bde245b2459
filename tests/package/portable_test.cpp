// The folder that ./pack makes, gathered from the existing build.
#include "tests/support/suite.h"
#include "tests/support/tools.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace covsteiner::test;

class PortableTest : public QObject {
    Q_OBJECT

    static ToolRun gather(const QString& folder) {
        return runTool(sourcePath("resources/portable/gather"), {buildPath(""), folder});
    }

    ToolRun exportLesson(const QString& output, const QString& variable, const QString& value) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(variable, value);
        environment.insert("XDG_CACHE_HOME", folder_.path());
        return runTool("sh",
                       {stick_ + "/covsteiner", "export",
                        stick_ + "/share/covsteiner/lessons/first-steps.csteiner", "-o", output},
                       folder_.path(), environment);
    }

    QTemporaryDir folder_;
    QString stick_ = folder_.filePath("Zoë's stick");

private slots:
    /// It is moved, and loses what FAT cannot hold.
    void initTestCase() {
#ifndef Q_OS_LINUX
        QSKIP("A portable folder is for Linux.");
#endif
        const ToolRun run = gather(folder_.filePath("first"));
        QVERIFY2(run.status == 0, run.tail());
        QVERIFY(QDir().rename(folder_.filePath("first"), stick_));
        for (QDirIterator it(stick_, QDir::Files, QDirIterator::Subdirectories); it.hasNext();) {
            QVERIFY(QFile::setPermissions(it.next(), QFile::ReadOwner | QFile::WriteOwner));
            QVERIFY2(!it.fileInfo().isSymLink(), qPrintable(it.filePath()));
        }
    }

    void takesOnlyTheCLibraryFromTheMachine() {
        const ToolRun run = exportLesson("run.pdf", "LD_DEBUG", "libs");
        QVERIFY2(run.status == 0, run.tail());
        const QString log = run.err.mid(run.err.lastIndexOf("find library=libQt6Charts"));
        QVERIFY(log.contains("calling init: " + stick_ + "/plugins/platforms/libqoffscreen.so"));
        const QRegularExpression ofTheC("/(ld-|lib(c|m|dl|rt|pthread|resolv)\\.so|gconv/)");
        for (const QRegularExpressionMatch& match : QRegularExpression("calling init: (.+)").globalMatch(log))
            QVERIFY2(match.captured(1).startsWith(stick_) || match.captured(1).contains(ofTheC),
                     qPrintable(match.captured(1)));
    }

    void setsTextInItsOwnFontOnAMachineWithNone() {
        QFile fonts(stick_ + "/lib/fonts.conf");
        QVERIFY(fonts.open(QIODevice::WriteOnly) && fonts.write("<fontconfig/>") > 0 && fonts.flush());
        const ToolRun run = exportLesson("bare.pdf", "HOME", folder_.path());
        QVERIFY2(run.status == 0, run.tail());
        QFile pdf(folder_.filePath("bare.pdf"));
        QVERIFY(pdf.open(QIODevice::ReadOnly));
        const QByteArray bytes = pdf.readAll();
        QVERIFY(bytes.contains("Inter-Regular") && bytes.contains("Inter-Bold"));
    }

    void overwritesNothing() {
        const ToolRun run = gather(stick_);
        QVERIFY2(run.status == 1 && run.err.contains("is in use"), run.tail());
        QVERIFY(gather("").err.contains("Name the folder"));
    }
};

COVSTEINER_SUITE(PortableTest)
#include "portable_test.moc"
