// Every colour that the program draws with. Exports take a Theme as an argument; widgets ask Appearance.
#pragma once

#include <QColor>

namespace covsteiner::ui {

struct Theme {
    bool isDark = false;
    QColor paper; ///< Behind pictures and fields.
    QColor panel; ///< Behind everything else.
    QColor ink;
    QColor muted;  ///< Secondary text.
    QColor line;   ///< An ordinary edge.
    QColor faint;  ///< Borders, and what has faded.
    QColor accent; ///< The LP's flow, and the interface's highlight.
    QColor picked;
    QColor good;
    QColor bad;
    QColor coin;
    QColor glow;  ///< Behind what is selected or pointed at.
    QColor thick; ///< The three bands of a flow bar, and the classes G1, G3 and G2 that they lead to.
    QColor medium;
    QColor thin;

    static const Theme& light();
    static const Theme& dark();
};

/// `from` at 0, `to` at 1.
QColor blend(const QColor& from, const QColor& to, double share);

/// Black or white, whichever reads better on `background`.
QColor inkOn(const QColor& background);

/// WCAG's contrast ratio, from 1 to 21.
double contrast(const QColor& a, const QColor& b);

} // namespace covsteiner::ui
