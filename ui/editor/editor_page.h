// The page on which an instance is drawn and edited.
#pragma once

#include <QWidget>

class QMenu;

namespace covsteiner::ui {

class Document;
class PictureView;

class EditorPage : public QWidget {
    Q_OBJECT

public:
    explicit EditorPage(Document& document, QWidget* parent = nullptr);

    /// Undo, redo and the editing actions. Only the first two work while the page is hidden.
    void addTo(QMenu& editMenu);

    PictureView& canvas();

private:
    Document& document_;
    PictureView* canvas_;
};

} // namespace covsteiner::ui
