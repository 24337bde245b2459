#include "ui/story/tooltips.h"

#include "ui/base/text.h"
#include "ui/story/tree_state.h"

#include <algorithm>

namespace covsteiner::ui {
namespace {

bool knowsFlow(const Step& step) {
    return step.inIteration() && step.kind >= StepKind::Lp;
}

QString describeVertex(const Storyboard& board, VertexId v) {
    const Instance& instance = board.instance();
    QStringList groups;
    for (GroupId g = 0; g < instance.groupCount(); ++g)
        if (std::ranges::count(instance.groups[g].members, v) > 0)
            groups << board.groupName(g);
    return qs(instance.vertices[v].name()) + (v == instance.root ? ", the root\n" : "\n")
           + (groups.empty() ? "In no group" : "A member of " + listed(groups, 12));
}

QString describePip(const Storyboard& board, const Step& step, GroupId g, VertexId v) {
    const Group& group = board.instance().groups[g];
    QString text = "Group " + qs(group.name) + " needs " + QString::number(group.requirement) + " of "
                   + count(std::ssize(group.members), "member");
    if (knowsFlow(step))
        for (const NodeId leaf : board.trace().tree.leavesOf(g))
            if (board.trace().tree[leaf].vertex == v)
                text += "\nFlow into its leaf at " + board.vertexName(v) + ": "
                        + fraction(board.iteration(step).x[leaf]);
    return text;
}

QString describeCluster(const Storyboard& board, NodeId cluster) {
    QStringList names;
    for (const VertexId v : clusterVertices(*board.trace().embedding, cluster))
        names << board.vertexName(v);
    return board.nodeName(cluster) + ": " + listed(names, 12);
}

QString describeTreeEdge(const Storyboard& board, const Step& step, NodeId n) {
    const TreeState state(board, step);
    QString text = board.edgeName(n) + " costs " + number(board.trace().tree[n].cost);
    if (state.isBought(n))
        text += ", and is bought";
    if (!knowsFlow(step))
        return text;
    const Iteration& iteration = board.iteration(step);
    text += "\nx = " + fraction(iteration.x[n]);
    if (step.kind >= StepKind::Scaling)
        text += ", scaled to " + fraction(scaled(iteration.x[n], scalingFactor(board.trace(), iteration)));
    if (const Coin* coin = state.coin(n))
        text += "\nKept with probability " + fraction(coin->p)
                + (coin->forced ? ". You forced the coin: " : ". The draw was " + number(coin->draw) + ": ")
                + (coin->kept() ? "kept." : "lost.");
    return text;
}

} // namespace

QString describe(const Storyboard& board, const Step& step, Pane pane, const Hit& hit) {
    const Focus focus = focusOf(board, pane, {hit.node, hit.edge});
    if (hit.group != noGroup)
        return describePip(board, step, hit.group, focus.vertex);
    if (focus.vertex != noVertex)
        return describeVertex(board, focus.vertex);
    if (focus.cluster != noNode)
        return describeCluster(board, focus.cluster);
    if (!focus.edges.empty())
        return describeTreeEdge(board, step, focus.edges.front());
    if (hit.edge < 0)
        return {};
    const Edge& edge = board.instance().edges[hit.edge];
    return board.vertexName(edge.u) + "–" + board.vertexName(edge.v) + " costs " + number(edge.cost);
}

} // namespace covsteiner::ui
