#include "ui/window/notes/note_list.h"

#include "ui/base/appearance.h"
#include "ui/base/stack.h"
#include "ui/base/text.h"
#include "ui/editor/panels/session_panel.h"
#include "ui/window/notes/notebook.h"

#include <QLabel>
#include <QToolButton>

namespace covsteiner::ui {
namespace {

constexpr int cardsAtOnce = 50;

} // namespace

class NoteList::Card : public QFrame {
public:
    Card(Notebook& notebook, int index) : notebook_(notebook), index_(index) {
        setObjectName("note" + QString::number(index));
        setFrameShape(StyledPanel);
        setAutoFillBackground(true);
        reason_->setObjectName("reason");
        for (QLabel* label : {heading_, text_, reason_})
            label->setMinimumWidth(100);
        QVBoxLayout* column = stack(this, {heading_, text_, reason_});
        column->setContentsMargins(7, 5, 7, 5);
        column->setSpacing(3);
        column->addLayout(buttons_);
        confirm_ = addButton("Confirm", "It is true of the run on show", &Notebook::confirm);
        addButton("Change…", "Change its text", &Notebook::change);
        addButton("Delete", "Delete the note", &Notebook::remove);
        visit_ = addButton("Show", "Go to its step, in the run that it was written on", &Notebook::visit);
        buttons_->setSpacing(2);
        buttons_->addStretch();
    }

    void follow(const NoteStatus& status) {
        using Kind = NoteStatus::Kind;
        const StepNote& note = notebook_.story().instance().lesson.steps[index_];
        heading_->setFont(textFont(Appearance::instance().textSize() - 1, true));
        heading_->setText(noteHeading(notebook_.story(), note, status));
        text_->setText(qs(note.text));
        reason_->setText((status.isStale() ? "⚠ Stale. " : "Not shown. ") + status.reason
                         + (status.isStale() && !status.step && notebook_.canWrite()
                                ? " This run has no such step."
                                : ""));
        reason_->setVisible(status.kind != Kind::Shown);
        QPalette colors;
        colors.setColor(QPalette::Window, blend(theme().paper, theme().bad, status.isStale() ? 0.08 : 0));
        setPalette(colors);
        setTextColor(*reason_, status.isStale() ? theme().bad : theme().muted);
        confirm_->setVisible(status.kind != Kind::Shown);
        confirm_->setEnabled(status.step && notebook_.canWrite());
        visit_->setVisible(status.kind == Kind::Shown || status.kind == Kind::OtherChoices);
    }

private:
    QToolButton* addButton(const QString& text, const QString& tip, void (Notebook::*run)(int)) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setToolTip(tip);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QToolButton::clicked, this, [this, run] { std::invoke(run, notebook_, index_); });
        buttons_->addWidget(button);
        return button;
    }

    Notebook& notebook_;
    int index_;
    QLabel* heading_ = plainLabel();
    QLabel* text_ = plainLabel();
    QLabel* reason_ = plainLabel();
    QHBoxLayout* buttons_ = new QHBoxLayout;
    QToolButton* confirm_;
    QToolButton* visit_;
};

NoteList::NoteList(Notebook& notebook)
    : notebook_(notebook), summary_(plainLabel()), more_(new QToolButton), mostCards_(cardsAtOnce) {
    summary_->setObjectName("noteSummary");
    more_->setText("List More Notes");
    stack(this, {summary_, more_})->setSpacing(5);
    connect(more_, &QToolButton::clicked, this, [this] {
        mostCards_ += cardsAtOnce;
        refresh();
    });
    connect(&notebook, &Notebook::changed, this, &NoteList::refresh);
    connect(&Appearance::instance(), &Appearance::changed, this, &NoteList::refresh);
}

void NoteList::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void NoteList::refresh() {
    const std::vector<NoteStatus> statuses = noteStatuses(notebook_.story());
    const int stale = static_cast<int>(std::ranges::count_if(statuses, &NoteStatus::isStale));
    emit staleCountChanged(stale);
    if (!isVisible())
        return;
    summary_->setText(statuses.empty()
                          ? "To write a note on a step, press N on the Run page."
                          : count(std::ssize(statuses), "note on a step", "notes on steps")
                                + (stale > 0 ? QString(", %1 stale and not shown").arg(stale) : ""));
    setTextColor(*summary_, statuses.empty() ? theme().muted : theme().ink);
    const std::size_t listed = std::min(statuses.size(), mostCards_);
    while (cards_.size() < listed) {
        cards_.push_back(new Card(notebook_, static_cast<int>(cards_.size())));
        static_cast<QBoxLayout*>(layout())->insertWidget(static_cast<int>(cards_.size()), cards_.back());
    }
    for (std::size_t index = 0; index < cards_.size(); ++index) {
        if (index < listed)
            cards_[index]->follow(statuses[index]);
        cards_[index]->setVisible(index < listed);
    }
    more_->setVisible(listed < statuses.size());
}

} // namespace covsteiner::ui
