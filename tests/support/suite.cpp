#include "tests/support/suite.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <map>

namespace covsteiner::test {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

} // namespace

bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> make) {
    return suites().emplace(QFileInfo(file).baseName(), std::move(make)).second;
}

QString sourcePath(const QString& relative) {
    return COVSTEINER_SOURCE_DIR "/" + relative;
}

QString buildPath(const QString& relative) {
    return COVSTEINER_BINARY_DIR "/" + relative;
}

} // namespace covsteiner::test

int main(int argc, char** argv) {
    // Tests need no display, and never see the user's settings or unsaved work.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("covsteiner");
    QApplication::setApplicationName("covsteiner");

    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failures = 0;
    for (const auto& [name, make] : covsteiner::test::suites()) {
        if (wanted.isEmpty() || wanted == name) {
            failures += QTest::qExec(make().get(), arguments);
            ++ran;
        }
    }
    if (ran == 0)
        qCritical("There is no suite named %s.", qPrintable(wanted));
    return ran == 0 || failures > 0 ? 1 : 0;
}
