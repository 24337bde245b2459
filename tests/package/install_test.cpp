// cmake --install of the existing build, and a program built against what it installs.
#include "tests/package/installed.h"

#include <QDirIterator>

using namespace covsteiner::test;

class InstallTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString prefix_ = folder_.filePath("a prefix");

private slots:
    /// The prefix is moved afterwards, so nothing may depend on where it was.
    void initTestCase() {
        const ToolRun run =
            runTool("cmake", {"--install", buildPath(""), "--prefix", folder_.filePath("first")});
        QVERIFY2(run.status == 0, run.tail());
        QVERIFY(QDir().rename(folder_.filePath("first"), prefix_));
    }

    void theProgramRunsOutsideTheCheckout() { verifyProgramAt(prefix_); }

    void theHeadersNeedOnlyEachOtherAndTheStandardLibrary() {
        const QString include = prefix_ + "/include/covsteiner/";
        int headers = 0;
        for (QDirIterator it(include, {"*.h"}, QDir::Files, QDirIterator::Subdirectories); it.hasNext();
             ++headers) {
            QFile header(it.next());
            QVERIFY(header.open(QIODevice::ReadOnly));
            for (const QByteArray& line : header.readAll().split('\n')) {
                const QString named = line.trimmed().mid(10).chopped(line.startsWith("#include") ? 1 : 0);
                if (line.startsWith("#include \""))
                    QVERIFY2(QFile::exists(include + named), line);
                if (line.startsWith("#include <"))
                    QVERIFY2(!named.contains('.') && !named.startsWith('Q'), line);
            }
        }
        QVERIFY(headers > 20);
    }

    void theExampleBuildsWithFindPackage() {
        const QString build = folder_.filePath("example");
        QStringList configure{"-S",
                              sourcePath("tests/package/example"),
                              "-B",
                              build,
                              "-G",
                              COVSTEINER_GENERATOR,
                              "-DCMAKE_PREFIX_PATH=" + prefix_,
                              QString("-DCMAKE_CXX_COMPILER=") + COVSTEINER_COMPILER};
        if (const QString sanitizers = COVSTEINER_SANITIZE; !sanitizers.isEmpty())
            configure << "-DCMAKE_CXX_FLAGS=-fsanitize=" + sanitizers;
        for (const QStringList& arguments : {configure, {"--build", build}}) {
            const ToolRun run = runTool("cmake", arguments);
            QVERIFY2(run.status == 0, run.tail());
        }
        const ToolRun run =
            runTool(build + "/example", {sourcePath("tests/instances/corners/awkward-text.csteiner")});
        QVERIFY2(run.out.startsWith("LP 6, paid 6\nr - Zürich <b>\n"), run.tail());
        QVERIFY2(run.out.endsWith("cost 6, optimum 6\n"), run.tail());
    }
};

COVSTEINER_SUITE(InstallTest)
#include "install_test.moc"
