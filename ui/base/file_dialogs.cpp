#include "ui/base/file_dialogs.h"

#include "ui/base/paths.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>

namespace covsteiner::ui {
namespace {

bool mayReplace(QWidget* parent, const QString& path) {
    QMessageBox box(QMessageBox::Warning, "Replace the File", {}, QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(shownFileName(path) + " already exists. Do you want to replace it?");
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

/// Qt's own dialog hides the names that are not UTF-8. This one lists them in a row below.
class OpenDialog : public QFileDialog {
public:
    OpenDialog(QWidget* parent, const QString& title, const QString& folder)
        : QFileDialog(parent, title, folder) {
        setFileMode(ExistingFile);
        auto* grid = qobject_cast<QGridLayout*>(layout());
        if (!grid)
            return;
        label_ = new QLabel("Also here:");
        others_ = new QComboBox;
        others_->setObjectName("otherNames");
        others_->setAccessibleName("Files whose names are not UTF-8");
        const int row = grid->rowCount();
        grid->addWidget(label_, row, 0);
        grid->addWidget(others_, row, 1);
        connect(this, &QFileDialog::directoryEntered, this, &OpenDialog::listOthers);
        connect(others_, &QComboBox::activated, this,
                [this](int index) { chooseOther(paths_.value(index)); });
        listOthers(directory().path());
    }

    QString ask() {
        if (exec() != Accepted)
            return {};
        return other_.isEmpty() ? repairedPath(selectedFiles().value(0)) : other_;
    }

private:
    void listOthers(const QString& folder) {
        paths_ = pathsUnknownToQt(folder);
        others_->clear();
        others_->setPlaceholderText("Names in another encoding");
        for (const QString& path : paths_)
            others_->addItem(shownPath(directory().relativeFilePath(path)));
        label_->setVisible(!paths_.isEmpty());
        others_->setVisible(!paths_.isEmpty());
    }

    void chooseOther(const QString& path) {
        if (std::error_code ignored; std::filesystem::is_directory(diskPath(path), ignored)) {
            listOthers(path);
            others_->showPopup();
            return;
        }
        other_ = path;
        done(Accepted);
    }

    QLabel* label_ = nullptr;
    QComboBox* others_ = nullptr;
    QStringList paths_;
    QString other_;
};

} // namespace

QString FileKind::filter() const {
    return name + " (*." + extensions.join(" *.") + ")";
}

SaveDialog::SaveDialog(QWidget* parent, const QString& title, const QString& suggestion,
                       std::vector<FileKind> kinds)
    : QFileDialog(parent, title, QFileInfo(suggestion).path()), kinds_(std::move(kinds)) {
    setAcceptMode(AcceptSave);
    QStringList filters;
    for (const FileKind& kind : kinds_)
        filters << kind.filter();
    setNameFilters(filters);
    selectFile(shownFileName(suggestion));
    const auto followKind = [this] { setDefaultSuffix(chosenKind().extensions.first()); };
    connect(this, &QFileDialog::filterSelected, this, followKind);
    followKind();
}

const FileKind& SaveDialog::chosenKind() const {
    return kinds_[std::max<qsizetype>(0, nameFilters().indexOf(selectedNameFilter()))];
}

QString SaveDialog::completed(const QString& typed) const {
    for (const FileKind& kind : kinds_)
        if (kind.extensions.contains(QFileInfo(typed).suffix(), Qt::CaseInsensitive))
            return typed;
    return typed + (typed.endsWith('.') ? "" : ".") + chosenKind().extensions.first();
}

/// Qt would ask about replacing a file of the typed name, which is not the one that will be written.
void SaveDialog::accept() {
    const QString typed = selectedFiles().value(0);
    if (auto* field = findChild<QLineEdit*>("fileNameEdit"); field && QFileInfo(typed).isFile())
        field->setText(completed(typed));
    QFileDialog::accept();
}

QString SaveDialog::confirmedPath() {
    const QString typed = repairedPath(selectedFiles().value(0));
    const QString path = completed(typed);
    return path == typed || !fileExists(path) || mayReplace(parentWidget(), path) ? path : QString();
}

QString askFileToRead(QWidget* parent, const QString& title, const QString& folder,
                      const QStringList& filters) {
    OpenDialog dialog(parent, title, folder);
    dialog.setNameFilters(filters);
    return dialog.ask();
}

} // namespace covsteiner::ui
