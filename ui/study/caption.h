// Type that is read from afar, for the sentences that go with a picture or a chart.
#pragma once

#include "ui/base/appearance.h"
#include "ui/base/text.h"

#include <QLabel>

namespace covsteiner::ui {

inline constexpr double captionMagnification = 1.2;

/// The widget's type stays this many times the ordinary size, as that changes.
inline void magnifyText(QWidget* widget, double factor = captionMagnification, bool bold = false) {
    const auto apply = [=] { widget->setFont(textFont(factor * Appearance::instance().textSize(), bold)); };
    QObject::connect(&Appearance::instance(), &Appearance::changed, widget, apply);
    apply();
}

inline QLabel* captionLabel() {
    QLabel* label = plainLabel();
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    magnifyText(label);
    return label;
}

} // namespace covsteiner::ui
