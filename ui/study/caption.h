// The sentences that go with a picture or a chart, in type that is read from afar.
#pragma once

#include "ui/base/appearance.h"
#include "ui/base/text.h"

#include <QLabel>

namespace covsteiner::ui {

inline constexpr double captionMagnification = 1.2;

/// A plainLabel in larger type, which follows the text size.
inline QLabel* captionLabel() {
    QLabel* label = plainLabel();
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    const auto resize = [label] {
        label->setFont(textFont(captionMagnification * Appearance::instance().textSize()));
    };
    QObject::connect(&Appearance::instance(), &Appearance::changed, label, resize);
    resize();
    return label;
}

} // namespace covsteiner::ui
