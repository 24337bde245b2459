// Where everything in a picture goes on the page.
#pragma once

#include "ui/canvas/geometry.h"
#include "ui/canvas/ornaments.h"

#include <array>

namespace covsteiner::ui {

struct PlacedOrnament {
    int node = 0;
    Ornament ornament;
    QRectF block;
};

struct PlacedLabel {
    enum class Kind { Cost, Value };

    int edge = 0;
    Kind kind = Kind::Cost;
    QRectF box;
    double textSize = 0;
    QString text;
    int edges = 1; ///< How many it stands for.
};

/// An edge on the page: one line, or two that meet at its knee.
struct Route {
    std::array<QLineF, 2> lines;
    std::size_t size = 1;

    const QLineF* begin() const { return lines.data(); }
    const QLineF* end() const { return lines.data() + size; }
    double distanceTo(QPointF point) const;
    bool crosses(const QRectF& box) const;
};

struct Placement {
    QRectF area;
    Sizes sizes;
    double scale = 1;
    double stretch = 1;
    std::vector<QPointF> centers; ///< By node, as are the next two.
    std::vector<Form> forms;
    std::vector<double> radii;
    std::vector<std::optional<QPointF>> knees; ///< By edge, or empty if none bends.
    std::vector<int> nodes;                    ///< Those in view.
    std::vector<int> edges;
    std::vector<PlacedOrnament> ornaments;
    std::vector<PlacedLabel> labels;
    int leftOut = 0; ///< Names, costs and values that found no room.

    /// From end to end, whether or not it bends.
    QLineF line(const PictureEdge& edge) const { return {centers[edge.from], centers[edge.to]}; }
    Route route(const Picture& picture, int edge) const;

    /// Where the picture says what it left out.
    QRectF remarkBox() const;
};

Placement place(const Picture& picture, const Viewport& viewport);

Hit hitTest(const Picture& picture, const Placement& placement, QPointF point);

} // namespace covsteiner::ui
