#include "ui/document/merge.h"

#include "engine/model/notes.h"
#include "engine/model/numbers.h"

#include <QPolygonF>

#include <cmath>
#include <map>
#include <unordered_map>
#include <unordered_set>

namespace covsteiner::ui {
namespace {

std::unordered_map<std::string, VertexId> verticesById(const Instance& instance) {
    std::unordered_map<std::string, VertexId> byId;
    for (VertexId v = 0; v < instance.vertexCount(); ++v)
        byId.emplace(instance.vertices[v].id, v);
    return byId;
}

void mergeVertices(Instance& instance, const Instance& addition, Merged& merged) {
    const auto byId = verticesById(instance);
    for (const Vertex& vertex : addition.vertices) {
        if (const auto found = byId.find(vertex.id); found != byId.end()) {
            merged.vertices.push_back(found->second);
            ++merged.sharedVertices;
        } else {
            merged.vertices.push_back(instance.vertexCount());
            instance.vertices.push_back(vertex);
        }
    }
}

void mergeEdges(Instance& instance, const Instance& addition, bool hasCosts, Merged& merged) {
    std::map<std::pair<VertexId, VertexId>, EdgeId> byEnds;
    if (merged.sharedVertices > 1)
        for (EdgeId e = 0; e < instance.edgeCount(); ++e)
            byEnds.emplace(std::minmax(instance.edges[e].u, instance.edges[e].v), e);
    for (Edge edge : addition.edges) {
        edge.u = merged.vertices[edge.u];
        edge.v = merged.vertices[edge.v];
        if (const auto found = byEnds.find(std::minmax(edge.u, edge.v)); found == byEnds.end()) {
            instance.edges.push_back(std::move(edge));
        } else if (hasCosts) {
            instance.edges[found->second].cost = edge.cost;
            ++merged.repricedEdges;
        }
    }
}

void mergeGroups(Instance& instance, const Instance& addition, const Merged& merged) {
    std::unordered_map<std::string, GroupId> byName;
    for (GroupId g = 0; g < instance.groupCount(); ++g)
        byName.emplace(instance.groups[g].name, g);
    for (Group group : addition.groups) {
        for (VertexId& member : group.members)
            member = merged.vertices[member];
        const auto found = byName.find(group.name);
        if (found == byName.end()) {
            instance.groups.push_back(std::move(group));
            continue;
        }
        std::vector<VertexId>& members = instance.groups[found->second].members;
        const std::unordered_set<VertexId> present(members.begin(), members.end());
        std::copy_if(group.members.begin(), group.members.end(), std::back_inserter(members),
                     [&](VertexId v) { return !present.contains(v); });
    }
}

template <typename T>
void fillIfEmpty(T& own, const T& offered) {
    if (own == T())
        own = offered;
}

/// The box round the vertices, if all have positions and it is more than a point.
std::optional<QRectF> placedBounds(const Instance& instance) {
    QPolygonF places;
    for (const Vertex& vertex : instance.vertices) {
        if (!vertex.position)
            return std::nullopt;
        places << QPointF(vertex.position->x, vertex.position->y);
    }
    const QRectF bounds = places.boundingRect();
    return bounds.isNull() ? std::nullopt : std::optional(bounds);
}

} // namespace

Merged mergeInto(Instance& instance, const Instance& addition, bool hasCosts) {
    if (instance.vertices.empty()) {
        instance.root = addition.root;
        fillIfEmpty(instance.title, addition.title);
        fillIfEmpty(instance.notes, addition.notes);
        // The instance's own settings or groups would make the notes speak of another run.
        Instance tied = addition;
        if (instance.settings != Settings() || !instance.groups.empty())
            tieNotes(tied);
        fillIfEmpty(instance.lesson, tied.lesson);
        fillIfEmpty(instance.settings, addition.settings);
        fillIfEmpty(instance.unknown, addition.unknown);
    }
    Merged merged;
    mergeVertices(instance, addition, merged);
    mergeEdges(instance, addition, hasCosts, merged);
    mergeGroups(instance, addition, merged);
    return merged;
}

bool sharesVertices(const Instance& a, const Instance& b) {
    const auto byId = verticesById(a);
    return std::any_of(b.vertices.begin(), b.vertices.end(),
                       [&](const Vertex& vertex) { return byId.contains(vertex.id); });
}

void setBeside(Instance& addition, const Instance& instance) {
    if (instance.vertices.empty())
        return;
    const std::optional<QRectF> here = placedBounds(instance);
    const std::optional<QRectF> there = placedBounds(addition);
    if (sharesVertices(addition, instance) || !here || !there) {
        for (Vertex& vertex : addition.vertices)
            vertex.position.reset();
        return;
    }
    const auto room = [](const QRectF& box, int count) {
        return std::max(box.width(), box.height()) / std::sqrt(count);
    };
    const double gap = room(*here, instance.vertexCount());
    const double scale = gap / room(*there, addition.vertexCount());
    for (Vertex& vertex : addition.vertices)
        if (std::optional<Point>& at = vertex.position)
            at = Point{here->right() + gap + (at->x - there->left()) * scale,
                       here->top() + (at->y - there->top()) * scale};
}

std::vector<std::string> mergeRemarks(const Merged& merged) {
    std::vector<std::string> remarks;
    if (merged.sharedVertices > 0)
        remarks.push_back("Joined the two graphs at " + counted(merged.sharedVertices, "vertex", "vertices")
                          + " that both have.");
    if (merged.repricedEdges > 0)
        remarks.push_back("Took the new cost for " + counted(merged.repricedEdges, "edge")
                          + " that both have.");
    return remarks;
}

} // namespace covsteiner::ui
