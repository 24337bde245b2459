#include "ui/editor/session/hints.h"

#include "engine/model/adjacency.h"
#include "ui/base/text.h"

namespace covsteiner::ui {
namespace {

QString paintingHint(const QString& group) {
    return "Painting group " + group
           + ": click or sweep over vertices to put them in or take them out. Esc when done.";
}

QString idleHint(const Instance& instance) {
    if (instance.vertices.empty())
        return "Double-click, or press " + keyName("Ctrl+Return") + ", to add a vertex.";
    if (instance.groups.empty() && instance.edges.size() >= 2)
        return "Drag a box round some vertices, or Shift-click them, and press " + keyName("Ctrl+G")
               + " to make them a group.";
    return "Double-click for a vertex, and drag from a rim for an edge. Scroll to zoom, Space and drag to "
           "pan.";
}

QString embeddingOutlook(const Instance& instance, const Components& components) {
    const bool hasCycles = instance.root ? !components.isTree(components.of[*instance.root])
                                         : instance.edgeCount() > instance.vertexCount() - components.count();
    if (components.count() == 1)
        return hasCycles ? "It has cycles, so it will be embedded in a random tree."
                         : "It needs no embedding.";
    if (instance.root)
        return hasCycles ? "The root’s piece has cycles, so it will be embedded in a random tree."
                         : "The root’s piece is a tree, and needs no embedding.";
    return hasCycles ? "A piece with cycles will be embedded in a random tree."
                     : "They are trees, and need no embedding.";
}

} // namespace

QString hintFor(const Session& session) {
    const Instance& instance = session.instance();
    const auto& [vertices, edges] = session.selection();
    if (session.painting())
        return paintingHint(qs(instance.groups[session.currentGroup()].name).simplified());
    if (vertices.size() > 1)
        return count(std::ssize(vertices), "vertex", "vertices") + " selected. " + keyName("Ctrl+G")
               + " makes them a group, and " + keyName("Ctrl+J") + " joins them."
               + (edges.empty() ? "" : " A number sets the costs.");
    if (vertices.size() == 1 && !edges.empty())
        return "Type a number for the edge’s cost, or a name for the vertex. Drag from a rim to go on.";
    if (vertices.size() == 1)
        return "Drag from its rim for an edge, or from its middle to move it. Type to rename it.";
    if (!edges.empty())
        return edges.size() == 1
                   ? "Type a number to set the cost."
                   : "Type a number to set the cost of " + count(std::ssize(edges), "edge") + ".";
    return idleHint(instance);
}

QString longestHint() {
    return paintingHint("with a name");
}

GraphSummary summarize(const Instance& instance) {
    if (instance.vertices.empty())
        return {"No graph yet"};
    const Components components(instance);
    const QString kind = components.count() > 1 ? count(components.count(), "piece")
                         : components.isTree(0) ? "A tree"
                                                : "A graph";
    return {kind + ": " + count(instance.vertexCount(), "vertex", "vertices") + ", "
                + count(instance.edgeCount(), "edge"),
            embeddingOutlook(instance, components)
                + (instance.root ? "" : " It has no root, so the best is sought.")
                + (instance.groups.empty() ? " There are no groups yet." : "")};
}

} // namespace covsteiner::ui
