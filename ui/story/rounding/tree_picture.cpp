#include "ui/story/rounding/tree_picture.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/canvas/layout.h"
#include "ui/story/wording.h"

#include <algorithm>

namespace covsteiner::ui {
namespace {

PictureNode nodeFor(const RoundingStory& story, const TreePart& part) {
    const TreeNode& node = story.trace().tree[part.node];
    if (part.kind == TreePart::Kind::Stub)
        return {.name = QString::number(part.vertices) + " idle", .shape = Shape::Fold};
    if (part.kind == TreePart::Kind::Bundle)
        return {.name = QString::number(part.vertices) + " more", .shape = Shape::Fold};
    if (node.vertex == noVertex)
        return {.shape = Shape::Cluster, .number = story.clusterNumber(part.node)};
    PictureNode vertex = story.picture().nodes[node.vertex];
    vertex.shape = part.node == rootNode ? Shape::Root : Shape::Vertex;
    return vertex;
}

QString costOf(const RoundingStory& story, const TreePart& part) {
    double sum = 0;
    for (const NodeId edge : part.edges)
        sum += story.trace().tree[edge].cost;
    // The costs of an embedded tree are differences of radii, whose further digits tell nothing.
    const QString cost = story.isEmbedded() ? roughly(sum) : number(sum);
    return part.kind == TreePart::Kind::Stub  ? QString()
           : part.edges.size() > 1 && sum > 0 ? sumSign + cost
                                              : cost;
}

} // namespace

Picture treePicture(const RoundingStory& story, const TreeParts& tree) {
    constexpr double anyStretch = 1e6;
    Picture picture{
        .groups = story.groups(), .spacing = layoutSpacing, .mostStretch = anyStretch, .inRows = true};
    for (const TreePart& part : tree.parts) {
        PictureNode node = nodeFor(story, part);
        node.at = tree.layout.places[picture.nodes.size()];
        node.minor = part.minor;
        picture.nodes.push_back(std::move(node));
    }
    for (const int part : tree.partOfEdge)
        picture.edges.push_back({.from = tree.parts[part].parent,
                                 .to = part,
                                 .cost = costOf(story, tree.parts[part]),
                                 .knee = tree.layout.knees[part]});
    return picture;
}

void markTreePicture(Picture& picture, const TreeParts& tree, const TreeState& state) {
    picture.flowGroup = state.flowGroup();
    for (std::size_t i = 0; i < tree.parts.size(); ++i) {
        const TreePart& part = tree.parts[i];
        if (part.kind == TreePart::Kind::Node)
            state.markNode(part.node, picture.nodes[i]);
        else
            picture.nodes[i].look =
                part.kind == TreePart::Kind::Stub ? Look::Faded : state.nodeLook(part.node);
    }
    for (std::size_t e = 0; e < picture.edges.size(); ++e) {
        const TreePart& part = tree.parts[tree.partOfEdge[e]];
        PictureEdge& edge = picture.edges[e];
        // One group's flow can differ between edges whose x is the same, and the largest shows that it has
        // some.
        const NodeId shown = state.flowGroup() == noGroup
                                 ? part.edges.front()
                                 : std::ranges::max(part.edges, {}, [&](NodeId n) { return state.flow(n); });
        const bool differs = std::ranges::any_of(part.edges, [&](NodeId n) {
            return state.flowGroup() != noGroup && state.flow(n) != state.flow(shown);
        });
        const QString cost = edge.cost;
        state.markEdge(shown, edge);
        if (cost.startsWith(sumSign) && !state.isBought(shown))
            edge.cost = cost; // Its first edge may be free, and the others not.
        if (part.kind == TreePart::Kind::Stub)
            edge = {.from = edge.from,
                    .to = edge.to,
                    .look = state.isBought(shown) ? Look::Bought : Look::Faded,
                    .knee = edge.knee};
        else if (!edge.value.isEmpty() && differs)
            edge.value.prepend("≤ ");
        else if (!edge.value.isEmpty() && part.kind == TreePart::Kind::Bundle)
            edge.value += " each";
    }
}

void lightTreePicture(Picture& picture, const RoundingStory& story, const TreeParts& tree,
                      const Focus& focus) {
    const WorkingTree& working = story.trace().tree;
    std::vector<bool> litNodes(working.size());
    std::vector<bool> litEdges(working.size());
    if (focus.vertex != noVertex && story.diagram().nodeOfVertex[focus.vertex] != noNode)
        litNodes[story.diagram().nodeOfVertex[focus.vertex]] = true;
    if (focus.cluster != noNode)
        litNodes[focus.cluster] = true;
    if (focus.group != noGroup)
        for (const NodeId leaf : working.leavesOf(focus.group))
            litNodes[working.host(leaf)] = true;
    for (const NodeId n : focus.edges)
        (working.isAddedLeaf(n) ? litNodes : litEdges)[working.host(n)] = true;

    for (std::size_t i = 0; i < tree.parts.size(); ++i) {
        const TreePart& part = tree.parts[i];
        picture.nodes[i].lit =
            part.kind == TreePart::Kind::Node
                ? litNodes[part.node]
                : focus.fold == part.node
                      || std::ranges::any_of(part.hidden, [&](NodeId n) { return litNodes[n]; });
    }
    for (std::size_t e = 0; e < picture.edges.size(); ++e)
        picture.edges[e].lit = picture.edges[e].lit
                               || std::ranges::any_of(tree.parts[tree.partOfEdge[e]].edges,
                                                      [&](NodeId n) { return litEdges[n]; });
    if (focus.group != noGroup)
        lightGroup(picture, focus.group);
}

Focus focusInTree(const RoundingStory& story, const TreeParts& tree, const Hit& hit) {
    if (hit.node < 0 && hit.edge < 0)
        return {};
    const TreePart& part = tree.parts[hit.node >= 0 ? hit.node : tree.partOfEdge[hit.edge]];
    if (part.kind == TreePart::Kind::Stub || (part.kind == TreePart::Kind::Bundle && hit.node >= 0))
        return {.fold = part.node};
    if (hit.node < 0)
        return {.edges = part.edges};
    const VertexId vertex = story.trace().tree[part.node].vertex;
    return {.vertex = vertex, .cluster = vertex == noVertex ? part.node : noNode};
}

} // namespace covsteiner::ui
