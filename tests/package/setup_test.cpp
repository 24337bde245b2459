// How ./run installs packages, against stand-ins for the system's tools.
#include "tests/support/suite.h"
#include "tests/support/tools.h"

using namespace covsteiner::test;

class SetupTest : public QObject {
    Q_OBJECT

    /// As an ordinary user, who has `sudo` as given. Ninja is installed, and provides "generator".
    static ToolRun install(const QString& packages, const QString& sudo) {
        const QString script = R"(
            set -euo pipefail
            source "$0"
            id() { echo 1000; }
            apt-get() { echo "Called without sudo"; }
            dpkg-query() { printf '%s\n' 'installed ninja generator (= 1), tool ' 'config-files gone  '; }
            sudo() { )" + sudo + "; }; install_packages "
                               + packages;
        return runTool("bash", {"-c", script, sourcePath(".ci/setup.sh")});
    }

private slots:
    void initTestCase() { COVSTEINER_NEED_TOOL("bash"); }

    void asksForNothingThatIsInstalledOrProvided() {
        const ToolRun run = install("ninja generator tool", "echo sudo");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.out + run.err, "");
    }

    void installsOnlyWhatIsMissing() {
        const ToolRun run = install("ninja gone ninj", R"(echo "$*" >&2)");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.out, "");
        QVERIFY2(run.err.endsWith("apt-get install -y --no-install-recommends gone ninj\n"), run.tail());
    }

    void givesAUserWithoutSudoTheCommandToHandOn() {
        const ToolRun run = install("ninja gone", "false");
        QCOMPARE(run.status, 1);
        QVERIFY2(
            run.err.contains("\n    apt-get update && apt-get install -y --no-install-recommends gone\n"),
            run.tail());
    }
};

COVSTEINER_SUITE(SetupTest)
#include "setup_test.moc"
