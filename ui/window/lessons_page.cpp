#include "ui/window/lessons_page.h"

#include "ui/base/text.h"
#include "ui/canvas/draw_picture.h"
#include "ui/canvas/layout.h"
#include "ui/panels/text_block.h"
#include "ui/window/course.h"

#include <QAbstractButton>
#include <QGridLayout>
#include <QToolButton>

namespace covsteiner::ui {
namespace {

class LessonCard : public QAbstractButton {
public:
    LessonCard(int index, const Instance& lesson)
        : picture_(instancePicture(lesson, vertexPositions(lesson))), summary_(qs(lesson.notes)) {
        setText(plainCaption(QString::number(index + 1) + ". " + qs(lesson.title)));
        setObjectName("lesson" + QString::number(index + 1));
        setToolTip(plainTip(qs(lesson.lesson.aim)));
        setAccessibleDescription(summary_);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    QSize minimumSizeHint() const override { return QSize(14, 11) * Appearance::instance().textSize(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const double size = Appearance::instance().textSize();
        QPainter painter(this);
        PainterSurface surface(painter);
        const bool lit = underMouse() || hasFocus();
        surface.box(QRectF(rect()).adjusted(1, 1, -1, -1), 8, theme().paper,
                    {lit ? theme().accent : theme().faint, lit ? 2.0 : 1.0});
        const QRectF inside = QRectF(rect()).adjusted(12, 6, -12, -6);
        const double words = inside.bottom() - 2.9 * size;
        // Too small for text, so the thumbnail shows the shape and the groups' colours.
        drawPicture(surface, picture_, QRectF(inside.topLeft(), QPointF(inside.right(), words)), 8.4,
                    theme());
        surface.text({inside.left(), words + 0.75 * size}, elided(text(), inside.width(), size, true),
                     {size, theme().ink, true});
        surface.text({inside.left(), words + 2.1 * size}, elided(summary_, inside.width(), 0.9 * size),
                     {0.9 * size, theme().muted});
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

private:
    Picture picture_;
    QString summary_;
};

} // namespace

LessonsPage::LessonsPage(const QList<QAction*>& otherStarts, QWidget* parent)
    : QScrollArea(parent), welcome_(new TextBlock(3.9)), grid_(new QGridLayout) {
    setAccessibleName("Lessons");
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(new QWidget);
    auto* top = new QHBoxLayout;
    top->addWidget(welcome_, 1);
    auto* column = new QVBoxLayout(widget());
    column->setContentsMargins(18, 12, 18, 14);
    column->addLayout(top);
    column->addLayout(grid_, 1);
    for (QAction* action : otherStarts) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        top->addWidget(button);
    }
    grid_->setSpacing(10);
    for (int i = 0; i < std::ssize(course()); ++i) {
        auto* card = new LessonCard(i, course()[i]);
        connect(card, &QAbstractButton::clicked, this, [this, i] { emit lessonChosen(i); });
        cards_ << card;
    }
    connect(&Appearance::instance(), &Appearance::changed, this, &LessonsPage::arrange);
    arrange();
}

void LessonsPage::setReady(const QString& name) {
    welcome_->setParagraphs({{"The Covering Steiner problem, step by step", 1.5, &Theme::ink, true},
                             {"Choose a lesson, or press → to run “" + name + "”.", 1.05, &Theme::muted}});
}

void LessonsPage::resizeEvent(QResizeEvent* event) {
    arrange();
    QScrollArea::resizeEvent(event);
}

void LessonsPage::arrange() {
    const int columns =
        std::clamp(static_cast<int>(width() / (19 * Appearance::instance().textSize())), 1, 4);
    for (int i = 0; i < cards_.size(); ++i) {
        grid_->removeWidget(cards_[i]);
        grid_->addWidget(cards_[i], i / columns, i % columns);
        cards_[i]->updateGeometry();
    }
    widget()->layout()->activate();
}

} // namespace covsteiner::ui
