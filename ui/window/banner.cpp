#include "ui/window/banner.h"

#include "ui/base/appearance.h"
#include "ui/base/text.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QMessageBox>
#include <QToolButton>

namespace covsteiner::ui {
namespace {

constexpr int mostCharactersShown = 280;

QToolButton* bannerButton(const QString& text, QBoxLayout& row) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setFocusPolicy(Qt::TabFocus);
    row.addWidget(button);
    return button;
}

} // namespace

Banner::Banner(QWidget* parent) : QWidget(parent), label_(plainLabel()) {
    setAutoFillBackground(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label_->setFocusPolicy(Qt::NoFocus);
    label_->setMinimumWidth(100);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 5, 6, 5);
    row->addWidget(label_, 1);
    more_ = bannerButton("More…", *row);
    offer_ = bannerButton({}, *row);
    connect(bannerButton("Dismiss", *row), &QToolButton::clicked, this, &QWidget::hide);
    connect(more_, &QToolButton::clicked, this, [this] {
        auto* box = new QMessageBox(QMessageBox::Information, "The whole message", lines_.join("\n\n"),
                                    QMessageBox::Close, this);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    });
    connect(&Appearance::instance(), &Appearance::changed, this, &Banner::restyle);
    hide();
}

void Banner::say(Tone tone, const QStringList& lines, QAction* offer) {
    tone_ = tone;
    lines_ = lines;
    const bool tooLong = text().size() > mostCharactersShown;
    label_->setText(tooLong ? text().left(mostCharactersShown) + "…" : text());
    more_->setVisible(tooLong);
    for (QAction* earlier : offer_->actions())
        offer_->removeAction(earlier);
    offer_->setDefaultAction(offer);
    offer_->setVisible(offer != nullptr);
    restyle();
    show();
}

void Banner::restyle() {
    QPalette colors;
    colors.setColor(QPalette::Window,
                    blend(theme().paper, tone_ == Tone::Trouble ? theme().bad : theme().accent, 0.16));
    setPalette(colors);
}

} // namespace covsteiner::ui
