// What keys do on the editor's canvas, and typing names and costs in place.
#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/editor/commands.h"
#include "ui/editor/editor_canvas.h"
#include "ui/editor/inline_field.h"

#include <QKeyEvent>

namespace covsteiner::ui {
namespace {

bool isTyping(const QKeyEvent& key) {
    // Windows reports AltGr as Ctrl and Alt together.
    const bool isCommand =
        key.modifiers().testFlag(Qt::ControlModifier) != key.modifiers().testFlag(Qt::AltModifier);
    return !isCommand && !key.text().isEmpty() && key.text().front().isPrint();
}

} // namespace

void EditorCanvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        escape();
    else if (gesture_ || press_ || !isCurrent())
        return;
    else if (event->key() == Qt::Key_Space)
        space_ = space_ == Space::Up ? Space::Down : space_;
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        type({});
    else if (isTyping(*event))
        type(event->text());
    else if (!cursor_.press(*event))
        event->ignore();
}

void EditorCanvas::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()
        && std::exchange(space_, Space::Up) == Space::Down && isCurrent())
        cursor_.toggle();
}

void EditorCanvas::escape() {
    if (gesture_ && !session().painting()) {
        dropGesture();
        return;
    }
    dropGesture();
    session().setPainting(false);
    session().select({});
}

/// A number is a cost where an edge is selected; all else is a name.
void EditorCanvas::type(const QString& text) {
    const Selection& selection = session().selection();
    const bool isNumber = !text.isEmpty() && (text[0].isDigit() || QStringLiteral(".,-").contains(text[0]));
    if (session().painting() && text.isEmpty())
        session().setPainting(false);
    else if (selection.vertices.size() == 1 && (selection.edges.empty() || !isNumber))
        editName(text);
    else if (isNumber || text.isEmpty())
        editCost(text);
}

void EditorCanvas::editName(const QString& typed) {
    if (!isCurrent() || session().selection().vertices.size() != 1)
        return;
    const VertexId v = session().selection().vertices[0];
    session().reveal({v});
    field_->setAccessibleName("Name");
    field_->open(placement().centers[v], qs(session().instance().vertices[v].name()), typed,
                 [this, v](const QString& text) {
                     typeName(session(), v, text);
                     return true;
                 });
}

void EditorCanvas::editCost(const QString& typed) {
    const std::vector<EdgeId> edges = session().selection().edges;
    if (!isCurrent() || edges.empty())
        return;
    const QLineF line = placement().line(picture().edges[edges.back()]);
    QPointF center = clipped(line, rect()).value_or(line).center();
    for (const PlacedLabel& label : placement().labels)
        if (label.edge == edges.back())
            center = label.box.center();
    field_->setAccessibleName("Cost");
    field_->open(center, qs(exactText(session().instance().edges[edges.back()].cost)), typed,
                 [this, edges](const QString& text) { return typeCost(session(), edges, text); });
}

} // namespace covsteiner::ui
