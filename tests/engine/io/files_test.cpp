#include "engine/io/detail/disk.h"
#include "tests/engine/io/reading.h"

#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace covsteiner;
using namespace covsteiner::test;

class FilesTest : public QObject {
    Q_OBJECT

    std::string path(const QString& name) const { return folder_.filePath(name).toStdString(); }

    template <typename Error>
    static std::string messageOf(const std::function<void()>& action) {
        try {
            action();
        } catch (const Error& error) {
            return error.what();
        }
        return "no error";
    }

    QTemporaryDir folder_;

private slots:
    void knowsFormatsByExtension() {
        QVERIFY(formatOf("a.b/Roads.GraphML") == Format::GraphMl);
        QVERIFY(formatOf("instance.gr") == Format::Stp);
        QVERIFY(!formatOf("a.csv/graph"));
        VERIFY_SAYS(messageOf<BadInput>([&] { writeInstance({}, path("a.xlsx")); }), ".csteiner, .stp");
        QVERIFY(!QFile::exists(folder_.filePath("a.xlsx")));
    }

    void savesAndOpens() {
        const Instance instance = sample("towns.graphml").instance;
        QVERIFY(writeInstance(instance, path("Zürich 東京.csteiner")).empty());
        QVERIFY(readInstance(path("Zürich 東京.csteiner")).instance == instance);
    }

    void namesWhatItCannotRead() {
        VERIFY_SAYS(messageOf<BadInput>([&] { readInstance(path("gone.dot")); }),
                    "gone.dot: Cannot read the file");
        VERIFY_SAYS(messageOf<BadInput>([&] { readInstance(path("")); }), "folder");
    }

    void refusesAHugeFileUnread() {
        QFile file(folder_.filePath("huge.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.resize((256 << 20) + 1));
        VERIFY_SAYS(messageOf<BadInput>([&] { readInstance(path("huge.csv")); }), "larger than 256 MB");
    }

    void aFailedSaveLeavesTheOldFileWhole() {
        VERIFY_SAYS(messageOf<std::runtime_error>([&] { writeFile(path("gone/a.csv"), "new"); }),
                    "a.csv: Cannot write");
#ifdef Q_OS_UNIX
        writeFile(path("full.csv"), "old");
        for (const int size : {200, 200'000}) { // Within Qt's buffer, and past it.
            rlimit before{};
            getrlimit(RLIMIT_FSIZE, &before);
            const rlimit tight{100, before.rlim_max};
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &tight);
            const std::string message =
                messageOf<std::runtime_error>([&] { writeFile(path("full.csv"), std::string(size, 'x')); });
            setrlimit(RLIMIT_FSIZE, &before);
            std::signal(SIGXFSZ, handler);
            VERIFY_SAYS(message, "Cannot write");
            QCOMPARE(io::readFile(path("full.csv")), "old");
        }
#endif
    }

    void everyReaderCanBeCancelledMidway() {
        Instance line{.vertices = {{"0"}}};
        for (VertexId v = 1; v < 5000; ++v) {
            line.vertices.push_back({std::to_string(v)});
            line.edges.push_back({v - 1, v, 1});
        }
        for (const Format format :
             {Format::Csteiner, Format::Stp, Format::GraphMl, Format::Dot, Format::Csv}) {
            int asked = 0;
            const Control control{.cancelled = [&] { return ++asked == 3; }};
            QVERIFY_THROWS_EXCEPTION(
                Cancelled, parseInstance(formatInstance(line, format).bytes, format, "in", {}, control));
        }
    }
};

COVSTEINER_SUITE(FilesTest)
#include "files_test.moc"
