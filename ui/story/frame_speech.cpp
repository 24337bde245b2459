#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/story/speech.h"

#include <algorithm>
#include <numeric>

namespace covsteiner::ui {
namespace {

Speech ofInstance(const Storyboard& board) {
    const Instance& instance = board.instance();
    if (instance.vertices.empty())
        return {"There is nothing to run yet.", "Draw a graph under Edit, open a file, or choose a lesson."};
    std::vector<int> requirements;
    for (const Group& group : instance.groups)
        requirements.push_back(group.requirement);
    const QString size = "There are " + count(instance.vertexCount(), "vertex", "vertices") + " and "
                         + count(instance.edgeCount(), "edge") + ". ";
    if (instance.groups.empty())
        return {"There are no groups yet, so there is nothing to reach.",
                size + "Make some groups under Edit."};
    return {"Find a cheap tree"
                + (instance.root ? " from the root " + board.vertexName(*instance.root) : QString()) + ". "
                + whatIsNeeded(board, requirements) + ".",
            size + "The tree must reach that many members of each group."};
}

Speech ofRoot(const Storyboard& board) {
    const std::vector<RootTrial>& trials = board.trace().rootsTried;
    const QString winner = board.vertexName(board.trace().root());
    if (trials.size() < 2)
        return {"No root is given, so we take " + winner + ".",
                "Some optimal tree holds it, so no other root needs to be tried."};
    QStringList names;
    for (const RootTrial& trial : trials)
        names << board.vertexName(trial.root);
    return {"No root is given, so the algorithm runs from " + count(names.size(), "candidate")
                + " and keeps the cheapest run.",
            "Every solution holds one of " + listed(names) + ". We follow the winner, " + winner + "."};
}

Speech ofEmbedding(const Storyboard& board, int index) {
    const std::vector<EmbeddingLevel>& levels = board.trace().embedding->levels;
    const EmbeddingLevel& level = levels[index];
    if (index == 0)
        return {"The graph has cycles, so it is first embedded in a random tree.",
                "The root and the members, "
                    + count(std::ssize(level.clusters[0].vertices), "vertex", "vertices")
                    + " in all, start as one cluster."};
    const QString split = "The clusters split at radius " + qs(shortText(level.radius, 3));
    if (index + 1 == std::ssize(levels))
        return {level.radius > 0 ? split + ", and every vertex now stands alone."
                                 : "The last clusters split, and every vertex now stands alone.",
                "No distance in this tree is shorter than in the graph, and on average they are O(log n) "
                "times longer."};
    return {split + ", which makes " + QString::number(level.clusters.size()) + " of them.",
            "Each vertex joins the first centre, in a random order, that lies within the radius."};
}

Speech ofWorkingTree(const Storyboard& board) {
    const Trace& trace = board.trace();
    const auto leaves =
        std::ranges::count_if(trace.tree.nodes(), [](const TreeNode& node) { return node.group != noGroup; });
    int added = 0;
    for (NodeId n = 0; n < trace.tree.size(); ++n)
        added += trace.tree.isAddedLeaf(n) ? 1 : 0;
    QString detail = added > 0 ? "A member that is an inner vertex, or in several groups, gets a free leaf "
                                 "for each: the lit pips."
                               : "Every member is a leaf already, and in one group only.";
    if (const auto pruned = std::ranges::count(board.diagram().edgeAt, noNode); pruned > 0)
        detail += " Pruned: " + count(pruned, "edge") + " that no group needs.";
    if (trace.iterations.empty())
        return {"The root alone meets every requirement.", "There is nothing to buy."};
    return {"The tree hangs from " + board.vertexName(trace.root()) + " and has "
                + count(leaves, "leaf", "leaves") + ", one for each membership.",
            detail};
}

Speech ofMapBack(const Storyboard& board) {
    const Trace& trace = board.trace();
    return {"Shortest paths join the reached vertices in the graph, for " + amount(trace.answer.cost) + ".",
            "They follow a minimum spanning tree of the distances, which costs at most twice the "
                + amount(paidBefore(trace, trace.iterationCount())) + " paid in the random tree."};
}

QString againstTheOptimum(const Storyboard& board, double cost) {
    const std::optional<double> optimum = board.optimum();
    if (optimum && sameCost(cost, *optimum))
        return "That is the optimum.";
    if (optimum)
        return "The optimum is " + amount(*optimum)
               + (*optimum > 0 ? ", so this is " + qs(shortText(cost / *optimum, 3)) + " times as dear."
                               : ".");
    if (board.result().lowerBound)
        return "No tree can cost less than " + amount(*board.result().lowerBound) + ".";
    return {};
}

Speech ofResult(const Storyboard& board) {
    const Trace& trace = board.trace();
    const auto random = std::ranges::count(trace.iterations, RoundingCase::Random, &Iteration::rounding);
    const auto byThreshold = trace.iterationCount() - random;
    const QString cases = trace.iterations.empty() ? QString()
                          : random == 0            ? QString(" of Case I")
                          : byThreshold == 0
                              ? QString(" of Case II")
                              : QString(": %1 of Case I and %2 of Case II").arg(byThreshold).arg(random);
    return {
        ("The tree costs " + amount(trace.answer.cost) + ". " + againstTheOptimum(board, trace.answer.cost))
            .trimmed(),
        "It meets every requirement, after " + count(trace.iterationCount(), "iteration") + cases + "."};
}

Speech ofPolish(const Storyboard& board) {
    const double before = board.trace().answer.cost;
    const double after = board.result().solution.cost;
    return {sameCost(before, after)
                ? "Pruning and local search find nothing cheaper than " + amount(after) + "."
                : "Pruning and local search lower the cost from " + amount(before) + " to " + amount(after)
                      + ".",
            (againstTheOptimum(board, after) + " The algorithm’s own answer is one step back.").trimmed()};
}

} // namespace

QString amount(double value) {
    const QString asFraction = fraction(value);
    return value < 10 && asFraction.contains('/') ? asFraction : qs(shortText(value, value < 100 ? 4 : 6));
}

QString whatIsNeeded(const Storyboard& board, const std::vector<int>& residuals, const QString& adverb) {
    QStringList names;
    QStringList each;
    std::vector<int> needs;
    for (GroupId g = 0; g < std::ssize(residuals); ++g) {
        if (residuals[g] > 0) {
            names << board.groupName(g);
            each << names.last() + ' ' + adverb + "needs " + QString::number(residuals[g]);
            needs.push_back(residuals[g]);
        }
    }
    if (needs.empty())
        return "No group needs anything";
    const bool few = names.size() <= 3 && names.join("").size() <= 30;
    const QString subject = few || names.size() == 1 ? listed(names) : count(names.size(), "group");
    if (std::ranges::count(needs, needs[0]) == std::ssize(needs))
        return subject + ' ' + adverb + (needs.size() == 1 ? "needs " : "need ") + count(needs[0], "member")
               + (needs.size() == 1 ? "" : " each");
    return few ? listed(each)
               : subject + ' ' + adverb + "need "
                     + count(std::accumulate(needs.begin(), needs.end(), 0LL), "member") + " in all";
}

Speech speakOfFrame(const Storyboard& board, const Step& step) {
    switch (step.kind) {
    case StepKind::Root:
        return ofRoot(board);
    case StepKind::Embedding:
        return ofEmbedding(board, step.level);
    case StepKind::WorkingTree:
        return ofWorkingTree(board);
    case StepKind::MapBack:
        return ofMapBack(board);
    case StepKind::Result:
        return ofResult(board);
    case StepKind::Polish:
        return ofPolish(board);
    default:
        return ofInstance(board);
    }
}

} // namespace covsteiner::ui
