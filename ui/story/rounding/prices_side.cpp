#include "ui/story/rounding/prices_side.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/story/rounding/prices_speech.h"
#include "ui/story/side_parts.h"
#include "ui/story/wording.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::ui {
namespace {

constexpr double chartHeight = 12; ///< In text sizes.

} // namespace

PricesSide::PricesSide(const RoundingStory& story, const Step& step)
    : story_(story), step_(step), record_(*story.iteration(step).prices) {
    for (GroupId g = 0; g < story.instance().groupCount(); ++g)
        if (story.iteration(step).residual[g] > 0)
            active_.push_back(g);
}

std::vector<GroupSpot> PricesSide::drawStrip(Surface& surface, const QRectF& area,
                                             const SidePaint& paint) const {
    QString words = "No bound is proven yet";
    if (step_.kind == StepKind::Bounds) {
        words = number(record_.bound()) + " ≤ LP ≤ " + number(record_.history.back().upper) + " · gap "
                + percent(record_.gap());
    } else if (const int rounds = step_.level + (step_.kind == StepKind::Prices ? 0 : 1); rounds > 0) {
        const double best =
            std::ranges::max(std::span(record_.firstRounds).first(rounds), {}, &PriceRound::bound).bound;
        words = "Best bound so far: LP ≥ " + roughly(std::max(best, 0.0));
    }
    drawStripText(surface, area, words, paint);
    return {};
}

double PricesSide::bodyHeight(double text, bool tight) const {
    return step_.kind == StepKind::Bounds ? (tight ? 0.7 : 1) * chartHeight * text
                                          : Rows::height(static_cast<int>(active_.size()), text, tight);
}

std::vector<GroupSpot> PricesSide::drawBody(Surface& surface, const QRectF& area,
                                            const SidePaint& paint) const {
    if (step_.kind != StepKind::Bounds)
        return drawPrices(surface, area, paint);
    drawChart(surface, area, paint);
    return {};
}

std::vector<GroupSpot> PricesSide::drawPrices(Surface& surface, const QRectF& area,
                                              const SidePaint& paint) const {
    const Theme& theme = paint.theme;
    const double text = paint.text;
    const PriceRound& round = record_.firstRounds[step_.level];
    const Rows rows(area, static_cast<int>(active_.size()), text);
    double highest = 0;
    for (int shown = 0; shown < story_.roundsShown(step_.iteration); ++shown)
        highest = std::max(highest, std::ranges::max(record_.firstRounds[shown].groupPrices));
    const double barLeft = area.left() + 2 * text;
    const double barRight = area.right() - 12.2 * text;
    surface.text({barLeft, rows.heading().center().y()}, "Price for a member", {0.93 * text, theme.muted});

    std::vector<GroupSpot> spots;
    for (int i = 0; i < rows.shown; ++i) {
        const GroupId g = active_[i];
        const QRectF row = rows.row(i);
        const double middle = row.center().y();
        spots.push_back({g, row});
        if (paint.visible && !paint.visible->intersects(row))
            continue;
        if (g == paint.lit)
            surface.box(row.adjusted(-3, 0, 3, 0), 4, theme.glow, {});
        drawPip(surface, {row.left() + 0.8 * text, middle}, std::min(0.8 * text, 0.47 * row.height()),
                story_.groups()[g], PipLook::Covered, theme);
        drawMeter(surface, {barLeft, middle - 0.45 * text, barRight - barLeft, 0.9 * text},
                  highest > 0 ? round.groupPrices[g] / highest : 0, theme.accent, theme);
        const double before =
            step_.level > 0 ? record_.firstRounds[step_.level - 1].groupPrices[g] : round.groupPrices[g];
        const char* arrow = step_.kind != StepKind::Prices || round.groupPrices[g] == before ? ""
                            : round.groupPrices[g] > before                                  ? " ↑"
                                                                                             : " ↓";
        surface.text({barRight + 0.4 * text, middle}, roughly(round.groupPrices[g]) + arrow,
                     {text, theme.ink, true});
        const QString needs = "needs " + QString::number(story_.iteration(step_).residual[g]);
        surface.text({row.right(), middle},
                     step_.kind == StepKind::Prices ? needs
                                                    : needs + ", got " + qs(shortText(round.supplied[g], 2)),
                     {0.93 * text, theme.muted, false, Align::Right});
    }
    rows.drawRest(surface, "more group", theme);
    return spots;
}

/// The rounds run on a logarithmic scale, where the early ones, which gain most, can be seen.
void PricesSide::drawChart(Surface& surface, const QRectF& area, const SidePaint& paint) const {
    const Theme& theme = paint.theme;
    const TextStyle small{0.87 * paint.text, theme.muted};
    const LpBounds& last = record_.history.back();
    const double top = std::max(std::min(record_.history.front().upper, 2 * last.upper), 1.2 * last.upper);
    const QRectF plot = area.adjusted(textWidth(roughly(top), small.size) + 0.9 * paint.text,
                                      1.9 * paint.text, -0.5 * paint.text, -1.5 * paint.text);
    const auto at = [&](int round, double value) {
        return QPointF(plot.left()
                           + plot.width() * (last.round > 1 ? std::log(round) / std::log(last.round) : 0.5),
                       plot.bottom() - plot.height() * (top > 0 ? std::clamp(value / top, 0.0, 1.0) : 0));
    };
    surface.box(plot, 0, theme.paper, {theme.faint, 1});
    for (const double value : {0.0, top})
        if (value == 0 || top > 0)
            surface.text({plot.left() - 0.3 * paint.text, at(1, value).y()}, roughly(value),
                         {small.size, theme.muted, false, Align::Right});
    const double foot = plot.bottom() + 0.9 * paint.text;
    for (int round = 1; last.round > 1 && at(round, 0).x() < plot.right() - 7 * paint.text; round *= 10)
        surface.text({at(round, 0).x(), foot}, QString::number(round),
                     {small.size, theme.muted, false, Align::Center});
    surface.text({plot.right(), foot}, "round " + QString::number(last.round),
                 {small.size, theme.muted, false, Align::Right});

    for (const auto& [bound, color, name] : {std::tuple(&LpBounds::upper, theme.picked, "cost of x"),
                                             {&LpBounds::lower, theme.accent, "lower bound"}}) {
        std::vector<QLineF> lines;
        for (std::size_t i = 1; i < record_.history.size(); ++i) {
            const LpBounds& from = record_.history[i - 1];
            const LpBounds& to = record_.history[i];
            // A cost above the chart is left out until it comes into it.
            if (to.*bound <= top)
                lines.emplace_back(at(from.round, from.*bound), at(to.round, to.*bound));
        }
        const Stroke stroke{color, 0.17 * paint.text};
        surface.lines(lines, stroke);
        surface.circle(at(last.round, last.*bound), 0.25 * paint.text, color, {});
        const QPointF key(bound == &LpBounds::upper ? plot.left() : plot.center().x(),
                          area.top() + 0.8 * paint.text);
        surface.line({key, key + QPointF(1.2 * paint.text, 0)}, stroke);
        surface.text(key + QPointF(1.7 * paint.text, 0), name, {0.93 * paint.text, theme.ink});
    }
}

QString PricesSide::describe(GroupId group) const {
    return "Group " + story_.groupName(group) + " offers "
           + number(record_.firstRounds[std::max(0, step_.level)].groupPrices[group]) + " for a member";
}

} // namespace covsteiner::ui
