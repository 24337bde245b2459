#include "engine/model/random.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"
#include "tests/ui/document/filing.h"
#include "ui/document/files/recent_files.h"

#include <QComboBox>
#include <QFileOpenEvent>
#include <QMimeData>
#include <QScopeGuard>

#ifdef Q_OS_UNIX
#include "tests/support/limits.h"
#endif

using namespace covsteiner;
using namespace covsteiner::test;

class FileActionsTest : public QObject {
    Q_OBJECT

    static constexpr const char* roads = "source,target,weight,toll\na,b,2,20\nb,c,3,30\nb,a,9,90\n";

    static std::string ownFile(std::uint64_t seed) {
        return formatInstance(smallInstance(seed), Format::Csteiner).bytes;
    }

private slots:
    void savesUnderANewNameAndReopens() {
        Filing filing;
        filing.files.openInstance(smallInstance(2), "A lesson: 1/2");
        filing.setNotes("mine");
        const Instance saved = filing.document.instance();
        QVERIFY(filing.trigger("save", {naming(filing.folder.filePath("mine"))}));
        const QString path = filing.folder.filePath("mine.csteiner");
        QCOMPARE(filing.document.path(), path);
        QVERIFY(!filing.document.isModified());
        QCOMPARE(ui::RecentFiles::paths().first(), path);

        const QByteArray first = bytesOf(path);
        QVERIFY(filing.trigger("new"));
        QVERIFY(filing.trigger("open", {naming(path)}));
        QVERIFY(filing.document.instance() == saved);
        QVERIFY(filing.trigger("save"));
        QCOMPARE(bytesOf(path), first);
    }

    void opensWhatTheFinderHandsOverOnceNoDialogIsOpen() {
        Filing filing;
        const QString path = filing.folder.filePath("Zürich #1.csteiner");
        writeFile(path.toStdString(), ownFile(3));
        QDialog dialog;
        dialog.setModal(true);
        dialog.show();
        QFileOpenEvent request(path);
        QApplication::sendEvent(QApplication::instance(), &request);
        QApplication::processEvents();
        QVERIFY(filing.document.path().isEmpty());
        dialog.hide();
        QTRY_COMPARE(filing.document.path(), path);
    }

    void asksBeforeDiscarding() {
        Filing filing;
        filing.setNotes("precious");
        QVERIFY(filing.trigger("new", {choosing("Cancel")}));
        QVERIFY(filing.trigger("new", {choosing("Save"), choosing("Cancel")}));
        QCOMPARE(filing.document.instance().notes, "precious");
        const QString path = filing.folder.filePath("kept.csteiner");
        QVERIFY(filing.trigger("new", {choosing("Save"), naming(path)}));
        QVERIFY(bytesOf(path).contains("precious"));
        filing.setNotes("idle");
        QVERIFY(filing.trigger("new", {choosing("Don’t Save")}));
        QVERIFY(filing.document.instance() == Instance());
    }

    void aBadFileLeavesTheDocument() {
        Filing filing;
        filing.files.open(filing.write("good.csteiner", ownFile(4)));
        filing.files.open(filing.write("bad.csteiner", "{\"format\": "));
        filing.files.open(filing.folder.filePath("absent.csv"));
        QCOMPARE(filing.troubles.count(), 2);
        QVERIFY(filing.troubles[0].lines[0].contains("bad.csteiner"));
        QCOMPARE(filing.document.name(), "good.csteiner");
        QVERIFY(filing.document.instance() == smallInstance(4));
    }

