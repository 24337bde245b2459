#include "ui/base/text.h"

#include "engine/model/numbers.h"

#include <QFontMetricsF>
#include <QHash>
#include <QKeySequence>
#include <QLabel>
#include <QTextLayout>
#include <QThreadStorage>

#include <array>

namespace covsteiner::ui {
namespace {

/// Text is measured at one large size and scaled.
constexpr double measuringSize = 100;
constexpr int mostWidthsRemembered = 20000;

int pixelSize(double size) {
    return std::max(1, qRound(size));
}

double magnification(double size) {
    return pixelSize(size) / measuringSize;
}

} // namespace

QString number(double value) {
    return qs(shortText(value));
}

QString fraction(double value) {
    return qs(fractionText(value));
}

QString count(long long amount, const char* noun, const char* plural) {
    return qs(counted(amount, noun, plural));
}

QString listed(const QStringList& items, int most) {
    if (items.size() > most)
        return items.mid(0, most - 1).join(", ") + " and " + QString::number(items.size() - most + 1)
               + " more";
    if (items.size() < 2)
        return items.value(0);
    return items.mid(0, items.size() - 1).join(", ") + " and " + items.last();
}

QString keyName(const char* keys) {
    return QKeySequence(keys).toString(QKeySequence::NativeText);
}

QString plainTip(const QString& text) {
    const QString wrapping = textWidth(text, 15) > 900 ? "pre-wrap" : "pre";
    return text.isEmpty() ? text : "<p style='white-space:" + wrapping + "'>" + text.toHtmlEscaped() + "</p>";
}

QString plainCaption(QString text) {
    return text.replace('&', "&&");
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QFont textFont(double size, bool bold) {
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(pixelSize(size));
    font.setBold(bold);
    return font;
}

double textWidth(const QString& text, double size, bool bold) {
    static QThreadStorage<std::array<QHash<QString, double>, 2>> remembered;
    QHash<QString, double>& widths = remembered.localData()[bold ? 1 : 0];
    if (widths.size() > mostWidthsRemembered)
        widths.clear();
    auto found = widths.find(text);
    if (found == widths.end())
        found = widths.insert(text, QFontMetricsF(textFont(measuringSize, bold)).horizontalAdvance(text));
    return *found * magnification(size);
}

QString elided(const QString& text, double width, double size, bool bold) {
    const QString line = text.simplified();
    if (textWidth(line, size, bold) <= width)
        return line;
    return QFontMetricsF(textFont(measuringSize, bold))
        .elidedText(line, Qt::ElideRight, width / magnification(size));
}

QStringList wrapped(const QString& text, double width, double size, bool bold) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        // A short last word, often a number, does not get a line to itself.
        QString tied = paragraph;
        if (const qsizetype space = tied.lastIndexOf(' '); space > 0 && tied.size() - space <= 5)
            tied[space] = QChar::Nbsp;
        QTextLayout layout(tied, textFont(measuringSize, bold));
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width / magnification(size));
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

} // namespace covsteiner::ui
