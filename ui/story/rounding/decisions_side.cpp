#include "ui/story/rounding/decisions_side.h"

#include "ui/base/text.h"
#include "ui/story/rounding/decisions_speech.h"
#include "ui/story/side_parts.h"
#include "ui/story/wording.h"

namespace covsteiner::ui {

DecisionsSide::DecisionsSide(const RoundingStory& story, const Step& step)
    : story_(story), iteration_(story.iteration(step)),
      decided_(step.kind == StepKind::Decision ? step.level + 1
                                               : static_cast<int>(iteration_.decisions.size())),
      single_(step.kind == StepKind::Decision) {}

std::vector<GroupSpot> DecisionsSide::drawStrip(Surface& surface, const QRectF& area,
                                                const SidePaint& paint) const {
    constexpr int mostListed = 4;
    QStringList ratios;
    for (int coin = 0; coin <= decided_; ++coin)
        if (decided_ <= mostListed || coin < 2 || coin == decided_)
            ratios << roughly(outlookBefore(iteration_, coin).costPerGroup());
    if (decided_ > mostListed)
        ratios.insert(2, "…");
    drawStripText(surface, area, "C/F: " + ratios.join(" → "), paint);
    return {};
}

double DecisionsSide::bodyHeight(double text, bool tight) const {
    return Rows::height(single_ ? 5 : decided_, text, tight);
}

std::vector<GroupSpot> DecisionsSide::drawBody(Surface& surface, const QRectF& area,
                                               const SidePaint& paint) const {
    if (single_)
        drawSides(surface, area, paint);
    else
        drawAllCoins(surface, area, paint);
    return {};
}

void DecisionsSide::drawSides(Surface& surface, const QRectF& area, const SidePaint& paint) const {
    const Decision& decision = iteration_.decisions[decided_ - 1];
    const Theme& theme = paint.theme;
    const double text = paint.text;
    const Rows rows(area, 5, text);
    const std::array<QString, 4> captions{"Chance", "Expected cost C", "Groups finished F", "C/F"};
    for (int i = 0; i < std::ssize(captions); ++i)
        surface.text({area.left(), rows.row(i).center().y()}, captions[i],
                     {text, i == 3 ? theme.ink : theme.muted, i == 3});
    surface.text({area.left(), rows.heading().center().y()},
                 elided(story_.edgeName(decision.node), 0.42 * area.width(), text, true),
                 {text, theme.ink, true});

    for (const bool kept : {true, false}) {
        const Outlook& side = kept ? decision.ifKept : decision.ifDropped;
        const bool taken = kept == decision.kept;
        const QRectF column(area.left() + (kept ? 0.44 : 0.73) * area.width(), area.top(),
                            0.27 * area.width(), rows.row(4).bottom() - area.top());
        surface.box(column, 0.4 * text, taken ? blend(theme.paper, theme.coin, 0.3) : theme.paper,
                    {taken ? theme.coin.darker(150) : theme.faint, 1.2});
        const auto write = [&](const QRectF& row, const QString& words, bool bold) {
            surface.text({column.center().x(), row.center().y()}, words,
                         {text, theme.ink, bold, Align::Center});
        };
        write(rows.heading(), kept ? "Keep" : "Drop", true);
        write(rows.row(0), fraction(kept ? decision.p : 1 - decision.p), false);
        write(rows.row(1), roughly(side.cost), false);
        write(rows.row(2), roughly(side.finished), false);
        write(rows.row(3), roughly(side.costPerGroup()), true);
        if (taken)
            surface.text({column.center().x(), rows.row(4).center().y()},
                         decision.overruled ? "your choice" : "taken",
                         {0.93 * text, decision.overruled ? theme.picked : theme.good, true, Align::Center});
    }
}

void DecisionsSide::drawAllCoins(Surface& surface, const QRectF& area, const SidePaint& paint) const {
    const Theme& theme = paint.theme;
    const double text = paint.text;
    const Rows rows(area, decided_, text);
    const auto middleOf = [&](bool kept) { return area.left() + (kept ? 0.575 : 0.865) * area.width(); };
    surface.text({area.left(), rows.heading().center().y()}, "C/F for the coin of",
                 {0.93 * text, theme.muted});
    for (const bool kept : {true, false})
        surface.text({middleOf(kept), rows.heading().center().y()}, kept ? "if kept" : "if dropped",
                     {0.93 * text, theme.muted, false, Align::Center});
    for (int coin = 0; coin < rows.shown; ++coin) {
        const Decision& decision = iteration_.decisions[coin];
        const QRectF row = rows.row(coin);
        if (paint.visible && !paint.visible->intersects(row))
            continue;
        surface.text({row.left(), row.center().y()},
                     elided(story_.edgeName(decision.node), 0.44 * area.width(), text), {text, theme.ink});
        surface.box({middleOf(decision.kept) - 0.12 * area.width(), row.center().y() - 0.65 * text,
                     0.24 * area.width(), 1.3 * text},
                    0.3 * text, blend(theme.paper, decision.overruled ? theme.picked : theme.coin, 0.3), {});
        for (const bool kept : {true, false})
            surface.text({middleOf(kept), row.center().y()},
                         roughly((kept ? decision.ifKept : decision.ifDropped).costPerGroup()),
                         {text, kept == decision.kept ? theme.ink : theme.muted, kept == decision.kept,
                          Align::Center});
    }
    rows.drawRest(surface, "more coin", theme);
}

QString DecisionsSide::describe(GroupId /*group*/) const {
    return {};
}

} // namespace covsteiner::ui
