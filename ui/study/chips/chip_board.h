// The chip game's table: a stack of chips for each group, with the next move marked on it.
#pragma once

#include "engine/lab/chip_game.h"
#include "ui/base/group_style.h"

#include <QWidget>

namespace covsteiner::ui {

struct ChipScene {
    std::vector<GroupStyle> groups;
    Chips start;
    Chips now;
    Chips next; ///< What the move would leave.
};

class ChipBoard : public QWidget {
    Q_OBJECT

public:
    explicit ChipBoard(QWidget* parent = nullptr);

    /// On a playable board, a click or Space halves a stack or spares it. The wheel, ↑ and ↓ go chip by chip.
    void setScene(ChipScene scene, bool playable);
    const ChipScene& scene() const { return scene_; }
    QRectF columnOf(GroupId group) const;

signals:
    /// The user wants the move to leave this many.
    void leaveChosen(covsteiner::GroupId group, int chips);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    GroupId stackAt(QPointF point) const;
    void drawStack(Surface& surface, GroupId group, int tallest) const;
    void toggle(GroupId group);
    void nudge(GroupId group, int by);

    ChipScene scene_;
    bool playable_ = false;
    GroupId cursor_ = 0;
    int wheelTurn_ = 0;
};

} // namespace covsteiner::ui
