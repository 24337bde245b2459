#include "ui/canvas/picture_view.h"

#include "ui/base/appearance.h"
#include "ui/base/painter_surface.h"
#include "ui/base/text.h"
#include "ui/canvas/draw_picture.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace covsteiner::ui {
namespace {

constexpr std::size_t mostPartsAnimated = 120;
constexpr int fadeMilliseconds = 160;
constexpr int glideMilliseconds = 450;

} // namespace

PictureView::PictureView(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(160, 120);
    transition_.setStartValue(0.0);
    transition_.setEndValue(1.0);
    transition_.setEasingCurve(QEasingCurve::InOutQuad);
    connect(&transition_, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&Appearance::instance(), &Appearance::changed, this, &PictureView::updateViewport);
}

void PictureView::setPicture(Picture picture, Transition transition) {
    transition_.stop();
    if (transition == Transition::Smooth && Appearance::instance().motion() && isVisible()
        && picture.nodes.size() + picture.edges.size() <= mostPartsAnimated
        && picture_.nodes.size() + picture_.edges.size() <= mostPartsAnimated)
        startTransition(picture);
    picture_ = std::move(picture);
    updateViewport();
}

void PictureView::startTransition(const Picture& next) {
    const auto samePlace = [](const PictureNode& a, const PictureNode& b) { return a.at == b.at; };
    const bool glides =
        next.nodes.size() == picture_.nodes.size()
        && !std::equal(next.nodes.begin(), next.nodes.end(), picture_.nodes.begin(), samePlace);
    glideFrom_ = glides ? placement().centers : std::vector<QPointF>();
    fadingFrame_ = glides ? QPixmap() : grab();
    transition_.setDuration(glides ? glideMilliseconds : fadeMilliseconds);
    transition_.start();
}

const Placement& PictureView::placement() const {
    if (!placement_)
        placement_ = place(picture_, viewport_);
    return *placement_;
}

void PictureView::updateViewport() {
    // Text grows with the view, so that a full screen is read from further away.
    const double roominess = std::clamp(height() / 560.0, 1.0, 1.8);
    viewport_.area = rect();
    viewport_.textSize = 1.3 * Appearance::instance().textSize() * std::max(roominess, magnification_);
    viewport_.boost = std::max(1.0, magnification_ / roominess);
    if (fitting_)
        viewport_ = fitViewport(picture_, viewport_.area, viewport_.textSize, viewport_.boost);
    placement_.reset();
    update();
    emit viewportChanged();
}

void PictureView::setMagnification(double magnification) {
    magnification_ = magnification;
    updateViewport();
}

void PictureView::fit() {
    fitting_ = true;
    updateViewport();
}

void PictureView::zoom(double factor) {
    zoom(factor, QRectF(rect()).center());
}

void PictureView::zoom(double factor, QPointF around) {
    const double room = picture_.spacing * viewport_.scale * factor;
    if ((factor > 1 && room > 2000) || (factor < 1 && room < 0.005))
        return;
    const QPointF fixed = viewport_.fromPage(around);
    viewport_.scale *= factor;
    pan(around - viewport_.toPage(fixed));
}

void PictureView::pan(QPointF by) {
    transition_.stop();
    fitting_ = false;
    viewport_.offset += by;
    updateViewport();
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    PainterSurface surface(painter);
    const double share =
        transition_.state() == QAbstractAnimation::Running ? transition_.currentValue().toDouble() : 1;
    if (share < 1 && !glideFrom_.empty()) {
        paintGlide(surface, share);
        return;
    }
    drawPicture(surface, picture_, placement(), theme());
    if (!fitting_ && placement().nodes.empty() && placement().edges.empty())
        surface.text(QRectF(rect()).center(),
                     "Nothing is in view here. " + keyName("Ctrl+0") + " fits the picture.",
                     {Appearance::instance().textSize(), theme().muted, false, Align::Center});
    if (share < 1) {
        painter.setOpacity(1 - share);
        painter.drawPixmap(0, 0, fadingFrame_);
    }
}

void PictureView::paintGlide(Surface& surface, double share) const {
    Placement moving = placement();
    moving.labels.clear();
    moving.ornaments.clear();
    moving.knees.clear();
    moving.leftOut = 0;
    for (std::size_t n = 0; n < moving.centers.size(); ++n)
        moving.centers[n] = QLineF(glideFrom_[n], moving.centers[n]).pointAt(share);
    drawPicture(surface, picture_, moving, theme());
}

void PictureView::resizeEvent(QResizeEvent* event) {
    transition_.stop();
    if (event->oldSize().isValid()) {
        const QSizeF growth = event->size() - event->oldSize();
        viewport_.offset += QPointF(growth.width(), growth.height()) / 2;
    }
    updateViewport();
}

bool PictureView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && describe_) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const Hit hit = hitAt(help->pos());
        QToolTip::showText(help->globalPos(), hit == Hit() ? QString() : plainTip(describe_(hit)), this);
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoom(1 + gesture->value(), gesture->position());
    }
    return QWidget::event(event);
}

void PictureView::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton) {
        dragFrom_ = event->position();
        dragged_ = false;
    }
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    if (!dragFrom_) {
        setHover(hitAt(event->position()));
        return;
    }
    const QPointF moved = event->position() - *dragFrom_;
    if (dragged_ || moved.manhattanLength() >= QApplication::startDragDistance()) {
        dragged_ = true;
        dragFrom_ = event->position();
        pan(moved);
    }
}

void PictureView::mouseReleaseEvent(QMouseEvent* event) {
    const bool isClick = dragFrom_ && !dragged_ && event->button() == Qt::LeftButton;
    dragFrom_.reset();
    if (isClick)
        emit clicked(hitAt(event->position()));
}

void PictureView::leaveEvent(QEvent* /*event*/) {
    setHover({});
}

void PictureView::setHover(const Hit& hit) {
    if (std::exchange(hover_, hit) != hit)
        emit hovered(hit);
}

} // namespace covsteiner::ui
