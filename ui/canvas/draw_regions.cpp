#include "ui/canvas/draw_regions.h"

#include "ui/canvas/buckets.h"
#include "ui/canvas/draw_shading.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covsteiner::ui {
namespace {

using Land = std::vector<QPointF>;

/// With more nodes than this, a node's land is a small disc.
constexpr std::size_t mostLands = 600;

Land roundLand(QPointF center, double radius) {
    const int corners = std::clamp(static_cast<int>(radius), 12, 28);
    Land land;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        land.push_back(center + radius * QPointF(std::cos(angle), std::sin(angle)));
    }
    return land;
}

/// The part that lies at most `limit` from `origin` in the unit direction `towards`.
Land cutOff(const Land& land, QPointF origin, QPointF towards, double limit) {
    Land kept;
    for (std::size_t i = 0; i < land.size(); ++i) {
        const QPointF next = land[(i + 1) % land.size()];
        const double here = QPointF::dotProduct(land[i] - origin, towards) - limit;
        const double there = QPointF::dotProduct(next - origin, towards) - limit;
        if (here <= 0)
            kept.push_back(land[i]);
        if ((here <= 0) != (there <= 0))
            kept.push_back(QLineF(land[i], next).pointAt(here / (here - there)));
    }
    return kept;
}

} // namespace

void drawRegions(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme) {
    std::vector<int> shaded;
    Buckets near(placement.area);
    for (const int n : placement.nodes) {
        if (picture.nodes[n].region >= 0) {
            shaded.push_back(n);
            near.add(n, squareAround(placement.centers[n], 0));
        }
    }
    const double text = placement.sizes.text;
    const double share = std::sqrt(placement.area.width() * placement.area.height()
                                   / std::max(1.0, static_cast<double>(shaded.size())));
    const double reach = std::min(0.75 * share, 4.5 * text);
    for (const int n : shaded) {
        const QPointF center = placement.centers[n];
        const int region = picture.nodes[n].region;
        const QColor shade = shadeColor(region, false, theme);
        const double halo = 1.35 * placement.radii[n] + 3;
        if (picture.inRows || shaded.size() > mostLands) {
            surface.circle(center, halo, shade, {});
            continue;
        }
        // Near the page's border a land shrinks, and so stays round.
        const QRectF& page = placement.area;
        const double toBorder = std::min({center.x() - page.left(), page.right() - center.x(),
                                          center.y() - page.top(), page.bottom() - center.y()});
        Land land = roundLand(center, std::min(reach, std::max(toBorder, halo)));
        near.any(squareAround(center, 2 * reach), [&](int other) {
            const QLineF apart(center, placement.centers[other]);
            // A border is a gap; within a cluster the lands overlap a little, so that no seam shows.
            if (const double distance = apart.length(); distance > 0)
                land = cutOff(land, center, (apart.p2() - center) / distance,
                              distance / 2 + (picture.nodes[other].region == region ? 0.6 : -0.13 * text));
            return false;
        });
        for (const auto& [corner, towards] : {std::pair(page.topLeft(), QPointF(-1, 0)),
                                              {page.topLeft(), {0, -1}},
                                              {page.bottomRight(), {1, 0}},
                                              {page.bottomRight(), {0, 1}}})
            land = cutOff(land, corner, towards, 0);
        surface.polygon(land, blend(shade, theme.paper, 0.2), {});
    }
}

} // namespace covsteiner::ui
