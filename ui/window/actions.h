// Making the window's actions. Each is named after its text, without the mnemonic and the ellipsis.
#pragma once

#include <QAction>

#include <functional>

namespace covsteiner::ui {

QAction* makeAction(QObject* owner, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& run);
QAction* makeToggle(QObject* owner, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void(bool)>& set);

} // namespace covsteiner::ui
