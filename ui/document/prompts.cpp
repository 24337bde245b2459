#include "ui/document/prompts.h"

#include "engine/io/files.h"

#include <QFileDialog>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>

namespace covsteiner::ui {
namespace {

struct FileKind {
    const char* name;
    const char* patterns; ///< The first gives a new file its extension.

    QString filter() const { return QString("%1 (%2)").arg(name, patterns); }
    QString extension() const { return QString(patterns).section(' ', 0, 0).mid(2); }
};

constexpr FileKind ownKind{"Covering Steiner instance", "*.csteiner"};
constexpr FileKind otherKinds[] = {{"GraphML", "*.graphml"},
                                   {"Graphviz DOT", "*.dot *.gv"},
                                   {"Edge list with commas", "*.csv"},
                                   {"Edge list with tabs", "*.tsv *.txt"},
                                   {"SteinLib STP", "*.stp *.gr"}};

/// A message box that never reads a file's name as markup.
class PlainBox : public QMessageBox {
public:
    PlainBox(QWidget* window, Icon icon, const QString& title, const QString& text, StandardButtons buttons)
        : QMessageBox(icon, title, {}, buttons, window) {
        setTextFormat(Qt::PlainText);
        setText(text);
    }
};

QString chosenFile(QFileDialog& dialog) {
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QString withoutFormat(const QString& path) {
    return formatOf(path.toStdString()) ? path.left(path.lastIndexOf('.')) : path;
}

/// The dialog has asked about overwriting `typed`, but not about a longer name.
QString confirmed(QWidget* window, const QString& typed, const QString& path) {
    if (path == typed || !QFileInfo::exists(path))
        return path;
    PlainBox box(window, QMessageBox::Warning, "Replace the File",
                 QFileInfo(path).fileName() + " already exists. Do you want to replace it?",
                 QMessageBox::Yes | QMessageBox::No);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes ? path : QString();
}

} // namespace

Reply askToSave(QWidget* window, const QString& name) {
    PlainBox box(window, QMessageBox::Warning, "Unsaved Changes",
                 "Do you want to save the changes to “" + name + "”?",
                 QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box.button(QMessageBox::Discard)->setText("&Don’t Save");
    box.setDefaultButton(QMessageBox::Save);
    const int button = box.exec();
    return button == QMessageBox::Save      ? Reply::Keep
           : button == QMessageBox::Discard ? Reply::Discard
                                            : Reply::Cancel;
}

Reply askToRecover(QWidget* window, const QString& name, const QDateTime& time) {
    PlainBox box(window, QMessageBox::Question, "Recover Unsaved Work",
                 "The program stopped before “" + name + "” was saved.\nDo you want to recover the work of "
                     + QLocale().toString(time, QLocale::ShortFormat) + "?",
                 QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel);
    box.button(QMessageBox::Open)->setText("&Recover");
    box.button(QMessageBox::Discard)->setText("&Delete It");
    box.button(QMessageBox::Cancel)->setText("&Not Now");
    box.setDefaultButton(QMessageBox::Open);
    const int button = box.exec();
    return button == QMessageBox::Open      ? Reply::Keep
           : button == QMessageBox::Discard ? Reply::Discard
                                            : Reply::Cancel;
}

bool reportFailedSave(QWidget* window, const QString& message) {
    PlainBox box(window, QMessageBox::Critical, "Not Saved",
                 message + "\n\nNothing on the disk has changed, and your work is still here.",
                 QMessageBox::Save | QMessageBox::Cancel);
    box.button(QMessageBox::Save)->setText("&Save Elsewhere…");
    return box.exec() == QMessageBox::Save;
}

QString askFileToRead(QWidget* window, const QString& title, const QString& folder) {
    QStringList patterns{ownKind.patterns};
    QStringList filters{ownKind.filter()};
    for (const FileKind& kind : otherKinds) {
        patterns << kind.patterns;
        filters << kind.filter();
    }
    QFileDialog dialog(window, title, folder);
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters(QStringList("Instances and graphs (" + patterns.join(' ') + ")")
                          << filters << "All files (*)");
    return chosenFile(dialog);
}

QString askInstanceFileToWrite(QWidget* window, const QString& suggestion) {
    QFileDialog dialog(window, "Save As", QFileInfo(suggestion).path(), ownKind.filter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ownKind.extension());
    dialog.selectFile(withoutFormat(QFileInfo(suggestion).fileName()) + "." + ownKind.extension());
    const QString typed = chosenFile(dialog);
    if (typed.isEmpty() || formatOf(typed.toStdString()) == Format::Csteiner)
        return typed;
    return confirmed(window, typed, typed + "." + ownKind.extension());
}

QString askCopyToWrite(QWidget* window, const QString& suggestion) {
    std::vector<FileKind> kinds(std::begin(otherKinds), std::end(otherKinds));
    kinds.push_back(ownKind);
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters << kind.filter();
    QFileDialog dialog(window, "Save a Copy", QFileInfo(suggestion).path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(withoutFormat(QFileInfo(suggestion).fileName()));
    const QString typed = chosenFile(dialog);
    if (typed.isEmpty() || formatOf(typed.toStdString()))
        return typed;
    const FileKind& kind = kinds[std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()))];
    return confirmed(window, typed, typed + "." + kind.extension());
}

} // namespace covsteiner::ui
