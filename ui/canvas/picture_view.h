// Shows a picture, with zoom, pan, fit and tooltips. It keeps the whole picture in view until the user
// zooms or pans.
#pragma once

#include "ui/canvas/placement.h"

#include <QPixmap>
#include <QVariantAnimation>
#include <QWidget>

#include <functional>

namespace covsteiner::ui {

class PictureView : public QWidget {
    Q_OBJECT

public:
    enum class Transition { None, Smooth };

    explicit PictureView(QWidget* parent = nullptr);

    /// A smooth transition is only for the eye: picture() and placement() change at once.
    void setPicture(Picture picture, Transition transition = Transition::None);
    const Picture& picture() const { return picture_; }
    const Placement& placement() const;
    const Viewport& viewport() const { return viewport_; }
    Hit hitAt(QPointF point) const { return hitTest(picture_, placement(), point); }

    /// Gives the plain text of the tooltip for what is pointed at.
    void setDescriber(std::function<QString(const Hit&)> describe) { describe_ = std::move(describe); }

    /// Lets text and nodes be this much larger, where there is room.
    void setMagnification(double magnification);

    /// Shows the whole picture, and goes on doing so as it or the widget changes.
    void fit();
    bool isFitting() const { return fitting_; }

    /// Stops fitting: the view stays as it is.
    void hold() { fitting_ = false; }
    void zoom(double factor);
    void zoom(double factor, QPointF around);
    void pan(QPointF by);

signals:
    void hovered(const covsteiner::ui::Hit& hit);
    void clicked(const covsteiner::ui::Hit& hit);
    void viewportChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

    /// Dragging with the left or middle button pans; a press and release in one place is a click.
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void updateViewport();
    void setHover(const Hit& hit);
    void startTransition(const Picture& next);
    void paintGlide(Surface& surface, double share) const;

    Picture picture_;
    Viewport viewport_;
    mutable std::optional<Placement> placement_;
    std::function<QString(const Hit&)> describe_;
    double magnification_ = 1;
    bool fitting_ = true;
    Hit hover_;
    std::optional<QPointF> dragFrom_;
    bool dragged_ = false;

    QVariantAnimation transition_;
    QPixmap fadingFrame_;
    std::vector<QPointF> glideFrom_; ///< Where the nodes were on the page, if they are moving.
};

} // namespace covsteiner::ui
