#include "ui/window/actions.h"

namespace covsteiner::ui {
namespace {

QAction* bareAction(QObject* owner, const QString& text, const QList<QKeySequence>& keys) {
    auto* action = new QAction(text, owner);
    action->setObjectName(QString(text).remove('&').remove(u'…'));
    action->setShortcuts(keys);
    if (!keys.empty())
        action->setToolTip(action->objectName() + " (" + keys.front().toString(QKeySequence::NativeText)
                           + ")");
    return action;
}

} // namespace

QAction* makeAction(QObject* owner, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& run) {
    QAction* action = bareAction(owner, text, keys);
    QObject::connect(action, &QAction::triggered, owner, run);
    return action;
}

QAction* makeToggle(QObject* owner, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void(bool)>& set) {
    QAction* action = bareAction(owner, text, keys);
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, owner, set);
    return action;
}

} // namespace covsteiner::ui
