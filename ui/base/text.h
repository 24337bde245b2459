// Text in the interface. It is plain Unicode throughout (G₁, x′, λ), so that a user's names can be set
// into any sentence without becoming markup.
#pragma once

#include <QFont>
#include <QStringList>

#include <string>

class QLabel;
class QWidget;

namespace covsteiner::ui {

inline QString qs(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

/// shortText, fractionText and counted of engine/model/numbers.h.
QString number(double value);
QString fraction(double value);
QString count(long long amount, const char* noun, const char* plural = "");

/// "A", "A and B", "A, B and C"; past `most` items, "A, B and 7 more".
QString listed(const QStringList& items, int most = 6);

/// As this system writes it: "Ctrl+G" is ⌘G on a Mac.
QString keyName(const char* keys);

/// Qt guesses whether a tooltip is markup. This one shows as written.
QString plainTip(const QString& text);

/// For a menu, button or tab, where & would mark a shortcut.
QString plainCaption(QString text);

/// A wrapping label that never reads its text as markup.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);

/// `size` is in pixels. Widths scale with it, whatever the device.
QFont textFont(double size, bool bold = false);
double textWidth(const QString& text, double size, bool bold = false);
QString elided(const QString& text, double width, double size, bool bold = false);
QStringList wrapped(const QString& text, double width, double size, bool bold = false);

} // namespace covsteiner::ui
