#include "ui/story/rounding/speech.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/story/rounding/decisions_speech.h"
#include "ui/story/rounding/iteration_speech.h"
#include "ui/story/rounding/prices_speech.h"
#include "ui/story/wording.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::ui {
namespace {

Speech ofManyRoots(const RoundingStory& story, const RootShortcut& shortcut) {
    const auto tried = std::ssize(story.trace().rootsTried);
    const auto kept = tried + shortcut.ruledOut + shortcut.passedOver;
    QStringList reasons;
    if (shortcut.missChance > 0)
        reasons << count(kept, "member was", "members were")
                       + " drawn at random; the chance that no optimal tree holds one is at most "
                       + qs(shortText(shortcut.missChance, 2)) + ".";
    else if (kept < shortcut.candidates)
        reasons << "Every solution holds one of just " + count(kept, "vertex", "vertices") + ".";
    if (shortcut.passedOver > 0)
        reasons << "Passing over " + QString::number(shortcut.passedOver)
                       + " with longer paths to members loses at most a factor of "
                       + number(std::ceil(10 * shortcut.factor) / 10) + ".";
    if (shortcut.ruledOut > 0)
        reasons << count(shortcut.ruledOut, "lies", "lie") + " too far from enough members to win.";
    reasons << "We follow the winner, " + story.vertexName(story.trace().root()) + ".";
    return {"No root is given. Of " + count(shortcut.candidates, "candidate") + ", the algorithm runs from "
                + (tried == 1 ? "one." : "the " + QString::number(tried) + " that are lit."),
            reasons.join(' ')};
}

Speech ofRoot(const RoundingStory& story) {
    if (story.trace().rootShortcut)
        return ofManyRoots(story, *story.trace().rootShortcut);
    const std::vector<RootTrial>& trials = story.trace().rootsTried;
    const QString winner = story.vertexName(story.trace().root());
    if (trials.size() < 2)
        return {"No root is given, so we take " + winner + ".",
                "Some optimal tree holds it, so no other root needs to be tried."};
    QStringList names;
    for (const RootTrial& trial : trials)
        names << story.vertexName(trial.root);
    return {"No root is given, so the algorithm runs from " + count(names.size(), "candidate")
                + " and keeps the cheapest run.",
            "Every solution holds one of " + listed(names) + ". We follow the winner, " + winner + "."};
}

Speech ofEmbedding(const RoundingStory& story, int index) {
    const std::vector<EmbeddingLevel>& levels = story.trace().embedding->levels;
    const EmbeddingLevel& level = levels[index];
    if (index == 0)
        return {"The graph has cycles, so it is first embedded in a random tree.",
                "The root and the members, "
                    + count(std::ssize(level.clusters[0].vertices), "vertex", "vertices")
                    + " in all, start as one cluster. They are put in a random order, which "
                    + story.vertexName(story.trace().embedding->order.front()) + " leads."};
    const QString split = "The clusters split at radius " + qs(shortText(level.radius, 3));
    if (index + 1 == std::ssize(levels))
        return {level.radius > 0 ? split + ", and every vertex now stands alone."
                                 : "The last clusters split, and every vertex now stands alone.",
                "No distance in this tree is shorter than in the graph, and on average they are O(log n) "
                "times longer."};
    return {split + ", which makes " + QString::number(level.clusters.size()) + " of them.",
            "Each vertex joins the first in the random order that lies within the radius: that is its "
            "centre. Clusters only split, and never mix."};
}

Speech ofWorkingTree(const RoundingStory& story) {
    const Trace& trace = story.trace();
    const auto leaves =
        std::ranges::count_if(trace.tree.nodes(), [](const TreeNode& node) { return node.group != noGroup; });
    int added = 0;
    for (NodeId n = 0; n < trace.tree.size(); ++n)
        added += trace.tree.isAddedLeaf(n) ? 1 : 0;
    QString detail = added > 0 ? "A member that is an inner vertex, or in several groups, gets a free leaf "
                                 "for each: the lit pips."
                               : "Every member is a leaf already, and in one group only.";
    if (const auto pruned = std::ranges::count(story.diagram().nodeOfEdge, noNode); pruned > 0)
        detail += " Pruned: " + count(pruned, "edge") + " that no group needs.";
    if (trace.iterations.empty())
        return {"The root alone meets every requirement.", "There is nothing to buy."};
    return {"The tree hangs from " + story.vertexName(trace.root()) + " and has "
                + count(leaves, "leaf", "leaves") + ", one for each membership.",
            detail};
}

Speech ofMapBack(const RoundingStory& story) {
    const Trace& trace = story.trace();
    return {"Shortest paths join the reached vertices in the graph, for " + amount(trace.answer.cost) + ".",
            "They follow a minimum spanning tree of the distances, which costs at most twice the "
                + amount(paidBefore(trace, trace.iterationCount())) + " paid in the random tree."};
}

Speech ofResult(const RoundingStory& story) {
    const Trace& trace = story.trace();
    const auto random = std::ranges::count(trace.iterations, RoundingCase::Random, &Iteration::rounding);
    const auto byThreshold = trace.iterationCount() - random;
    const QString cases = trace.iterations.empty() ? QString()
                          : random == 0            ? QString(" of Case I")
                          : byThreshold == 0
                              ? QString(" of Case II")
                              : QString(": %1 of Case I and %2 of Case II").arg(byThreshold).arg(random);
    return {
        ("The tree costs " + amount(trace.answer.cost) + ". " + againstTheOptimum(story, trace.answer.cost))
            .trimmed(),
        "It meets every requirement, after " + count(trace.iterationCount(), "iteration") + cases + "."};
}

} // namespace

