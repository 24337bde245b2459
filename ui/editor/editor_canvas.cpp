#include "ui/editor/editor_canvas.h"

#include "ui/base/appearance.h"
#include "ui/editor/commands.h"
#include "ui/editor/hints.h"
#include "ui/editor/inline_field.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScopedValueRollback>

namespace covsteiner::ui {
namespace {

/// The rim reaches this many pixels outside a vertex, and this share of its radius inside.
constexpr double rimOutside = 9;
constexpr double rimInside = 0.25;

Selection partsOf(const Hit& hit) {
    if (hit.node != noVertex)
        return {.vertices = {hit.node}};
    return hit.edge == noEdge ? Selection() : Selection{.edges = {hit.edge}};
}

} // namespace

EditorCanvas::EditorCanvas(Session& session, QWidget* parent)
    : SessionView(session, parent), field_(new InlineField(this)), cursor_(*this) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName("Graph");
    connect(&session, &Session::changed, this, &EditorCanvas::followChange);
    connect(&session, &Session::selectionChanged, this, &EditorCanvas::hintChanged);
    connect(&session, &Session::modeChanged, this, &EditorCanvas::hintChanged);
    connect(field_, &InlineField::openChanged, this, &EditorCanvas::hintChanged);
}

/// Whatever is under way holds indices of the instance as it was.
void EditorCanvas::followChange() {
    if (!gestureAtWork_) {
        gesture_.reset();
        press_.reset();
    }
    field_->cancel();
    hover({});
    emit hintChanged();
}

void EditorCanvas::settle() {
    field_->finish();
    dropGesture();
}

void EditorCanvas::dropGesture() {
    press_.reset();
    if (const std::unique_ptr<Gesture> gesture = std::move(gesture_)) {
        gesture->cancel();
        update();
        emit hintChanged();
    }
}

QString EditorCanvas::hint() const {
    if (field_->isOpen())
        return "Enter accepts. Esc cancels.";
    return gesture_ && !gesture_->hint().isEmpty() ? gesture_->hint() : hintFor(session());
}

EditorCanvas::Target EditorCanvas::targetAt(QPointF point) const {
    if (!isCurrent())
        return {};
    const Sizes& sizes = placement().sizes;
    if (const VertexId v = vertexAt(*this, point, sizes.showsText() ? -rimInside * sizes.radius() : 0);
        v != noVertex)
        return {{.node = v}};
    const Hit hit = hitAt(point);
    const VertexId nearby = vertexAt(*this, point, hit.group == noGroup ? rimOutside : 2);
    // Far out, rims would cover everything, so only a selected vertex has one.
    if (nearby != noVertex && (sizes.showsText() || session().selection().vertices == std::vector{nearby}))
        return {{.node = nearby}, true};
    return {hit};
}

void EditorCanvas::hover(const Target& target) {
    if (std::exchange(hover_, target) != target)
        update();
    if (target.hit.node == noVertex)
        unsetCursor();
    else
        setCursor(session().painting() ? Qt::PointingHandCursor
                  : target.isRim       ? Qt::CrossCursor
                                       : Qt::SizeAllCursor);
}

void EditorCanvas::mousePressEvent(QMouseEvent* event) {
    settle();
    cursor_.hide();
    const bool isLeft = event->button() == Qt::LeftButton;
    panning_ = event->button() == Qt::MiddleButton
               || (isLeft && (space_ != Space::Up || event->modifiers().testFlag(Qt::AltModifier)));
    if (panning_) {
        space_ = space_ == Space::Up ? Space::Up : Space::Panning;
        PictureView::mousePressEvent(event);
    }
    if (panning_ || !isLeft || !isCurrent())
        return;
    if (session().painting()) {
        gesture_ = paintGesture(*this, event->position());
        mouseMoveEvent(event);
        return;
    }
    const Press press{event->position(), targetAt(event->position()),
                      event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)};
    press_ = press;
    const Selection parts = partsOf(press.target.hit);
    if (!press.extends && (parts.empty() || !session().selection().covers(parts)))
        session().select(parts);
}

