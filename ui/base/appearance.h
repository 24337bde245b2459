// How the user wants the program to look: light or dark, the size of text, motion or none.
// Setting one restyles the whole application.
#pragma once

#include "ui/base/theme.h"

#include <QObject>

namespace covsteiner::ui {

class Appearance : public QObject {
    Q_OBJECT

public:
    static Appearance& instance();

    const Theme& theme() const { return dark_ ? Theme::dark() : Theme::light(); }
    double textScale() const { return textScale_; }
    bool motion() const { return motion_; }

    /// The size of ordinary text, in pixels.
    double textSize() const { return 15 * textScale_; }

    void setDark(bool dark);
    void setTextScale(double scale);
    void setMotion(bool motion);

    /// Reads the saved choices and applies them. Setters save.
    void restore();

signals:
    void changed();

private:
    void apply();

    bool styled_ = false;
    bool dark_ = false;
    double textScale_ = 1;
    bool motion_ = true;
};

inline const Theme& theme() {
    return Appearance::instance().theme();
}

} // namespace covsteiner::ui
