// The check that both ways of installing must pass.
#pragma once

#include "tests/support/suite.h"
#include "tests/support/tools.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace covsteiner::test {

/// The program below `prefix` solves an installed lesson and exports it, from a folder of its own.
inline void verifyProgramAt(const QString& prefix) {
    const QTemporaryDir elsewhere;
    const QString program = prefix + "/bin/covsteiner";
    const QString lesson = prefix + "/share/covsteiner/lessons/three-classes.csteiner";
    const ToolRun solved = runTool(program, {"solve", lesson, "--json"}, elsewhere.path());
    QVERIFY2(solved.status == 0 && solved.out.contains("\"lower_bound\": 7"), solved.tail());
    const ToolRun exported = runTool(program, {"export", lesson, "-o", "run.html"}, elsewhere.path());
    QVERIFY2(exported.status == 0, exported.tail());
    QVERIFY(QFileInfo(elsewhere.filePath("run.html")).size() > 20'000);
#ifdef Q_OS_LINUX
    for (const char* file :
         {"applications/covsteiner.desktop", "mime/packages/covsteiner.xml",
          "icons/hicolor/scalable/apps/covsteiner.svg", "man/man1/covsteiner.1.gz",
          "bash-completion/completions/covsteiner", "doc/covsteiner/copyright", "doc/covsteiner/exports.md"})
        QVERIFY2(QFileInfo(prefix + "/share/" + file).size() > 0, file);
#endif
}

} // namespace covsteiner::test