std::unique_ptr<Gesture> EditorCanvas::gestureFor(const Press& press) {
    const VertexId v = press.target.hit.node;
    if (v == noVertex) {
        if (!press.extends)
            session().select({});
        return bandGesture(*this, press.point);
    }
    if (press.target.isRim)
        return linkGesture(*this, v);
    session().select(session().selection().with({{v}}));
    return moveGesture(*this, v, press.point);
}

void EditorCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (panning_) {
        PictureView::mouseMoveEvent(event);
        return;
    }
    if (press_
        && (event->position() - press_->point).manhattanLength() >= QApplication::startDragDistance()) {
        gesture_ = gestureFor(*press_);
        press_.reset();
        emit hintChanged();
    }
    if (gesture_) {
        const QScopedValueRollback atWork(gestureAtWork_, true);
        gesture_->moveTo(event->position());
        update();
    } else if (!press_) {
        hover(targetAt(event->position()));
    }
}

void EditorCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(panning_, false))
        PictureView::mouseReleaseEvent(event);
    if (const std::unique_ptr<Gesture> gesture = std::move(gesture_)) {
        gesture->finish();
        update();
        emit hintChanged();
    } else if (const std::optional<Press> press = std::exchange(press_, {})) {
        click(*press);
    }
    hover(targetAt(event->position()));
}

void EditorCanvas::click(const Press& press) {
    const Selection parts = partsOf(press.target.hit);
    session().select(press.extends ? session().selection().toggled(parts) : parts);
    session().setCurrentGroup(press.target.hit.group);
}

void EditorCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier || session().painting()
        || space_ != Space::Up || !isCurrent()) {
        mousePressEvent(event);
        return;
    }
    settle();
    const Hit hit = targetAt(event->position()).hit;
    session().select(partsOf(hit));
    if (hit.group != noGroup)
        session().select({session().instance().groups[hit.group].members});
    else if (hit.node != noVertex)
        editName();
    else if (hit.edge != noEdge)
        editCost();
    else
        drawVertex(session(), spotAt(event->position()));
}

void EditorCanvas::contextMenuEvent(QContextMenuEvent* event) {
    settle();
    if (!isCurrent())
        return;
    if (event->reason() == QContextMenuEvent::Keyboard) {
        const std::vector<VertexId> nearby = verticesTouched(session().instance(), session().selection());
        const QPoint point = nearby.empty() ? QPoint(-1, -1) : placement().centers[nearby.front()].toPoint();
        emit menuWanted(mapToGlobal(rect().contains(point) ? point : rect().center()), {}, {});
        return;
    }
    const Hit hit = targetAt(event->pos()).hit;
    if (const Selection parts = partsOf(hit); parts.empty() || !session().selection().covers(parts))
        session().select(parts);
    session().setCurrentGroup(hit.group);
    emit menuWanted(event->globalPos(), hit, spotAt(event->pos()));
}

bool EditorCanvas::event(QEvent* event) {
    if (event->type() == QEvent::Hide || event->type() == QEvent::Wheel)
        field_->finish();
    if (event->type() == QEvent::Hide || event->type() == QEvent::WindowDeactivate)
        dropGesture();
    if (event->type() == QEvent::FocusOut)
        space_ = Space::Up;
    if (event->type() == QEvent::Leave)
        hover({});
    // Esc ends what is under way here before it means anything to the window.
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape
        && (field_->isOpen() || gesture_ || session().painting() || !session().selection().empty())) {
        event->accept();
        return true;
    }
    return SessionView::event(event);
}

void EditorCanvas::drawOverlay(Surface& surface) const {
    SessionView::drawOverlay(surface);
    cursor_.draw(surface);
    if (gesture_) {
        gesture_->draw(surface);
    } else if (hover_.hit.node != noVertex && !session().painting() && !field_->isOpen()) {
        QColor rim = theme().accent;
        rim.setAlphaF(hover_.isRim ? 0.85F : 0.3F);
        drawRings(surface, {hover_.hit.node}, 3, {rim, placement().sizes.showsText() ? 8.0 : 3.0});
    }
}

} // namespace covsteiner::ui
