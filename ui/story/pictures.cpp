#include "ui/story/pictures.h"

#include "engine/model/numbers.h"
#include "engine/model/validation.h"
#include "ui/base/text.h"
#include "ui/story/tree_state.h"

#include <algorithm>

namespace covsteiner::ui {
namespace {

void markReached(PictureNode& node, Look look) {
    node.look = look;
    for (Pip& pip : node.pips)
        pip.look = PipLook::Covered;
}

void fadeAll(Picture& picture) {
    for (PictureNode& node : picture.nodes)
        node.look = Look::Faded;
    for (PictureEdge& edge : picture.edges)
        edge.look = Look::Faded;
}

void markSolution(Picture& picture, const Solution& solution) {
    fadeAll(picture);
    for (const VertexId v : solution.vertices)
        markReached(picture.nodes[v], Look::Picked);
    for (const EdgeId e : solution.edges)
        picture.edges[e].look = Look::Picked;
}

void markProblems(Picture& picture, const Instance& instance) {
    for (const Problem& problem : findProblems(instance)) {
        for (const VertexId v : problem.vertices)
            picture.nodes[v].look = Look::Problem;
        if (problem.edge != noEdge)
            picture.edges[problem.edge].look = Look::Problem;
    }
}

/// Puts the state of the working tree's nodes and leaves on the picture nodes that `slotOf` names.
template <typename SlotOf>
void markNodes(Picture& picture, const WorkingTree& tree, const TreeState& state, SlotOf slotOf) {
    for (NodeId n = 0; n < tree.size(); ++n) {
        if (slotOf(n) < 0)
            continue;
        PictureNode& node = picture.nodes[slotOf(n)];
        if (!tree.isAddedLeaf(n)) {
            node.look = state.nodeLook(n);
            if (node.look == Look::Bought)
                markReached(node, Look::Bought);
        }
        const auto pip = std::ranges::lower_bound(node.pips, tree[n].group, {}, &Pip::group);
        if (pip != node.pips.end() && pip->group == tree[n].group)
            pip->look = state.pipLook(n);
    }
}

void markWorkingTree(Picture& picture, const Storyboard& board, const Step& step, const TreeState& state) {
    const WorkingTree& tree = board.trace().tree;
    const TreeDiagram& diagram = board.diagram();
    fadeAll(picture);
    markNodes(picture, tree, state, [&](NodeId n) { return diagram.pictureNode[n]; });
    picture.flowGroup = state.flowGroup();
    for (NodeId n = 1; n < tree.size(); ++n) {
        if (tree.isAddedLeaf(n))
            picture.nodes[diagram.pictureNode[n]].pipsHang = step.kind == StepKind::WorkingTree;
        else
            state.dress(n, picture.edges[diagram.pictureEdge[n]]);
    }
}

/// Labels keep to an edge's lower end, so each edge is turned to point away from the root.
void pointDownwards(Picture& picture, const Storyboard& board) {
    for (std::size_t e = 0; e < picture.edges.size(); ++e) {
        const NodeId n = board.diagram().edgeAt[e];
        if (n != noNode && picture.edges[e].to != board.diagram().pictureNode[n])
            std::swap(picture.edges[e].from, picture.edges[e].to);
    }
}

Picture embeddedTree(const Storyboard& board, const Step& step, const Picture& graph) {
    const WorkingTree& tree = board.trace().tree;
    const TreeDiagram& diagram = board.diagram();
    const bool hung = step.kind >= StepKind::WorkingTree;
    const std::vector<QPointF>& places = hung ? diagram.fromRoot : diagram.fromTop;
    Picture picture{.groups = graph.groups};
    for (const NodeId n : diagram.nodeAt) {
        PictureNode node = tree[n].vertex == noVertex
                               ? PictureNode{.shape = Shape::Cluster, .number = board.clusterNumber(n)}
                               : graph.nodes[tree[n].vertex];
        node.at = places[picture.nodes.size()];
        if (!hung && diagram.level[picture.nodes.size()] > step.level)
            node.look = Look::Hidden;
        picture.nodes.push_back(std::move(node));
    }
    for (const NodeId n : diagram.edgeAt) {
        PictureEdge edge{diagram.pictureNode[tree[n].parent], diagram.pictureNode[n],
                         qs(shortText(tree[n].cost, 3))};
        if (picture.nodes[edge.from].look == Look::Hidden || picture.nodes[edge.to].look == Look::Hidden)
            edge.look = Look::Hidden;
        picture.edges.push_back(std::move(edge));
    }
    picture.spacing = comfortableSpacing(picture);
    return picture;
}

/// A cluster has the shade that its first vertex ends with, and so keeps it for as long as it lasts.
void shadeClusters(Pictures& pictures, const Storyboard& board, int level) {
    std::vector<int> shade(pictures.graph.nodes.size());
    for (int next = 0; const Cluster& alone : board.trace().embedding->levels.back().clusters)
        shade[alone.vertices.front()] = next++;
    for (const Cluster& cluster : board.trace().embedding->levels[level].clusters) {
        const int slot = board.diagram().pictureNode[cluster.node];
        PictureNode& node = pictures.tree->nodes[slot];
        node.region = shade[cluster.vertices.front()];
        QStringList names;
        for (const VertexId v : cluster.vertices) {
            pictures.graph.nodes[v].region = node.region;
            names << pictures.graph.nodes[v].name;
        }
        if (node.shape == Shape::Cluster) {
            constexpr int longestList = 16;
            node.name = names.join(", ").size() <= longestList ? names.join(", ")
                                                               : count(names.size(), "vertex", "vertices");
        }
    }
}

void lightGroup(Picture& picture, GroupId group) {
    for (PictureNode& node : picture.nodes) {
        for (Pip& pip : node.pips) {
            node.lit = node.lit || pip.group == group;
            if (pip.group != group)
                pip.look = PipLook::Faded;
        }
    }
}

void applyFocus(Pictures& pictures, const Storyboard& board, const Focus& focus) {
    if (focus.group != noGroup)
        lightGroup(pictures.graph, focus.group);
    if (focus.group != noGroup && pictures.tree)
        lightGroup(*pictures.tree, focus.group);
    if (focus.vertex != noVertex)
        pictures.graph.nodes[focus.vertex].lit = true;
    if (!board.hasRun())
        return;
    Picture& tree = pictures.tree ? *pictures.tree : pictures.graph;
    const TreeDiagram& diagram = board.diagram();
    if (focus.vertex != noVertex && diagram.nodeOfVertex[focus.vertex] != noNode)
        tree.nodes[diagram.pictureNode[diagram.nodeOfVertex[focus.vertex]]].lit = true;
    if (focus.cluster != noNode) {
        tree.nodes[diagram.pictureNode[focus.cluster]].lit = true;
        for (const VertexId v : clusterVertices(*board.trace().embedding, focus.cluster))
            pictures.graph.nodes[v].lit = true;
    }
    for (const NodeId n : focus.edges)
        (diagram.pictureEdge[n] >= 0 ? tree.edges[diagram.pictureEdge[n]].lit
                                     : tree.nodes[diagram.pictureNode[n]].lit) = true;
}

void markRun(Pictures& pictures, const Storyboard& board, const Step& step, GroupId flowGroup) {
    const Trace& trace = board.trace();
    Picture& graph = pictures.graph;
    if (step.kind >= StepKind::Root)
        graph.nodes[trace.root()].shape = Shape::Root;
    if (trace.embedding)
        pictures.tree = embeddedTree(board, step, graph);
    else
        pointDownwards(graph, board);

    if (step.kind == StepKind::Root)
        for (const RootTrial& trial : trace.rootsTried)
            graph.nodes[trial.root].lit = true;
    if (step.kind == StepKind::Embedding)
        shadeClusters(pictures, board, step.level);
    if (step.kind < StepKind::WorkingTree)
        return;

    const TreeState state(board, step, flowGroup);
    if (pictures.tree || step.kind < StepKind::MapBack)
        markWorkingTree(pictures.tree ? *pictures.tree : graph, board, step, state);
    if (step.kind >= StepKind::MapBack)
        markSolution(graph, step.kind == StepKind::Polish ? board.result().solution : trace.answer);
    else if (pictures.tree)
        markNodes(graph, trace.tree, state, [&](NodeId n) { return trace.tree[n].vertex; });

    if (step.kind == StepKind::Polish)
        for (const EdgeId e : trace.answer.edges)
            if (graph.edges[e].look == Look::Faded)
                graph.edges[e].look = Look::Discarded;
}

} // namespace

Pictures picturesAt(const Storyboard& board, const Step& step, const Focus& focus) {
    Pictures pictures{board.picture()};
    if (board.hasRun())
        markRun(pictures, board, step, focus.group);
    else
        markProblems(pictures.graph, board.instance());
    applyFocus(pictures, board, focus);
    return pictures;
}

Picture solutionPicture(const Instance& instance, const std::vector<QPointF>& positions,
                        const Solution& solution) {
    Picture picture = instancePicture(instance, positions);
    markSolution(picture, solution);
    return picture;
}

QString paneTitle(Pane pane) {
    return pane == Pane::Graph ? "The graph" : "Its random tree";
}

Focus focusOf(const Storyboard& board, Pane pane, const Hit& hit) {
    if (hit.group != noGroup)
        return {.group = hit.group};
    if (hit.node >= 0 && pane == Pane::Graph)
        return {.vertex = hit.node};
    if (hit.node >= 0) {
        const NodeId n = board.diagram().nodeAt[hit.node];
        const VertexId vertex = board.trace().tree[n].vertex;
        return {.vertex = vertex, .cluster = vertex == noVertex ? n : noNode};
    }
    const bool showsWorkingTree = board.hasRun() && (pane == Pane::Tree || !board.isEmbedded());
    if (hit.edge >= 0 && showsWorkingTree && board.diagram().edgeAt[hit.edge] != noNode)
        return {.edges = {board.diagram().edgeAt[hit.edge]}};
    return {};
}

const std::vector<VertexId>& clusterVertices(const Embedding& embedding, NodeId cluster) {
    for (const EmbeddingLevel& level : embedding.levels)
        if (const auto found = std::ranges::find(level.clusters, cluster, &Cluster::node);
            found != level.clusters.end())
            return found->vertices;
    throw std::out_of_range("The node is not a cluster of the embedding.");
}

} // namespace covsteiner::ui
