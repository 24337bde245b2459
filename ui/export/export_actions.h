// The File menu's Export and Copy Image.
//
// This module also brings the program's icon: QIcon(":/desktop/covsteiner.png").
#pragma once

#include "ui/export/export.h"
#include "ui/story/playback.h"

class QAction;
class QMenu;

namespace covsteiner::ui {

class ExportActions : public QObject {
    Q_OBJECT

public:
    /// It becomes a child of the window, and adds its shortcuts to it. The window's windowFilePath, if it
    /// has one, suggests the name and folder of an export.
    ExportActions(const Playback& playback, QWidget* window);

    void addTo(QMenu& fileMenu);

signals:
    /// All of these are plain text.
    void finished(const QString& message, const QStringList& warnings);
    void failed(const QString& message);

private:
    void updateEnabled();
    void openDialog();
    void copyImage();

    const Playback& playback_;
    QWidget* window_;
    QAction* export_;
    QAction* copyImage_;
    ExportKind lastKind_ = ExportKind::Deck;
    QString lastFolder_;
};

} // namespace covsteiner::ui
