#include "ui/document/files/open_requests.h"

#include "ui/base/paths.h"

#include <QApplication>
#include <QFileOpenEvent>
#include <QTimer>

#include <utility>

namespace covsteiner::ui {

OpenRequests::OpenRequests(QObject* parent) : QObject(parent) {
    QApplication::instance()->installEventFilter(this);
}

bool OpenRequests::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::FileOpen)
        return false;
    waiting_ = localPath(static_cast<QFileOpenEvent*>(event)->url());
    QTimer::singleShot(0, this, &OpenRequests::passOn);
    return true;
}

void OpenRequests::passOn() {
    constexpr int millisecondsBetweenLooks = 100;
    if (QApplication::activeModalWidget())
        QTimer::singleShot(millisecondsBetweenLooks, this, &OpenRequests::passOn);
    else if (!waiting_.isEmpty())
        emit requested(std::exchange(waiting_, {}));
}

} // namespace covsteiner::ui
