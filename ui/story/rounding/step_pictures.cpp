#include "ui/story/rounding/step_pictures.h"

#include "ui/story/rounding/embedding_pictures.h"
#include "ui/story/rounding/tree_picture.h"

namespace covsteiner::ui {
namespace {

/// The instance is a tree, and carries the run's state itself.
void markInPlace(Picture& graph, const RoundingStory& story, const TreeState& state) {
    const WorkingTree& tree = story.trace().tree;
    fadeAll(graph);
    graph.flowGroup = state.flowGroup();
    for (NodeId n = 0; n < tree.size(); ++n) {
        if (tree.isAddedLeaf(n))
            continue;
        state.markNode(n, graph.nodes[tree[n].vertex]);
        if (n != rootNode)
            state.markEdge(n, graph.edges[tree[n].edge]);
    }
}

/// Labels keep to an edge's lower end, so each edge is turned to point away from the root.
void pointDownwards(Picture& graph, const RoundingStory& story) {
    for (std::size_t e = 0; e < graph.edges.size(); ++e)
        if (const NodeId n = story.diagram().nodeOfEdge[e];
            n != noNode && graph.edges[e].to != story.trace().tree[n].vertex)
            std::swap(graph.edges[e].from, graph.edges[e].to);
}

/// Beside its random tree, a graph only shows where the tree's leaves lie.
void recede(Picture& graph, const RoundingStory& story) {
    for (VertexId v = 0; v < std::ssize(graph.nodes); ++v)
        if (story.diagram().nodeOfVertex[v] == noNode)
            graph.nodes[v].look = Look::Faded;
    if (graph.nodes.size() <= mostNodesUnfolded)
        return;
    for (PictureEdge& edge : graph.edges)
        edge = {.from = edge.from, .to = edge.to, .look = Look::Faded};
    for (PictureNode& node : graph.nodes)
        if (node.look == Look::Faded)
            node.name.clear();
}

void markGraph(Picture& graph, const RoundingStory& story, const Step& step, const TreeState& state) {
    const Trace& trace = story.trace();
    if (step.kind >= StepKind::Root)
        graph.nodes[trace.root()].shape = Shape::Root;
    if (!trace.embedding)
        pointDownwards(graph, story);
    if (step.kind == StepKind::Root)
        for (const RootTrial& trial : trace.rootsTried)
            graph.nodes[trial.root].lit = true;
    if (step.kind == StepKind::Root && trace.rootShortcut)
        graph.nodes[trace.root()].look = Look::Bought;
    if (step.kind < StepKind::Embedding)
        return;

    if (step.kind == StepKind::Polish)
        return markPolished(graph, trace.answer, story.result().solution);
    if (step.kind >= StepKind::MapBack)
        return markSolution(graph, trace.answer);
    if (!trace.embedding)
        return markInPlace(graph, story, state);
    recede(graph, story);
    for (VertexId v = 0; step.kind != StepKind::Embedding && v < std::ssize(graph.nodes); ++v) {
        if (const NodeId n = story.diagram().nodeOfVertex[v]; n != noNode) {
            state.markNode(n, graph.nodes[v]);
            graph.nodes[v].pipsHang = false;
        }
    }
}

void lightGraph(Picture& graph, const RoundingStory& story, const Focus& focus) {
    if (focus.group != noGroup)
        lightGroup(graph, focus.group);
    if (focus.vertex != noVertex)
        graph.nodes[focus.vertex].lit = true;
    if (!story.hasRun())
        return;
    if (focus.cluster != noNode)
        for (const VertexId v : clusterVertices(*story.trace().embedding, focus.cluster))
            graph.nodes[v].lit = true;
    const WorkingTree& tree = story.trace().tree;
    for (const NodeId n : focus.edges) {
        if (tree.isAddedLeaf(n))
            graph.nodes[tree[n].vertex].lit = true;
        else if (!story.isEmbedded())
            graph.edges[tree[n].edge].lit = true;
    }
}

/// The graph has the canvas until there is a tree, and again for the result.
double treeShareAt(const RoundingStory& story, const Step& step, const TreeParts& tree) {
    constexpr int deepestBesideGraph = 7;
    constexpr int mostVerticesAtResult = 100;
    // Where the graph is a large tree that nobody has drawn, its folded picture is the better one of it.
    if (step.kind == StepKind::Result && !story.isEmbedded()
        && story.instance().vertexCount() > mostVerticesAtResult && !story.instance().vertices[0].position)
        return 1;
    if (step.kind >= StepKind::Result)
        return 0;
    if (step.kind == StepKind::Embedding || step.kind == StepKind::MapBack)
        return static_cast<double>(story.trace().embedding->order.size()) > mostRowsOnOneSide ? 0 : 0.48;
    return !story.isEmbedded() || tree.layout.twoSided || tree.depth > deepestBesideGraph ? 1 : 0.64;
}

QString flowMeaning(const Pictures& pictures, const Step& step) {
    const Picture& tree = pictures.tree ? *pictures.tree : pictures.graph;
    if (tree.flowGroup != noGroup)
        return "flow of group " + tree.groups[tree.flowGroup].letter;
    if (step.kind == StepKind::Embedding)
        return "within the radius of the first";
    if (step.kind == StepKind::Average || step.kind == StepKind::Bounds)
        return "share of the rounds";
    return step.kind == StepKind::Scaling    ? "scaled value"
           : step.kind == StepKind::Decision ? "still open"
                                             : "LP value x";
}

void explainLooks(Pictures& pictures, const RoundingStory& story, const Step& step) {
    const bool inIteration = step.inIteration();
    const bool decided = inIteration && story.iteration(step).outlook;
    pictures.meanings = {
        {Look::Flow, flowMeaning(pictures, step)},
        {Look::Bought, inIteration && step.kind != StepKind::Update ? "bought, now free" : "bought"},
        {Look::Picked, inIteration ? "newly picked" : "the answer"},
        {Look::Kept, step.kind == StepKind::Subtree ? "the best subtree" : "kept"},
        {Look::Stranded, "kept, but cut off"},
        {Look::Discarded, step.kind == StepKind::Threshold ? "x < 1/4"
                          : step.kind == StepKind::Polish  ? "removed"
                          : decided                        ? "dropped"
                                                           : "lost"}};
    if (!story.picture().edges.empty() && story.picture().edges[0].cost.isEmpty() && !pictures.tree
        && !inIteration)
        pictures.costMeaning = "cost, 1 on every edge";
    if (step.kind == StepKind::Prices || step.kind == StepKind::Subtree)
        pictures.valueMeaning = "what the edge earns";
    pictures.tagMeaning = step.level == 0 ? "place in the random order" : "centre, by its place";
    pictures.explainsClusters = !inIteration;
}

} // namespace

Pictures picturesAt(const RoundingStory& story, const Step& step, const Focus& focus, const View& view) {
    Pictures pictures{story.picture()};
    if (!story.hasRun()) {
        if (!story.source().layingOut)
            markProblems(pictures.graph, story.instance());
    } else {
        const TreeState state(story, step, focus.group);
        markGraph(pictures.graph, story, step, state);
        if (step.kind >= StepKind::Result)
            presentAnswer(pictures.graph);
        if (hasTreePicture(story, step, view)) {
            const TreeParts tree(story, step, view);
            pictures.tree = treePicture(story, tree);
            if (step.kind == StepKind::Embedding)
                markEmbedding(pictures, story, tree, step.level);
            else
                markTreePicture(*pictures.tree, tree, state);
            lightTreePicture(*pictures.tree, story, tree, focus);
            pictures.treeTitle = story.isEmbedded() ? "The random tree" : "The working tree";
            pictures.treeShare = treeShareAt(story, step, tree);
            pictures.treeFolds = tree.foldable;
        }
    }
    lightGraph(pictures.graph, story, focus);
    explainLooks(pictures, story, step);
    return pictures;
}

Focus focusAt(const RoundingStory& story, const Step& step, const View& view, Pane pane, const Hit& hit) {
    if (hit.group != noGroup)
        return {.group = hit.group};
    if (pane == Pane::Tree)
        return hasTreePicture(story, step, view) ? focusInTree(story, TreeParts(story, step, view), hit)
                                                 : Focus();
    if (hit.node >= 0)
        return {.vertex = hit.node};
    if (hit.edge >= 0 && story.hasRun() && !story.isEmbedded()
        && story.diagram().nodeOfEdge[hit.edge] != noNode)
        return {.edges = {story.diagram().nodeOfEdge[hit.edge]}};
    return {};
}

} // namespace covsteiner::ui
