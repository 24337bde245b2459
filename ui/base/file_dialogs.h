// The dialogs that choose a file. The paths are those of paths.h, and empty if the user cancels.
#pragma once

#include <QFileDialog>

namespace covsteiner::ui {

struct FileKind {
    QString name;
    QStringList extensions; ///< Without the point. The first is given to a new file.

    QString filter() const;
};

/// Qt's own default suffix is left off a name such as "lecture-3.1". This one adds the chosen kind's
/// extension to every name that does not end in one of the kinds'.
class SaveDialog : public QFileDialog {
    Q_OBJECT

public:
    SaveDialog(QWidget* parent, const QString& title, const QString& suggestion, std::vector<FileKind> kinds);

    /// Shows the dialog, and waits.
    QString ask() { return exec() == Accepted ? confirmedPath() : QString(); }

    /// After the dialog was accepted. Asks before a name that it has completed replaces a file.
    QString confirmedPath();

    void accept() override;

private:
    QString completed(const QString& typed) const;
    const FileKind& chosenKind() const;

    std::vector<FileKind> kinds_;
};

/// Waits for the answer. The first of the `filters` is in force.
QString askFileToRead(QWidget* parent, const QString& title, const QString& folder,
                      const QStringList& filters);

} // namespace covsteiner::ui
