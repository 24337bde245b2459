// The canvas that is drawn on. There are no tools: what a press or a key does follows from what it meets.
#pragma once

#include "ui/editor/gestures.h"
#include "ui/editor/key_cursor.h"

namespace covsteiner::ui {

class InlineField;

class EditorCanvas : public SessionView {
    Q_OBJECT

public:
    explicit EditorCanvas(Session& session, QWidget* parent = nullptr);

    /// Opens a field on the one selected vertex, or on the selected edges, starting with `typed`.
    void editName(const QString& typed = {});
    void editCost(const QString& typed = {});

    /// Accepts what is being typed, and drops any drag.
    void settle();

    /// What the user can do next.
    QString hint() const;

signals:
    void hintChanged();

    /// `spot` is in the picture, and absent when the menu was asked for by key.
    void menuWanted(QPoint global, const covsteiner::ui::Hit& hit, std::optional<QPointF> spot);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void drawOverlay(Surface& surface) const override;

private:
    /// What the pointer is on.
    struct Target {
        Hit hit;
        bool isRim = false;
        bool operator==(const Target&) const = default;
    };

    struct Press {
        QPointF point;
        Target target;
        bool extends = false; ///< With Shift or Ctrl.
    };

    enum class Space { Up, Down, Panning };

    Target targetAt(QPointF point) const;
    void hover(const Target& target);
    std::unique_ptr<Gesture> gestureFor(const Press& press);
    void click(const Press& press);
    void dropGesture();
    void followChange();
    void escape();
    void type(const QString& text);

    InlineField* field_;
    KeyCursor cursor_;
    Target hover_;
    std::optional<Press> press_;
    std::unique_ptr<Gesture> gesture_;
    bool gestureAtWork_ = false;
    bool panning_ = false;
    Space space_ = Space::Up;
};

} // namespace covsteiner::ui
