#include "ui/editor/editor_page.h"

#include "ui/canvas/layout.h"
#include "ui/canvas/picture_view.h"
#include "ui/document/document.h"

#include <QBoxLayout>
#include <QMenu>

namespace covsteiner::ui {

EditorPage::EditorPage(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), canvas_(new PictureView) {
    (new QVBoxLayout(this))->addWidget(canvas_);
    connect(&document, &Document::changed, this, [this] {
        canvas_->setPicture(instancePicture(document_.instance(), vertexPositions(document_.instance())));
    });
}

void EditorPage::addTo(QMenu& editMenu) {
    editMenu.addAction(document_.undoStack().createUndoAction(this));
    editMenu.addAction(document_.undoStack().createRedoAction(this));
}

PictureView& EditorPage::canvas() {
    return *canvas_;
}

} // namespace covsteiner::ui
