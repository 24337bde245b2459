// Which part of a picture is seen, where on the page, and how large its nodes and text come out.
#pragma once

#include "ui/canvas/picture.h"

namespace covsteiner::ui {

struct Viewport {
    QRectF area;          ///< On the page.
    double textSize = 18; ///< Where there is room.
    double scale = 1;
    QPointF offset;

    QPointF toPage(QPointF at) const { return at * scale + offset; }
    QPointF fromPage(QPointF at) const { return (at - offset) / scale; }
};

/// The sizes of a picture's parts, in pixels. Detail drops away as the nodes come closer.
struct Sizes {
    double text = 0;

    static Sizes of(const Picture& picture, const Viewport& viewport);

    bool showsText() const { return text >= 8.5; }
    double radius(Shape shape = Shape::Vertex) const;
    double pipRadius() const { return 0.66 * text; }
};

/// The largest view that shows all of the picture, with its pips and names, inside `area`.
Viewport fitViewport(const Picture& picture, const QRectF& area, double textSize);

} // namespace covsteiner::ui