QString titleOf(const RoundingStory& story, const Step& step) {
    const QString round = QString("Round %1 · ").arg(step.level + 1);
    switch (step.kind) {
    case StepKind::Instance:
        return "The instance";
    case StepKind::Root:
        return "Choose a root";
    case StepKind::Embedding:
        return QString("Embedding · Level %1 of %2")
            .arg(step.level + 1)
            .arg(story.trace().embedding->levels.size());
    case StepKind::WorkingTree:
        return "The working tree";
    case StepKind::Residual:
        return "What is left";
    case StepKind::Prices:
        return round + "Set the prices";
    case StepKind::Subtree:
        return round + "The best subtree";
    case StepKind::Average:
        return round + "Average";
    case StepKind::Bounds:
        return "The bounds close";
    case StepKind::Lp:
        return story.iteration(step).prices ? "Repair the average" : "Solve the LP";
    case StepKind::Classes:
        return "Sort the groups";
    case StepKind::Case:
        return "Choose the case";
    case StepKind::Scaling:
        return "Scale up";
    case StepKind::Threshold:
        return "Apply the threshold";
    case StepKind::Decision:
        return QString("Decide coin %1").arg(step.level + 1);
    case StepKind::Coins:
        return story.iteration(step).outlook ? "All coins are decided" : "Toss the coins";
    case StepKind::Piece:
        return "Keep the root’s piece";
    case StepKind::Update:
        return "Buy and update";
    case StepKind::MapBack:
        return "Back to the graph";
    case StepKind::Result:
        return "The result";
    case StepKind::Polish:
        return "Polished · not in the paper";
    }
    return {};
}

Speech speechAt(const RoundingStory& story, const Step& step) {
    const auto iteration = [&] { return IterationSpeaker(story, step.iteration); };
    switch (step.kind) {
    case StepKind::Instance:
        return speakOfInstance(story);
    case StepKind::Root:
        return ofRoot(story);
    case StepKind::Embedding:
        return ofEmbedding(story, step.level);
    case StepKind::WorkingTree:
        return ofWorkingTree(story);
    case StepKind::Residual:
        return iteration().ofResidual();
    case StepKind::Prices:
        return speakOfPrices(story, step);
    case StepKind::Subtree:
        return speakOfSubtree(story, step);
    case StepKind::Average:
        return speakOfAverage(story, step);
    case StepKind::Bounds:
        return speakOfBounds(story, step);
    case StepKind::Lp:
        return story.iteration(step).prices ? speakOfRepair(story, step) : iteration().ofLp();
    case StepKind::Classes:
        return iteration().ofClasses();
    case StepKind::Case:
        return iteration().ofCase();
    case StepKind::Scaling:
        return iteration().ofScaling();
    case StepKind::Threshold:
        return iteration().ofThreshold();
    case StepKind::Decision:
        return speakOfDecision(story, step);
    case StepKind::Coins:
        return story.iteration(step).decisions.empty() ? iteration().ofCoins()
                                                       : speakOfAllDecisions(story, step);
    case StepKind::Piece:
        return iteration().ofPiece();
    case StepKind::Update:
        return iteration().ofUpdate();
    case StepKind::MapBack:
        return ofMapBack(story);
    case StepKind::Result:
        return ofResult(story);
    case StepKind::Polish:
        return speakOfPolish(story);
    }
    return {};
}

} // namespace covsteiner::ui
