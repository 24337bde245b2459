#include "ui/story/rounding/rounding_story.h"

#include "engine/model/numbers.h"
#include "engine/rounding/classes.h"
#include "ui/base/text.h"
#include "ui/story/rounding/bins_and_bars.h"
#include "ui/story/rounding/code_lines.h"
#include "ui/story/rounding/decisions_side.h"
#include "ui/story/rounding/embedding_side.h"
#include "ui/story/rounding/prices_side.h"
#include "ui/story/rounding/questions.h"
#include "ui/story/rounding/run_charts.h"
#include "ui/story/rounding/sheets.h"
#include "ui/story/rounding/speech.h"
#include "ui/story/rounding/step_pictures.h"
#include "ui/story/rounding/tooltips.h"
#include "ui/story/rounding/tree_state.h"

#include <algorithm>

namespace covsteiner::ui {

RoundingStory::RoundingStory(StorySource source) : Story(std::move(source)) {
    if (!hasRun())
        return;
    diagram_ = TreeDiagram(instance(), trace());
    int clusters = 0;
    for (const TreeNode& node : trace().tree.nodes())
        clusterNumber_.push_back(node.vertex == noVertex ? ++clusters : 0);
    cutIntoSteps();
    for (std::size_t i = 1; i < steps_.size(); ++i)
        addStep(markOf(steps_[i]));
}

void RoundingStory::cutIntoSteps() {
    using enum StepKind;
    if (!instance().root)
        steps_.push_back({Root});
    for (int level = 0; isEmbedded() && level < std::ssize(trace().embedding->levels); ++level)
        steps_.push_back({.kind = Embedding, .level = level});
    steps_.push_back({WorkingTree});
    for (int t = 0; t < trace().iterationCount(); ++t) {
        steps_.push_back({Residual, t});
        for (int round = 0; round < roundsShown(t); ++round)
            steps_.insert(steps_.end(), {{Prices, t, round}, {Subtree, t, round}, {Average, t, round}});
        if (trace().iterations[t].prices)
            steps_.push_back({Bounds, t});
        for (const StepKind kind : {Lp, Classes, Case, Scaling})
            steps_.push_back({kind, t});
        for (int coin = 0; coin < decisionsShown(t); ++coin)
            steps_.push_back({Decision, t, coin});
        if (trace().iterations[t].rounding == RoundingCase::Threshold)
            steps_.push_back({Threshold, t});
        else
            steps_.insert(steps_.end(), {{Coins, t}, {Piece, t}});
        steps_.push_back({Update, t});
    }
    if (isEmbedded())
        steps_.push_back({MapBack});
    steps_.push_back({Result});
    if (result().unpolished)
        steps_.push_back({Polish});
}

int RoundingStory::roundsShown(int iteration) const {
    constexpr int most = 3;
    const std::optional<PriceRecord>& prices = trace().iterations[iteration].prices;
    return prices && iteration == 0 ? std::min(most, static_cast<int>(prices->firstRounds.size())) : 0;
}

int RoundingStory::decisionsShown(int iteration) const {
    constexpr int mostAtFirst = 4;
    const std::vector<Iteration>& all = trace().iterations;
    const bool isFirst = std::all_of(all.begin(), all.begin() + iteration,
                                     [](const Iteration& earlier) { return earlier.decisions.empty(); });
    return std::min(isFirst ? mostAtFirst : 1, static_cast<int>(all[iteration].decisions.size()));
}

int RoundingStory::iterationsDone(const Step& step) const {
    if (step.kind > StepKind::Update)
        return trace().iterationCount();
    return std::max(0, step.iteration) + (step.kind == StepKind::Update ? 1 : 0);
}

QString RoundingStory::nodeName(NodeId n) const {
    const TreeNode& node = trace().tree[n];
    if (node.vertex == noVertex)
        return "cluster " + QString::number(clusterNumber_[n]);
    return (trace().tree.isAddedLeaf(n) ? groupName(node.group) + " at " : "") + vertexName(node.vertex);
}

QString RoundingStory::edgeName(NodeId n) const {
    const WorkingTree& tree = trace().tree;
    const auto asDrawn = [&](NodeId end) {
        return tree[end].vertex == noVertex ? '#' + QString::number(clusterNumber_[end]) : nodeName(end);
    };
    return asDrawn(tree[n].parent) + "–"
           + (tree.isAddedLeaf(n) ? '(' + groups()[tree[n].group].letter + ')' : asDrawn(n));
}

QString RoundingStory::heading(int step) const {
    return (steps_[step].inIteration() ? QString("Iteration %1 · ").arg(steps_[step].iteration + 1)
                                       : QString())
           + titleOf(*this, steps_[step]);
}

Speech RoundingStory::speech(int step, const View& /*view*/) const {
    return speechAt(*this, steps_[step]);
}

Pictures RoundingStory::pictures(int step, const Focus& focus, const View& view) const {
    return picturesAt(*this, steps_[step], focus, view);
}

Pseudocode RoundingStory::pseudocode(int step) const {
    return pseudocodeAt(*this, steps_[step]);
}

std::unique_ptr<SideDrawing> RoundingStory::side(int step, const View& view) const {
    const Step& shown = steps_[step];
    if (shown.kind == StepKind::Embedding)
        return std::make_unique<EmbeddingSide>(*this, shown.level);
    if (shown.kind >= StepKind::Prices && shown.kind <= StepKind::Bounds)
        return std::make_unique<PricesSide>(*this, shown);
    if ((shown.kind == StepKind::Decision || shown.kind == StepKind::Coins)
        && !iteration(shown).decisions.empty())
        return std::make_unique<DecisionsSide>(*this, shown);
    return std::make_unique<BinsAndBars>(groupStatesAt(*this, steps_[step]), view.listing);
}

std::vector<Question> RoundingStory::questionsBefore(int step) const {
    return questionsAbout(*this, step);
}

std::array<ChartData, 2> RoundingStory::charts(int step, const Theme& theme, bool hideFuture) const {
    return {residualChart(*this, steps_[step], theme, hideFuture),
            costChart(*this, steps_[step], theme, hideFuture)};
}

PartLabel RoundingStory::iterationLabel(int step, int horizon) const {
    const QString ordinal = QString::number(steps_[step].iteration + 1);
    if (!steps_[horizon].hasReached(steps_[step].iteration, StepKind::Case))
        return {{"Iteration " + ordinal, ordinal}};
    const Iteration& shown = iteration(steps_[step]);
    const QString mark = caseNumeral(shown.rounding) + (shown.altered ? "*" : "");
    return {{"Iteration " + ordinal + " · Case " + mark, ordinal + " · Case " + mark, ordinal + " · " + mark,
             mark},
            shown.rounding == RoundingCase::Random};
}

QString RoundingStory::settings() const {
    if (!hasRun())
        return {};
    return "seed " + QString::number(result().seed) + " · λ = " + qs(shortText(trace().lambda, 3))
           + (result().method == Method::Randomized ? " · the earlier method" : "")
           + (result().method == Method::Derandomized ? " · derandomized" : "")
           + (result().epsilon ? " · LP by prices, ε = " + number(*result().epsilon) : "");
}

bool RoundingStory::followsSettings(const Settings& own) const {
    if (!hasRun())
        return true;

    const bool usesChance =
        trace().embedding || std::ranges::any_of(trace().iterations, [](const Iteration& iteration) {
            return !iteration.coins.empty() && !iteration.outlook;
        });
    return methodName(result().method) == own.method.value_or("paper")
           && trace().lambda == own.lambda.value_or(defaultLambda(instance()))
           && result().lp == lpMethodNamed(own.lp.value_or("")).value_or(LpMethod::Simplex)
           && (!result().epsilon || result().epsilon == own.epsilon.value_or(defaultEpsilon))
           && (!usesChance || result().seed == own.seed.value_or(1));
}

std::string RoundingStory::alterations(int step) const {
    std::string changes;
    for (int t = 0;
         hasRun() && t < trace().iterationCount() && steps_[step].hasReached(t, StepKind::Decision); ++t) {
        if (!trace().iterations[t].altered)
            continue;
        changes += std::to_string(t) + ":";
        for (const Coin& coin : trace().iterations[t].coins)
            changes += exactText(coin.draw) + (coin.kept() ? "+" : "-");
    }
    return changes;
}

std::optional<CoinFlip> RoundingStory::coinFlip(int step, const Focus& focus) const {
    const Coin* coin = focus.edges.empty() ? nullptr : coinOnShow(trace(), steps_[step], focus.edges.front());
    return coin ? std::optional(CoinFlip{steps_[step].iteration, coin->node, !coin->kept()}) : std::nullopt;
}

Focus RoundingStory::focusOf(int step, const View& view, Pane pane, const Hit& hit) const {
    return focusAt(*this, steps_[step], view, pane, hit);
}

QString RoundingStory::describe(int step, const View& view, Pane pane, const Hit& hit) const {
    const Focus focus = focusOf(step, view, pane, {hit.node, hit.edge});
    if (focus.fold >= 0)
        return "Folded away, to leave room for the rest.";
    if (focus.edges.size() > 1)
        return count(std::ssize(focus.edges), "like edge") + ", drawn as one. The first:\n"
               + describeTreeEdge(*this, steps_[step], focus.edges.front());
    if (focus.cluster != noNode)
        return describeCluster(*this, focus.cluster);
    if (!focus.edges.empty())
        return describeTreeEdge(*this, steps_[step], focus.edges.front());
    return Story::describe(step, view, Pane::Graph,
                           {focus.vertex, pane == Pane::Graph ? hit.edge : -1, hit.group})
           + describeLeaf(*this, steps_[step], hit.group, focus.vertex);
}

std::vector<Sheet> RoundingStory::sheets(int first, int last) const {
    return sheetsOf(*this, first, last);
}

QString className(GroupClass groupClass) {
    switch (groupClass) {
    case GroupClass::G1:
        return "G₁";
    case GroupClass::G2:
        return "G₂";
    case GroupClass::G3:
        return "G₃";
    case GroupClass::Inactive:
        break;
    }
    return {};
}

QString caseNumeral(RoundingCase rounding) {
    return rounding == RoundingCase::Threshold ? "I" : "II";
}

} // namespace covsteiner::ui
