#include "ui/panels/draw_pseudocode.h"

#include "ui/base/text.h"

#include <algorithm>

namespace covsteiner::ui {

double pseudocodeHeight(int lines, double text) {
    return 1.32 * text * lines;
}

void drawPseudocode(Surface& surface, const QRectF& area, const Pseudocode& code, double text,
                    const Theme& theme) {
    const double pitch = pseudocodeHeight(1, text);
    const int total = static_cast<int>(code.lines.size());
    const int shown = std::clamp(static_cast<int>(area.height() / pitch + 0.01), 1, total);
    const int first = std::clamp(code.current - (shown - 1) / 2, 0, total - shown);
    for (int i = first; i < first + shown; ++i) {
        const QRectF row(area.left(), area.top() + (i - first) * pitch, area.width(), pitch);
        const bool lit = i == code.current;
        if (lit)
            surface.box(row, 0.25 * text, blend(theme.paper, theme.accent, 0.2), {});
        surface.text({row.left() + 0.9 * text, row.center().y()}, QString::number(i + 1),
                     {0.8 * text, theme.line, false, Align::Right});
        const double left = row.left() + text * (1.4 + code.lines[i].indent);
        const TextStyle style{0.93 * text, lit ? theme.ink : theme.muted, lit};
        surface.text({left, row.center().y()},
                     elided(code.lines[i].text, row.right() - left, style.size, lit), style);
    }
}

} // namespace covsteiner::ui
