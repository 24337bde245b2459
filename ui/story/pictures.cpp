#include "ui/story/pictures.h"

#include "engine/model/validation.h"

#include <QPolygonF>

#include <algorithm>

namespace covsteiner::ui {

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

void markPolished(Picture& graph, const Solution& before, const Solution& after) {
    markSolution(graph, after);
    for (const EdgeId e : before.edges)
        if (graph.edges[e].look == Look::Faded)
            graph.edges[e].look = Look::Discarded;
}

bool isKMst(const Picture& graph) {
    return graph.groups.size() == 1
           && std::ranges::none_of(graph.nodes, [](const PictureNode& node) { return node.pips.empty(); });
}

void presentAnswer(Picture& graph) {
    constexpr std::size_t mostNodesSeenWhole = 100;
    if (graph.nodes.size() <= mostNodesLeftAlone)
        return;
    if (isKMst(graph))
        for (PictureNode& node : graph.nodes)
            node.pips.resize(node.look == Look::Faded ? 0 : 1);
    for (PictureEdge& edge : graph.edges)
        if (edge.look == Look::Faded)
            edge.cost.clear();
    if (graph.nodes.size() <= mostNodesSeenWhole)
        return;
    std::vector<int> marked;
    QPolygonF all;
    for (int n = 0; n < std::ssize(graph.nodes); ++n) {
        all << graph.nodes[n].at;
        if (graph.nodes[n].look != Look::Faded)
            marked.push_back(n);
    }
    for (const PictureEdge& edge : graph.edges)
        if (edge.look == Look::Discarded)
            marked.insert(marked.end(), {edge.from, edge.to});
    QPolygonF places;
    for (const int n : marked)
        places << graph.nodes[n].at;
    const QSizeF half = all.boundingRect().size() / 2;
    const QSizeF answer = places.boundingRect().size();
    if (answer.width() < half.width() && answer.height() < half.height())
        graph.closeUp = std::move(marked);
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

Picture solutionPicture(const Instance& instance, const std::vector<QPointF>& positions,
                        const Solution& solution) {
    Picture picture = instancePicture(instance, positions);
    markSolution(picture, solution);
    return picture;
}

QString paneTitle(const Pictures& pictures, Pane pane) {
    return pane == Pane::Graph ? "The graph" : pictures.treeTitle;
}

std::vector<ShownPane> shownPanes(const Pictures& pictures, Panes panes) {
    const double share = treeShare(pictures, panes);
    std::vector<ShownPane> shown;
    if (share < 1)
        shown.push_back({Pane::Graph, pictures.graph, 1 - share});
    if (share > 0)
        shown.push_back({Pane::Tree, *pictures.tree, share});
    return shown;
}

double treeShare(const Pictures& pictures, Panes panes) {
    if (!pictures.tree || panes == Panes::Graph)
        return 0;
    if (panes == Panes::Both)
        return std::clamp(pictures.treeShare, 0.42, 0.66);
    return panes == Panes::Tree ? 1 : pictures.treeShare;
}

} // namespace covsteiner::ui
