// Runs the built program as a user would, with no display.
#pragma once

#include "tests/support/suite.h"

#include <QProcess>

namespace covsteiner::test {

struct Outcome {
    int status = -1; ///< Stays -1 if the program crashed or hung.
    QString out;
    QString err;
};

/// The working folder is the top of the checkout.
inline Outcome runCovsteiner(const QStringList& arguments, const QString& outputFile = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(variable);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(sourcePath(""));
    process.setStandardOutputFile(outputFile);
    process.start(buildPath("covsteiner"), arguments);
    const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace covsteiner::test
