// How each look of an edge is drawn. The looks differ by width and pattern, not by colour alone.
#pragma once

#include "ui/canvas/viewport.h"

namespace covsteiner::ui {

/// An edge is one stroke, and perhaps a narrower one on top of it.
struct EdgeStrokes {
    Stroke outer;
    Stroke inner;
};

EdgeStrokes edgeStrokes(Look look, double flow, const QColor& flowColor, const Sizes& sizes,
                        const Theme& theme);

/// The badge with an edge's value or coin on it.
void drawBadge(Surface& surface, const QRectF& box, const QString& text, double size, Badge badge,
               const QColor& flowColor, const Theme& theme);

} // namespace covsteiner::ui