    void aSaveIntoAVanishedFolderSaysSo() {
        Filing filing;
        QVERIFY(QDir(filing.folder.path()).mkdir("stick"));
        filing.files.open(filing.write("stick/a.csteiner", ownFile(1)));
        filing.setNotes("new");
        QVERIFY(QDir(filing.folder.filePath("stick")).removeRecursively());
        {
            const Answers answers({choosing("Save"), choosing("Cancel")});
            QVERIFY(!filing.files.maybeSave());
            QVERIFY(answers.messages().value(1).contains("stick/a.csteiner"));
        }
        QVERIFY(filing.document.isModified());
        const QString elsewhere = filing.folder.filePath("b.csteiner");
        QVERIFY(filing.trigger("save", {choosing("Save Elsewhere"), naming(elsewhere)}));
        QCOMPARE(filing.document.path(), elsewhere);
        QVERIFY(!filing.document.isModified());
    }

    void aFullDiskLeavesTheOldFileWhole() {
#ifdef Q_OS_UNIX
        Filing filing;
        const QString path = filing.write("a.csteiner", ownFile(1));
        filing.files.open(path);
        filing.setNotes(std::string(1 << 21, 'x'));
        const FullDisk full(1 << 20);
        QVERIFY(filing.trigger("save", {choosing("Cancel")}));
        QVERIFY(filing.document.isModified());
        QCOMPARE(bytesOf(path).toStdString(), ownFile(1));
        QCOMPARE(QDir(filing.folder.path()).entryList(QDir::Files | QDir::Hidden), {"a.csteiner"});
#else
        QSKIP("Needs a limit on the size of files.");
#endif
    }

    void neverSavesOverAForeignFile() {
        Filing filing;
        const QString path = filing.write("roads.csv", roads);
        filing.files.open(path);
        QCOMPARE(filing.remarks.count(), 1);
        QCOMPARE(filing.document.name(), "roads.csv");
        filing.setNotes("no place for this in a CSV file");
        QVERIFY(filing.trigger("save", {choosing("Save")}));
        QCOMPARE(filing.document.path(), filing.folder.filePath("roads.csteiner"));
        QVERIFY(filing.trigger("saveAs", {naming(filing.folder.filePath("other.csv"))}));
        QCOMPARE(filing.document.name(), "other.csv.csteiner");
        QCOMPARE(bytesOf(path), roads);
    }

    void aCopySaysWhatItLacks() {
        Filing filing;
        filing.files.openInstance(smallInstance(2), "lesson");
        filing.setNotes("unsaved");
        QVERIFY(filing.trigger("saveCopy", {naming(filing.folder.filePath("copy.csv"))}));
        QVERIFY(filing.remarks.last().lines.join(' ').contains("group"));
        QVERIFY(filing.trigger("saveCopy", {naming(filing.folder.filePath("plain"))}));
        QVERIFY(bytesOf(filing.folder.filePath("plain.graphml")).contains("<graphml"));
        QVERIFY(filing.document.isModified());
        QVERIFY(filing.document.path().isEmpty());
    }

    void importIsOneUndoableStep() {
        Filing filing;
        filing.files.openInstance(smallInstance(2), "lesson");
        QVERIFY(filing.trigger("import", {naming(filing.write("roads.csv", roads))}));
        QCOMPARE(filing.document.instance().vertexCount(), smallInstance(2).vertexCount() + 3);
        filing.document.undoStack().undo();
        QVERIFY(filing.document.instance() == smallInstance(2));
    }

    void aLargeFileArrivesLaterAndLosesNoEdit() {
        Filing filing;
        Instance large = smallInstance(3);
        large.notes = std::string(1 << 21, 'x');
        filing.files.open(filing.write("large.csteiner", formatInstance(large, Format::Csteiner).bytes));
        QCOMPARE(filing.opened.count(), 0);
        filing.setNotes("typed meanwhile");
        const Answers answers({choosing("Don’t Save")});
        QVERIFY(filing.opened.wait());
        QVERIFY(answers.allGiven());
        QVERIFY(filing.document.instance() == large);
    }

