#include "ui/panels/draw_legend.h"

#include "ui/base/text.h"
#include "ui/canvas/draw_nodes.h"
#include "ui/canvas/draw_shading.h"
#include "ui/canvas/edge_strokes.h"

namespace covsteiner::ui {
namespace {

using Sample = LegendEntry::Sample;

// In text sizes.
constexpr double afterSample = 0.5;
constexpr double betweenEntries = 1.2;

constexpr double smallestLegendText = 11;

double widthOf(const LegendEntry& entry) {
    const bool wide = entry.sample == Sample::Edge || entry.sample == Sample::Cost
                      || entry.sample == Sample::Value || entry.sample == Sample::Band;
    return wide ? 2.4 : 1.4;
}

void drawSample(Surface& surface, const QRectF& box, const LegendEntry& entry, double text,
                const Theme& theme) {
    const QPointF center = box.center();
    const QLineF line(box.left() + 0.3 * text, center.y(), box.right() - 0.3 * text, center.y());
    const QColor color = entry.group.color.isValid() ? visibleColor(entry.group.color, theme) : theme.accent;
    const EdgeStrokes strokes =
        edgeStrokes(entry.look, entry.look == Look::Flow ? 0.6 : 0, color, Sizes::roomy(text), theme);
    switch (entry.sample) {
    case Sample::Edge:
        surface.line(line, strokes.outer);
        return surface.line(line, strokes.inner);
    case Sample::Cost:
        surface.line(line, strokes.outer);
        surface.circle(center, 0.5 * text, theme.paper, {});
        return surface.text(center, entry.sign, {text, theme.ink, false, Align::Center});
    case Sample::Value:
        return drawBadge(surface, box, entry.sign, 0.9 * text, entry.badge, color, theme);
    case Sample::Pip:
        return drawPip(surface, center, 0.68 * text, entry.group, entry.pipLook, theme);
    case Sample::Ring:
        return surface.circle(center, 0.42 * text, theme.paper, {color, 0.17 * text});
    case Sample::Cluster:
        return surface.circle(center, 0.5 * text, theme.faint, {theme.muted, 0.1 * text});
    case Sample::Fold:
        surface.circle(center, 0.5 * text, theme.paper, {theme.muted, 0.1 * text});
        return drawPlus(surface, center, 0.5 * text, theme.ink);
    case Sample::Region:
        return surface.box(box, 0.3 * text, shadeColor(0, false, theme), {});
    case Sample::Disc:
        return surface.circle(center, 0.65 * text, discColor(0, false, theme), {});
    case Sample::Band:
        return surface.line(line, {shadeColor(entry.shade, false, theme), 0.6 * text});
    case Sample::Tag:
        return drawTag(surface, box.adjusted(0.1 * text, 0.1 * text, -0.1 * text, -0.1 * text), entry.sign,
                       0.85 * text, theme);
    }
}

} // namespace

void drawLegend(Surface& surface, const QRectF& area, std::span<const LegendEntry> legend, double text,
                const Theme& theme) {
    const auto width = [&](double size) {
        double sum = -betweenEntries * size;
        for (const LegendEntry& entry : legend)
            sum += (widthOf(entry) + afterSample + betweenEntries) * size + textWidth(entry.meaning, size);
        return sum;
    };
    while (text > smallestLegendText && width(text) > area.width() - text)
        text -= 1;
    while (legend.size() > 1 && width(text) > area.width())
        legend = legend.first(legend.size() - 1);
    QPointF at(area.center().x() - width(text) / 2, area.center().y());
    for (const LegendEntry& entry : legend) {
        drawSample(surface, {at.x(), at.y() - 0.65 * text, widthOf(entry) * text, 1.3 * text}, entry, text,
                   theme);
        at.rx() += (widthOf(entry) + afterSample) * text;
        surface.text(at, entry.meaning, {text, theme.muted});
        at.rx() += textWidth(entry.meaning, text) + betweenEntries * text;
    }
}

} // namespace covsteiner::ui
