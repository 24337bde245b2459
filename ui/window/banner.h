// A message above the page, in place of a pop-up. It stays until it is closed or replaced.
#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace covsteiner::ui {

class Banner : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Notice, Trouble };

    explicit Banner(QWidget* parent = nullptr);

    /// The lines are plain text; a long list is cut short behind a More button. `offer` gets a button.
    void say(Tone tone, const QStringList& lines, QAction* offer = nullptr);
    QString text() const { return lines_.join(' '); }

private:
    void restyle();

    Tone tone_ = Tone::Notice;
    QStringList lines_;
    QLabel* label_;
    QToolButton* more_;
    QToolButton* offer_;
};

} // namespace covsteiner::ui
