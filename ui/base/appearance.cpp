#include "ui/base/appearance.h"

#include "ui/base/text.h"

#include <QApplication>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

#include <algorithm>

namespace covsteiner::ui {
namespace {

constexpr double smallestTextScale = 0.8;
constexpr double largestTextScale = 2;

/// Fusion outlines a check box in a darker shade of the window, which a dark theme swallows.
class VisibleFusion : public QProxyStyle {
public:
    VisibleFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        if (!button || !theme().isDark
            || (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton)) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }
        QStyleOptionButton outlined = *button;
        outlined.palette.setColor(QPalette::Window, theme().muted);
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
    }
};

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.isDark ? theme.faint : theme.panel, theme.panel);
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, theme.panel);
    palette.setColor(QPalette::ToolTipBase, theme.paper);
    palette.setColor(QPalette::Mid, theme.faint);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, inkOn(theme.accent));
    palette.setColor(QPalette::Link, theme.accent);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, theme.line);
    }
    return palette;
}

} // namespace

Appearance& Appearance::instance() {
    static Appearance appearance;
    return appearance;
}

void Appearance::setDark(bool dark) {
    dark_ = dark;
    QSettings().setValue("appearance/dark", dark_);
    apply();
}

void Appearance::setTextScale(double scale) {
    textScale_ = std::clamp(scale, smallestTextScale, largestTextScale);
    QSettings().setValue("appearance/textScale", textScale_);
    apply();
}

void Appearance::setMotion(bool motion) {
    motion_ = motion;
    QSettings().setValue("appearance/motion", motion_);
    emit changed();
}

void Appearance::restore() {
    const QSettings settings;
    dark_ = settings.value("appearance/dark", false).toBool();
    motion_ = settings.value("appearance/motion", true).toBool();
    textScale_ =
        std::clamp(settings.value("appearance/textScale", 1).toDouble(), smallestTextScale, largestTextScale);
    apply();
}

void Appearance::apply() {
    if (!std::exchange(styled_, true))
        QApplication::setStyle(new VisibleFusion);
    const QPalette palette = paletteOf(theme());
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    QApplication::setFont(textFont(textSize() - 1));
    QToolTip::setFont(textFont(textSize()));
    emit changed();
}

} // namespace covsteiner::ui
