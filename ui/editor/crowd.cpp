#include "ui/editor/crowd.h"

#include "ui/base/appearance.h"
#include "ui/base/text.h"
#include "ui/canvas/draw_picture.h"

#include <cmath>

namespace covsteiner::ui {
namespace {

constexpr int crowdOfParts = 3000;
constexpr int mostEdgesPerVertexWithCosts = 40;

/// How often the edges in view, one pixel wide, would cover it. Estimated from a sample.
double coats(const Picture& picture, const Placement& placement) {
    const std::size_t stride = placement.edges.size() / 2000 + 1;
    double length = 0;
    for (std::size_t i = 0; i < placement.edges.size(); i += stride)
        if (const auto line = clipped(placement.line(picture.edges[placement.edges[i]]), placement.area))
            length += line->length();
    return length * static_cast<double>(stride) / (placement.area.width() * placement.area.height());
}

/// By its ends, so that an edit does not change which of the other edges are drawn.
bool isSampled(const Picture& picture, const PictureEdge& edge, std::size_t oneIn) {
    const QPointF from = picture.nodes[edge.from].at;
    const QPointF to = picture.nodes[edge.to].at;
    return qHashMulti(1, from.x(), from.y(), to.x(), to.y()) % oneIn == 0;
}

} // namespace

bool isCrowd(const Instance& instance) {
    return instance.vertexCount() + instance.edgeCount() > crowdOfParts;
}

Picture editorPicture(const Instance& instance, const Places& places) {
    if (instance.edgeCount() <= mostEdgesPerVertexWithCosts * instance.vertexCount())
        return instancePicture(instance, places);
    Picture picture = instancePicture(
        {.root = instance.root, .vertices = instance.vertices, .groups = instance.groups}, places);
    picture.edges.reserve(instance.edges.size());
    for (const Edge& edge : instance.edges)
        picture.edges.push_back({edge.u, edge.v});
    return picture;
}

void drawCrowd(Surface& surface, const Picture& picture, Placement placement) {
    constexpr double mostCoats = 0.6;
    const auto oneIn = static_cast<std::size_t>(
        std::exp2(std::ceil(std::log2(std::max(1.0, coats(picture, placement) / mostCoats)))));
    if (oneIn > 1)
        std::erase_if(placement.edges, [&](int e) {
            return picture.edges[e].look == Look::Plain && !isSampled(picture, picture.edges[e], oneIn);
        });
    drawPicture(surface, picture, placement, theme());
    if (oneIn == 1)
        return;
    const QString note =
        QString("About 1 edge in %1 is drawn. Select a vertex to see all of its edges.").arg(oneIn);
    const double size = 0.9 * Appearance::instance().textSize();
    const QRectF box(placement.area.topLeft(), QSizeF(textWidth(note, size) + 1.5 * size, 2 * size));
    surface.box(box, 0, theme().panel, {});
    surface.text(box.center(), note, {size, theme().muted, false, Align::Center});
}

} // namespace covsteiner::ui
