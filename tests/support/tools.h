// Running other programs from a test.
#pragma once

#include <QProcessEnvironment>
#include <QTest>

namespace covsteiner::test {

struct ToolRun {
    int status = -1; ///< -1 if it did not start, crashed or took too long.
    QString out;
    QString err;

    /// For a failure's message.
    QByteArray tail() const { return (out.right(1500) + "\n" + err.right(1500)).toUtf8(); }
};

ToolRun runTool(const QString& program, const QStringList& arguments, const QString& folder = {},
                const QProcessEnvironment& environment = QProcessEnvironment::systemEnvironment());

bool hasTool(const QString& name);

} // namespace covsteiner::test

/// Skips the test unless `present`. With COVSTEINER_REQUIRE_TOOLS=1, it fails instead.
#define COVSTEINER_NEED(present, what)                                                                       \
    do {                                                                                                     \
        if (present)                                                                                         \
            break;                                                                                           \
        if (qEnvironmentVariableIntValue("COVSTEINER_REQUIRE_TOOLS") != 0)                                   \
            QFAIL(what " is not installed, and COVSTEINER_REQUIRE_TOOLS is set.");                           \
        QSKIP(what " is not installed.");                                                                    \
    } while (false)

#define COVSTEINER_NEED_TOOL(name) COVSTEINER_NEED(covsteiner::test::hasTool(name), name)
