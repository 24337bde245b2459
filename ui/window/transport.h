// The row under the run: step buttons, play with its speed, and the timeline. It owns the stepping keys,
// which work wherever the keyboard is, as long as the run is on show.
#pragma once

#include "ui/window/icons.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QMenu;

namespace covsteiner::ui {

class Playback;

class Transport : public QWidget {
    Q_OBJECT

public:
    explicit Transport(Playback& playback, QWidget* parent = nullptr);

    /// The stepping actions, for the page and the menu.
    const QList<QAction*>& steppingActions() const { return stepping_; }

    /// Off, the actions are disabled and leave their keys to others.
    void setActive(bool active);

private:
    QAction* addStepping(const QString& text, Glyph glyph, const QList<QKeySequence>& keys,
                         const std::function<void()>& move);
    void setPlaying(bool playing);
    void refresh();

    Playback& playback_;
    QList<QAction*> stepping_;
    QAction* play_ = nullptr;
    QComboBox* speed_;
    QTimer clock_;
};

} // namespace covsteiner::ui
