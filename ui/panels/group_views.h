// The groups on screen: their bins, their bars, and the tab that stacks both above the pseudocode.
// Pointing at a group lights it everywhere, and a click keeps it lit.
#pragma once

#include "ui/base/surface_widget.h"
#include "ui/panels/draw_groups.h"
#include "ui/story/playback.h"

class QScrollArea;

namespace covsteiner::ui {

class GroupView : public SurfaceWidget {
    Q_OBJECT

public:
    explicit GroupView(Playback& playback, QWidget* parent = nullptr);

    Standing standing() const { return standingAt(playback_.board(), playback_.step()); }

    void setMagnification(double magnification);

    /// As last drawn.
    const std::vector<GroupSpot>& spots() const { return spots_; }

protected:
    virtual std::vector<GroupSpot> drawGroups(Surface& surface, const GroupPaint& paint) = 0;

    /// The size of text that the panel round this view has room for.
    double fittingText() const;

    void draw(Surface& surface) final;
    bool event(QEvent* event) override;

    /// Up and Down choose a group.
    void keyPressEvent(QKeyEvent* event) override;

private:
    GroupId groupAt(QPointF point) const;

    Playback& playback_;
    std::vector<GroupSpot> spots_;
    double magnification_ = 1;
};

class BinsView : public GroupView {
    Q_OBJECT

public:
    explicit BinsView(Playback& playback, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    std::vector<GroupSpot> drawGroups(Surface& surface, const GroupPaint& paint) override;
};

class BarsView : public GroupView {
    Q_OBJECT

public:
    explicit BarsView(Playback& playback, QWidget* parent = nullptr);

protected:
    std::vector<GroupSpot> drawGroups(Surface& surface, const GroupPaint& paint) override;
};

class GroupsTab : public SurfaceWidget {
    Q_OBJECT

public:
    explicit GroupsTab(Playback& playback, QWidget* parent = nullptr);

protected:
    void draw(Surface& surface) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// The bars come first; the pseudocode gives up lines for them.
    void arrange();

    Playback& playback_;
    BinsView* bins_;
    QScrollArea* scroll_;
    QRectF codeArea_;
};

} // namespace covsteiner::ui
