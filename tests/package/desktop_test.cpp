// The man page, the manual, bash completion and the file type agree with the program.
#include "tests/support/suite.h"
#include "tests/support/tools.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace covsteiner::test;

class DesktopTest : public QObject {
    Q_OBJECT

    static QString source(const QString& path) {
        QFile file(sourcePath(path));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static QStringList matches(const QString& pattern, const QString& text) {
        QStringList found;
        for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
            found << match.captured(1);
        return found;
    }

    static QString help(const QStringList& topic = {}) {
        return runTool(buildPath("covsteiner"), QStringList{"help"} + topic).out;
    }

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        for (const char* name : {"my graph.csteiner", "my notes.odt", "my slides.pdf"})
            QVERIFY(QFile(folder_.filePath(name)).open(QIODevice::WriteOnly));
    }

    void everyOptionIsDocumented_data() {
        QTest::addColumn<QString>("page");
        QTest::newRow("man")
            << source("resources/desktop/covsteiner.1.in").remove(QRegularExpression(R"(\\(f[BIR])?)"));
        QTest::newRow("manual") << source("docs/command-line.md");
    }
    void everyOptionIsDocumented() {
        QFETCH(QString, page);
        const QStringList commands = matches(R"(\n  ([a-z]+) [A-Z])", help());
        QVERIFY(commands.contains("solve") && commands.contains("export"));
        QString allHelp = help();
        for (const QString& command : commands) {
            QVERIFY2(page.contains("covsteiner " + command), qPrintable(command));
            allHelp += help({command});
        }
        const QString option = "(--[a-z][a-z-]*)";
        const QStringList real = matches(option, allHelp);
        const QStringList documented = matches(option, page);
        for (const QString& name : real + documented)
            QVERIFY2(real.contains(name) && documented.contains(name), qPrintable(name));
    }

    void bashCompletes_data() {
        QTest::addColumn<QString>("offered");
        QTest::newRow("so") << "solve";
        QTest::newRow("--v") << "--version";
        QTest::newRow("my") << "my graph.csteiner";
        QTest::newRow("help con") << "convert";
        QTest::newRow("solve my") << "my graph.csteiner";
        QTest::newRow("solve a --me") << "--method";
        QTest::newRow("solve a --method ex") << "exact";
        QTest::newRow("solve a --seed my") << "";
        QTest::newRow("solve --json my") << "my graph.csteiner";
        QTest::newRow("export a --ou") << "--output";
        QTest::newRow("export a -o my") << "my slides.pdf";
        QTest::newRow("generate geo") << "geometric";
    }
    void bashCompletes() {
        COVSTEINER_NEED_TOOL("bash");
        QFETCH(QString, offered);
        const QString script = R"(source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                                  _covsteiner "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
                                  printf %s "${COMPREPLY[*]}")";
        const QStringList start{"-c", script, sourcePath("resources/desktop/completion.bash"),
                                buildPath("covsteiner")};
        QCOMPARE(runTool("bash", start + QString(QTest::currentDataTag()).split(' '), folder_.path()).out,
                 offered);
    }

    void theBundleDeclaresTheSameFileType() {
        QXmlStreamReader plist(source("resources/desktop/Info.plist.in"));
        QStringList words;
        while (!plist.atEnd())
            if (plist.readNext() == QXmlStreamReader::Characters && !plist.isWhitespace())
                words << plist.text().toString();
        QVERIFY2(!plist.hasError(), qPrintable(plist.errorString()));
        const auto valueOf = [&](const char* key) { return words.value(words.indexOf(key) + 1); };
        QCOMPARE(valueOf("public.filename-extension"), "csteiner");
        QCOMPARE(valueOf("LSItemContentTypes"), valueOf("UTTypeIdentifier"));
        QCOMPARE(QStringList(valueOf("public.mime-type")),
                 matches("MimeType=(.*);", source("resources/desktop/covsteiner.desktop")));
        QVERIFY(source("resources/desktop/" + valueOf("CFBundleIconFile")).startsWith("icns"));
    }

    void theDesktopEntryOpensTheFileType() {
        COVSTEINER_NEED_TOOL("update-mime-database");
        QVERIFY(QDir(folder_.path()).mkpath("mime/packages"));
        QVERIFY(QFile::copy(sourcePath("resources/desktop/covsteiner.xml"),
                            folder_.filePath("mime/packages/c.xml")));
        QCOMPARE(runTool("update-mime-database", {folder_.filePath("mime")}).status, 0);
        QFile globs(folder_.filePath("mime/globs"));
        QVERIFY(globs.open(QIODevice::ReadOnly));
        const QStringList types = matches(R"(\n(.*):\*\.csteiner)", globs.readAll());
        QCOMPARE(types.size(), 1);
        QCOMPARE(matches("MimeType=(.*);", source("resources/desktop/covsteiner.desktop")), types);
    }
};

COVSTEINER_SUITE(DesktopTest)
#include "desktop_test.moc"
