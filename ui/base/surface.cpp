#include "ui/base/surface.h"

#include "ui/base/text.h"

#include <array>

namespace covsteiner::ui {

double drawParagraph(Surface& surface, QPointF topLeft, double width, const QString& text,
                     const TextStyle& style) {
    const double lineHeight = 1.36 * style.size;
    double height = 0;
    for (const QString& line : wrapped(text, width, style.size, style.bold)) {
        surface.text(topLeft + QPointF(0, height + lineHeight / 2), line, style);
        height += lineHeight;
    }
    return height;
}

void drawVerdict(Surface& surface, QPointF center, double size, bool tick, const QColor& color) {
    const auto at = [&](double x, double y) { return center + size * QPointF(x, y); };
    const auto strokes =
        tick ? std::array{QLineF(at(-0.4, 0.05), at(-0.12, 0.35)), QLineF(at(-0.12, 0.35), at(0.4, -0.35))}
             : std::array{QLineF(at(-0.3, -0.3), at(0.3, 0.3)), QLineF(at(-0.3, 0.3), at(0.3, -0.3))};
    surface.lines(strokes, {color, 0.18 * size});
}

} // namespace covsteiner::ui
