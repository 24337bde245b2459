#include "ui/base/group_style.h"

#include "ui/base/text.h"

#include <QSet>

#include <algorithm>
#include <array>
#include <functional>

namespace covsteiner::ui {
namespace {

/// Gives each group the letter that `letterOf` makes from its name, and says whether they all differ.
bool letterBy(std::vector<GroupStyle>& styles, const std::function<QString(const QString&)>& letterOf) {
    QSet<QString> taken;
    for (GroupStyle& style : styles) {
        style.letter = letterOf(style.name);
        if (style.letter.isEmpty() || taken.contains(style.letter))
            return false;
        taken << style.letter;
    }
    return true;
}

QString wholeName(const QString& name) {
    return name.size() <= 2 ? name.trimmed() : QString();
}

QString initial(const QString& name) {
    return !name.isEmpty() && name[0].isLetter() ? name.left(1).toUpper() : QString();
}

QString finalNumber(const QString& name) {
    qsizetype digits = 0;
    while (digits < name.size() && name[name.size() - 1 - digits].isDigit())
        ++digits;
    return digits <= 3 ? name.right(digits) : QString();
}

} // namespace

QColor paletteColor(int index) {
    // Okabe and Ito's palette, then colours of Paul Tol's.
    static constexpr std::array<QRgb, 12> colors{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00,
                                                 0xf0e442, 0x882255, 0x999933, 0x332288, 0x44aa99, 0xaa4499};
    return colors[index % colors.size()];
}

std::vector<GroupStyle> groupStyles(const Instance& instance) {
    std::vector<GroupStyle> styles;
    for (GroupId g = 0; g < instance.groupCount(); ++g) {
        const QColor own(qs(instance.groups[g].color));
        styles.push_back({{}, qs(instance.groups[g].name), own.isValid() ? own : paletteColor(g)});
    }
    if (!letterBy(styles, wholeName) && !letterBy(styles, initial) && !letterBy(styles, finalNumber))
        for (GroupId g = 0; g < instance.groupCount(); ++g)
            styles[g].letter = qs(letterName(g));
    return styles;
}

QColor visibleColor(const QColor& color, const Theme& theme) {
    QColor visible = color;
    for (int tries = 0; tries < 10 && contrast(visible, theme.paper) < (theme.isDark ? 3.2 : 1.9); ++tries)
        visible = blend(visible, theme.ink, 0.1);
    return visible;
}

void drawPip(Surface& surface, QPointF center, double radius, const GroupStyle& group, PipLook look,
             const Theme& theme) {
    const QColor color = visibleColor(group.color, theme);
    const double rim = 0.2 * radius;
    QColor ink = theme.ink;
    if (look == PipLook::Covered) {
        surface.circle(center, radius, color, {});
        ink = inkOn(color);
    } else if (look == PipLook::Open) {
        surface.circle(center, radius - rim / 2, theme.paper, {color, rim});
    } else {
        surface.circle(center, radius - rim / 2, theme.paper, {theme.faint, rim / 2});
        ink = blend(theme.paper, theme.muted, 0.6);
    }
    const double size =
        radius * std::min(1.25, 1.45 * 100 / std::max(1.0, textWidth(group.letter, 100, true)));
    surface.text(center, group.letter, {size, ink, true, Align::Center});
}

} // namespace covsteiner::ui
