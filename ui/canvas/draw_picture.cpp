#include "ui/canvas/draw_picture.h"

#include "ui/base/text.h"
#include "ui/canvas/draw_nodes.h"
#include "ui/canvas/draw_regions.h"
#include "ui/canvas/draw_shading.h"
#include "ui/canvas/edge_strokes.h"
#include "ui/canvas/importance.h"
#include "ui/canvas/thinning.h"

#include <cmath>
#include <map>

namespace covsteiner::ui {
namespace {

class PictureArtist {
public:
    PictureArtist(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme)
        : surface_(surface), picture_(picture), placement_(placement), sizes_(placement.sizes), theme_(theme),
          flowColor_(picture.flowGroup == noGroup
                         ? theme.accent
                         : visibleColor(picture.groups[picture.flowGroup].color, theme)) {}

    void draw() {
        drawRegions(surface_, picture_, placement_, theme_);
        drawShading(surface_, picture_, placement_, theme_);
        const EdgeSample sample = sampleEdges(picture_, placement_);
        // Idle edges lie under the glows and idle nodes, which lie under the edges that matter.
        drawEdges(sample, false);
        drawGlows();
        drawIdleNodes(surface_, picture_, placement_, theme_);
        drawEdges(sample, true);
        drawRemark(sample);
        drawNodes(surface_, picture_, placement_, theme_);
        for (const PlacedLabel& label : placement_.labels)
            drawLabel(label);
    }

private:
    /// Dashing a line that reaches far outside the page would take long.
    void addVisibleParts(int e, std::vector<QLineF>& lines) const {
        for (const QLineF& line : placement_.route(picture_, e))
            if (const std::optional<QLineF> seen =
                    clipped(line, padded(placement_.area, picture_.closeUp.empty() ? 50 : 0)))
                lines.push_back(*seen);
    }

    void drawGlows() {
        std::vector<QLineF> lines;
        for (const int e : placement_.edges)
            if (picture_.edges[e].lit)
                addVisibleParts(e, lines);
        surface_.lines(lines, {theme_.glow, 1.05 * sizes_.unit + 4});
        std::map<double, std::vector<QPointF>> byRadius;
        for (const int n : placement_.nodes)
            if (picture_.nodes[n].lit)
                byRadius[placement_.radii[n]].push_back(placement_.centers[n]);
        for (const auto& [radius, centers] : byRadius)
            surface_.circles(centers, 1.3 * radius + 3, theme_.glow, {});
    }

    /// The more of the page idle edges would cover, the further they recede.
    double paleness(const EdgeSample& sample) const {
        if (sizes_.detail == Sizes::Detail::Thumbnail || sample.edges.size() <= 100)
            return 0;
        if (sample.edges.size() <= placement_.nodes.size())
            return std::min(1.5 * sample.coats, 0.7);
        return std::clamp(0.1 + 2.5 * sample.coats, 0.0, 0.8);
    }

    /// Edges that look alike are drawn in one batch; the later looks of the enum lie on top.
    void drawEdges(const EdgeSample& sample, bool outstanding) {
        constexpr double widthSteps = 48;
        std::map<std::tuple<Look, int, bool>, std::vector<QLineF>> batches;
        for (const int e : sample.edges)
            if (const PictureEdge& edge = picture_.edges[e]; standsOut(edge) == outstanding)
                addVisibleParts(
                    e, batches[{edge.look, static_cast<int>(std::ceil(edge.flow * widthSteps - 1e-4)),
                                picture_.nodes[edge.to].minor}]);
        for (const auto layer : {&EdgeStrokes::outer, &EdgeStrokes::inner}) {
            for (const auto& [key, lines] : batches) {
                const auto [look, width, minor] = key;
                Stroke stroke = edgeStrokes(look, width / widthSteps, flowColor_, sizes_, theme_).*layer;
                if (!stroke.color.isValid())
                    continue;
                if (minor)
                    stroke.width = std::max(1.0, 0.4 * stroke.width);
                if (!outstanding && !picture_.inRows)
                    stroke.color = blend(stroke.color, theme_.paper,
                                         paleness(sample) * (look == Look::Plain ? 1 : 0.65));
                surface_.lines(lines, stroke);
            }
        }
    }

    void drawLabel(const PlacedLabel& label) {
        const PictureEdge& edge = picture_.edges[label.edge];
        if (label.kind == PlacedLabel::Kind::Value) {
            drawBadge(surface_, label.box, label.text, label.textSize, edge.badge, flowColor_, theme_);
            return;
        }
        const bool onBroadEdge =
            edge.look != Look::Plain && edge.look != Look::Faded && edge.look != Look::Discarded;
        surface_.box(label.box, label.box.height() / 2, theme_.paper,
                     onBroadEdge ? Stroke{theme_.faint, 1} : Stroke());
        surface_.text(label.box.center(), label.text,
                      {label.textSize,
                       edge.look == Look::Faded                               ? theme_.line
                       : onBroadEdge || sizes_.detail == Sizes::Detail::Roomy ? theme_.ink
                                                                              : theme_.muted,
                       false, Align::Center});
    }

    void drawRemark(const EdgeSample& sample) {
        QStringList remarks;
        if (!picture_.closeUp.empty() && placement_.nodes.size() < picture_.nodes.size())
            remarks << "Close-up";
        if (placement_.leftOut > 0)
            remarks << count(placement_.leftOut, "label") + " left out";
        if (sample.oneIn > 1 && sizes_.detail != Sizes::Detail::Thumbnail)
            remarks << QString("1 plain edge in %1 drawn").arg(sample.oneIn);
        if (remarks.empty())
            return;
        const QString remark =
            elided(remarks.join(" · "), placement_.area.width() - sizes_.least, 0.9 * sizes_.least);
        QRectF box = placement_.remarkBox();
        box.setWidth(textWidth(remark, 0.9 * sizes_.least) + 4);
        surface_.box(box, 3, theme_.paper, {});
        surface_.text(box.center(), remark, {0.9 * sizes_.least, theme_.muted, false, Align::Center});
    }

    Surface& surface_;
    const Picture& picture_;
    const Placement& placement_;
    Sizes sizes_;
    const Theme& theme_;
    QColor flowColor_;
};

} // namespace

void drawPicture(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme) {
    PictureArtist(surface, picture, placement, theme).draw();
}

void drawPicture(Surface& surface, const Picture& picture, const QRectF& area, double textSize,
                 const Theme& theme) {
    drawPicture(surface, picture, place(picture, fitViewport(picture, area, textSize)), theme);
}

} // namespace covsteiner::ui
