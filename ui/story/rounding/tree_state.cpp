#include "ui/story/rounding/tree_state.h"

#include "engine/model/numbers.h"
#include "engine/rounding/classes.h"
#include "ui/base/text.h"
#include "ui/story/wording.h"

#include <algorithm>

namespace covsteiner::ui {

double scalingFactor(const Trace& trace, const Iteration& iteration) {
    return iteration.rounding == RoundingCase::Threshold ? 1 / threshold : trace.lambda;
}

std::vector<NodeId> newEdges(const Trace& trace, int index) {
    const std::vector<bool> bought = boughtBefore(trace, index);
    std::vector<NodeId> edges = trace.iterations[index].picked;
    std::erase_if(edges, [&](NodeId n) { return bought[n] || trace.tree.isAddedLeaf(n); });
    return edges;
}

TreeState::TreeState(const RoundingStory& story, const Step& step, GroupId flowGroup)
    : trace_(story.trace()), step_(step), bought_(boughtBefore(trace_, story.iterationsDone(step))),
      picked_(trace_.tree.size()) {
    if (showsPick())
        for (const NodeId n : story.iteration(step).picked)
            picked_[n] = true;
    if (step.kind >= StepKind::Lp && step.kind < StepKind::Scaling && flowGroup != noGroup
        && story.iteration(step).residual[flowGroup] > 0)
        flowGroup_ = flowGroup;
    if (step.inIteration())
        findFlow();
    if (step.inIteration() && iteration().outlook && step.kind >= StepKind::Decision)
        cutBelowDroppedCoins();
}

void TreeState::findFlow() {
    const Iteration& iteration = this->iteration();
    const WorkingTree& tree = trace_.tree;
    flow_ = step_.kind == StepKind::Average  ? round().average
            : step_.kind == StepKind::Bounds ? iteration.prices->average
                                             : iteration.x;
    if (showsPrizes()) {
        std::ranges::fill(flow_, step_.kind == StepKind::Prices ? 1 : 0);
        for (const NodeId n : round().subtree)
            flow_[n] = 1;
    }
    if (step_.kind == StepKind::Scaling)
        for (double& value : flow_)
            value = scaled(value, scalingFactor(trace_, iteration));
    if (flowGroup_ == noGroup)
        return;
    std::fill(flow_.begin(), flow_.end(), 0);
    for (const NodeId leaf : tree.leavesOf(flowGroup_))
        flow_[leaf] = bought_[tree.host(leaf)] ? 0 : iteration.x[leaf];
    for (NodeId n = tree.size() - 1; n > rootNode; --n)
        flow_[tree[n].parent] += flow_[n];
}

/// Decided coins are never thrown below an edge that was dropped.
void TreeState::cutBelowDroppedCoins() {
    for (const Decision& decision : iteration().decisions)
        if (!decision.kept && (step_.kind == StepKind::Update || coinOnShow(trace_, step_, decision.node)))
            std::fill(flow_.begin() + decision.node + 1,
                      flow_.begin() + trace_.tree.subtreeEnd(decision.node), 0);
}

const Coin* coinOnShow(const Trace& trace, const Step& step, NodeId n) {
    if (step.kind < StepKind::Decision || step.kind > StepKind::Piece)
        return nullptr;
    const Iteration& iteration = trace.iterations[step.iteration];
    if (iteration.outlook && !std::ranges::binary_search(iteration.decisions, n, {}, &Decision::node))
        return nullptr;
    if (step.kind == StepKind::Decision && n > iteration.decisions[step.level].node)
        return nullptr;
    const std::vector<Coin>& coins = iteration.coins;
    const auto found = std::ranges::lower_bound(coins, n, {}, &Coin::node);
    return found != coins.end() && found->node == n ? &*found : nullptr;
}

void TreeState::markEdge(NodeId n, PictureEdge& edge) const {
    edge.look = step_.kind > StepKind::Update ? Look::Faded : Look::Plain;
    if (showsPrizes()) {
        markPrize(n, edge);
    } else if (showsFlow()) {
        markFlow(n, edge);
    } else if (step_.kind == StepKind::Threshold) {
        edge.look = picked_[n] ? Look::Picked : flow_[n] > 0 ? Look::Discarded : Look::Faded;
        edge.value = flow_[n] > 0 && !bought_[n] ? fraction(flow_[n]) : QString();
        edge.badge = picked_[n] ? Badge::Flow : Badge::TooThin;
    } else if (step_.kind >= StepKind::Decision && step_.kind <= StepKind::Piece) {
        markCoin(n, edge);
    }
    if (bought_[n])
        edge.look = boughtLook();
    // While an iteration is at work, a free edge goes without its cost, to leave room for the values.
    if (step_.kind >= (bought_[n] ? StepKind::Residual : StepKind::Prices) && step_.kind < StepKind::Update
        && (bought_[n] || trace_.tree[n].cost == 0))
        edge.cost.clear();
}

/// A member's prize lies on its added leaf, which is not drawn, so it counts for the edge to its vertex.
void TreeState::markPrize(NodeId n, PictureEdge& edge) const {
    double prize = round().prizes[n];
    for (const NodeId child : trace_.tree.children(n))
        prize += trace_.tree.isAddedLeaf(child) ? std::max(0.0, round().prizes[child]) : 0;
    edge.look = step_.kind == StepKind::Prices ? Look::Plain : flow_[n] > 0 ? Look::Kept : Look::Faded;
    edge.value = prize > 0 ? "+" + roughly(prize) : QString();
    edge.badge = flow_[n] > 0 ? Badge::Flow : Badge::TooThin;
}

void TreeState::markFlow(NodeId n, PictureEdge& edge) const {
    edge.look = flow_[n] > 0 ? Look::Flow : Look::Faded;
    if (flow_[n] > 0) {
        edge.flow = std::min(1.0, flow_[n]);
        edge.value = fraction(flow_[n]);
    }
}

void TreeState::markCoin(NodeId n, PictureEdge& edge) const {
    if (step_.kind == StepKind::Decision && n > iteration().decisions[step_.level].node) {
        const double own = scaled(flow_[n], trace_.lambda);
        const double p = own / scaled(iteration().x[trace_.tree[n].parent], trace_.lambda);
        edge.look = own > 0 ? Look::Flow : Look::Faded;
        edge.flow = own > 0 ? 0.3 : 0;
        edge.value = own > 0 && !atLeast(p, 1) ? fraction(p) : QString();
        return;
    }
    edge.lit = step_.kind == StepKind::Decision && n == iteration().decisions[step_.level].node;
    const Coin* toss = coinOnShow(trace_, step_, n);
    if (flow_[n] <= 0)
        edge.look = Look::Faded;
    else if (toss && !toss->kept())
        edge.look = Look::Discarded;
    else
        edge.look = step_.kind != StepKind::Piece ? Look::Kept : picked_[n] ? Look::Picked : Look::Stranded;
    if (toss) {
        edge.value = fraction(toss->p);
        edge.badge = toss->kept() ? Badge::CoinKept : Badge::CoinLost;
    }
}

/// In the end, what was bought in the instance's own tree is the answer.
Look TreeState::boughtLook() const {
    return step_.kind == StepKind::Result && !trace_.embedding ? Look::Picked : Look::Bought;
}

Look TreeState::nodeLook(NodeId n) const {
    if (bought_[n] || n == rootNode)
        return step_.kind >= StepKind::WorkingTree ? boughtLook() : Look::Plain;
    if (picked_[n])
        return Look::Picked;
    const bool dry = step_.kind >= StepKind::Prices && step_.kind < StepKind::Update && flow_[n] <= 0;
    return dry || step_.kind > StepKind::Update ? Look::Faded : Look::Plain;
}

void TreeState::markNode(NodeId n, PictureNode& node) const {
    node.look = nodeLook(n);
    if (bought_[n] || n == rootNode)
        markReached(node, node.look);
    const auto markPip = [&](NodeId leaf) {
        const GroupId group = trace_.tree[leaf].group;
        if (const auto pip = std::ranges::lower_bound(node.pips, group, {}, &Pip::group);
            pip != node.pips.end() && pip->group == group)
            pip->look = pipLook(leaf);
    };
    markPip(n);
    for (const NodeId child : trace_.tree.children(n)) {
        if (trace_.tree.isAddedLeaf(child)) {
            markPip(child);
            node.pipsHang = step_.kind == StepKind::WorkingTree;
        }
    }
}

PipLook TreeState::pipLook(NodeId leaf) const {
    const NodeId host = trace_.tree.host(leaf);
    if (bought_[host] || host == rootNode)
        return PipLook::Covered;
    return (showsFlow() && flow_[leaf] <= 0) || nodeLook(host) == Look::Faded ? PipLook::Faded
                                                                              : PipLook::Open;
}

} // namespace covsteiner::ui