    void opensADroppedFile() {
        Filing filing;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(filing.write("dropped.csteiner", ownFile(5)))});
        QDragEnterEvent enter({}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
        QDropEvent drop({}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(&filing.window, &enter);
        QApplication::sendEvent(&filing.window, &drop);
        QCOMPARE(drop.dropAction(), Qt::CopyAction);
        QTRY_COMPARE(filing.document.name(), "dropped.csteiner");
    }

    void aNameWithAPointStillGetsItsExtension() {
        Filing filing;
        filing.files.openInstance(smallInstance(2), "lesson");
        const QString typed = filing.folder.filePath("lecture-3.1");
        QVERIFY(filing.trigger("saveCopy", {naming(typed)}));
        QVERIFY(bytesOf(typed + ".graphml").contains("<graphml"));
        filing.write("lecture-3.1.csteiner", "another's");
        QVERIFY(filing.trigger("saveAs", {naming(typed), choosing("No")}));
        QCOMPARE(bytesOf(typed + ".csteiner"), "another's");
        const QString table = filing.write("roads.csv", roads);
        QVERIFY(filing.trigger("saveAs", {naming(table)}));
        QCOMPARE(filing.document.path(), table + ".csteiner");
    }

    void aNameThatIsNotUtf8OpensSavesAndIsWatched() {
#ifdef Q_OS_LINUX
        Filing filing;
        const QString path = filing.write(ui::pathFromBytes("Z\xFCrich.csteiner"), ownFile(1));
        const auto remove = qScopeGuard([&] { std::filesystem::remove(ui::diskPath(path)); });
        QCOMPARE(ui::localPath(QUrl("file://" + filing.folder.path() + "/Z%FCrich.csteiner")), path);
        QCOMPARE(ui::repairedPath(filing.folder.filePath("Z\uFFFDrich.csteiner")), path);
        filing.files.open(filing.write("neighbour.csteiner", ownFile(2)));
        QVERIFY(filing.trigger("open", {[](QWidget& dialog) {
                                   emit dialog.findChild<QComboBox*>("otherNames")->activated(0);
                               }}));
        QCOMPARE(filing.document.name(), "Zürich.csteiner");
        QCOMPARE(ui::RecentFiles::paths().first(), path);
        filing.setNotes("mine");
        QVERIFY(filing.trigger("save"));
        QCOMPARE(readInstance(filing.folder.path().toStdString() + "/Z\xFCrich.csteiner").instance.notes,
                 "mine");
        writeFile(ui::pathBytes(path), ownFile(3));
        QTRY_VERIFY(filing.document.instance() == smallInstance(3));
#else
        QSKIP("Needs a system on which a name is any bytes.");
#endif
    }

    void everyNameComesBackFromItsPath() {
        Random random(1);
        for (int trial = 0; trial < 5000; ++trial) {
            std::string bytes;
            for (int piece = random.below(8); piece > 0; --piece)
                bytes += std::array<std::string, 5>{
                    "a", "ü", "🌲", "\uFEFF", {static_cast<char>(random.between(128, 255))}}[random.below(5)];
            QCOMPARE(ui::pathBytes(ui::pathFromBytes(bytes)), bytes);
        }
        QCOMPARE(ui::pathFromBytes("Zürich 🌲"), "Zürich 🌲");
    }

    void recentFilesAreFewAndExist() {
        Filing filing;
        for (int i = 0; i < 12; ++i)
            filing.files.open(filing.write(QString("R&D %1.csteiner").arg(i), ownFile(i)));
        const QStringList paths = ui::RecentFiles::paths();
        QCOMPARE(paths.size(), 10);
        auto* menu = filing.window.findChild<ui::RecentFiles*>();
        emit menu->aboutToShow();
        QVERIFY(menu->actions()[1]->text().startsWith("R&&D 10"));
        menu->actions()[1]->trigger();
        QCOMPARE(filing.document.path(), paths[1]);
        QFile::remove(paths[2]);
        menu->actions()[2]->trigger();
        QCOMPARE(filing.troubles.count(), 1);
        QVERIFY(!ui::RecentFiles::paths().contains(paths[2]));
    }
};

COVSTEINER_SUITE(FileActionsTest)
#include "file_actions_test.moc"
