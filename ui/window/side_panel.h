// Beside the canvas: the narration, and tabs for the groups, the charts, the LP and the proof.
#pragma once

#include <QWidget>

namespace covsteiner::ui {

class Playback;
class TextBlock;

class SidePanel : public QWidget {
    Q_OBJECT

public:
    /// Each of `whatIf` gets a button, which shows while the action is enabled.
    SidePanel(Playback& playback, const QList<QAction*>& whatIf, QWidget* parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
};

} // namespace covsteiner::ui
