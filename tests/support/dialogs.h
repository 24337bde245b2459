// Answers the modal dialogs and menus that a test brings up, as a user would.
#pragma once

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QScopedValueRollback>
#include <QTest>
#include <QTimer>

#include <deque>
#include <functional>

namespace covsteiner::test {

/// Gives its answers in order, one to each dialog or menu. Any further one is closed with Esc.
class Answers {
public:
    using Answer = std::function<void(QWidget&)>;

    explicit Answers(std::deque<Answer> answers = {}) : answers_(std::move(answers)) {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        // Queued, so that an answer which brings up another dialog does not stop the timer.
        QObject::connect(
            &timer_, &QTimer::timeout, &timer_, [this] { answerNext(); }, Qt::QueuedConnection);
        timer_.start(2);
    }

    /// Whether exactly the expected dialogs came.
    bool allGiven() const { return answers_.empty() && unexpected_ == 0; }

    /// What the message boxes said.
    const QStringList& messages() const { return messages_; }

private:
    void answerNext() {
        QWidget* popup = QApplication::activePopupWidget();
        QWidget* asking = qobject_cast<QMenu*>(popup) ? popup : QApplication::activeModalWidget();
        if (!asking || asking == answering_ || asking->inherits("QProgressDialog"))
            return;
        if (const auto* box = qobject_cast<QMessageBox*>(asking))
            messages_ << box->text();
        if (answers_.empty()) {
            ++unexpected_;
            QTest::keyClick(asking, Qt::Key_Escape);
            return;
        }
        const Answer answer = std::move(answers_.front());
        answers_.pop_front();
        const QScopedValueRollback guard(answering_, asking);
        answer(*asking);
    }

    std::deque<Answer> answers_;
    QStringList messages_;
    QWidget* answering_ = nullptr;
    int unexpected_ = 0;
    QTimer timer_;
};

/// Presses the button, or picks the menu's item, whose text starts so.
inline Answers::Answer choosing(const QString& text) {
    return [text](QWidget& asking) {
        if (auto* menu = qobject_cast<QMenu*>(&asking)) {
            for (QAction* action : menu->actions()) {
                if (action->text().remove('&').startsWith(text)) {
                    menu->setActiveAction(action);
                    QTest::keyClick(menu, Qt::Key_Return);
                    return;
                }
            }
        }
        for (QAbstractButton* button : asking.findChildren<QAbstractButton*>())
            if (button->text().remove('&').startsWith(text))
                return button->click();
        asking.close();
        QFAIL(qPrintable("Nothing to choose is called " + text));
    };
}

/// Types a path into a file dialog, and accepts it.
inline Answers::Answer naming(const QString& path) {
    return [path](QWidget& asking) {
        auto* dialog = qobject_cast<QFileDialog*>(&asking);
        QVERIFY(dialog);
        dialog->findChild<QAbstractItemView*>("listView")->clearSelection();
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
    };
}

} // namespace covsteiner::test
