#include "tests/support/tools.h"

#include <QStandardPaths>

namespace covsteiner::test {

ToolRun runTool(const QString& program, const QStringList& arguments, const QString& folder,
                const QProcessEnvironment& environment) {
    constexpr int patienceInMilliseconds = 280'000;
    QProcess process;
    process.setWorkingDirectory(folder);
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    process.closeWriteChannel();
    const bool ended =
        process.waitForFinished(patienceInMilliseconds) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError()) + (ended ? "" : process.errorString())};
}

bool hasTool(const QString& name) {
    return !QStandardPaths::findExecutable(name).isEmpty();
}

} // namespace covsteiner::test
