// Widgets one above the other, with no gaps.
#pragma once

#include <QBoxLayout>
#include <QWidget>

namespace covsteiner::ui {

/// Spare height goes to those whose size policy is to expand.
inline QVBoxLayout* stack(QWidget* owner, const QList<QWidget*>& widgets) {
    auto* column = new QVBoxLayout(owner);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    for (QWidget* widget : widgets)
        column->addWidget(widget);
    return column;
}

} // namespace covsteiner::ui
