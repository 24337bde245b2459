#include "ui/document/delta.h"

namespace covsteiner::ui {
namespace {

template <typename T>
using Entries = std::vector<std::pair<int, T>>;

template <typename T>
struct ListDifference {
    Entries<T> before;
    Entries<T> after;
    std::vector<int> removed;
    std::vector<int> added;
};

/// Walks both lists once. Where the parts in hand are not `related`, the longer list gives one up.
/// That is right for any two lists, and the least difference when parts only came or only went.
template <typename T, typename Related, typename Equal>
ListDifference<T> compareLists(const std::vector<T>& before, const std::vector<T>& after, Related related,
                               Equal equal) {
    ListDifference<T> difference;
    for (int i = 0, j = 0; i < std::ssize(before) || j < std::ssize(after);) {
        const auto leftBefore = std::ssize(before) - i;
        const auto leftAfter = std::ssize(after) - j;
        if (leftBefore == leftAfter || (leftBefore > 0 && leftAfter > 0 && related(before[i], after[j]))) {
            if (!equal(before[i], after[j])) {
                difference.before.emplace_back(i, before[i]);
                difference.after.emplace_back(j, after[j]);
            }
            ++i;
            ++j;
        } else if (leftBefore > leftAfter) {
            difference.before.emplace_back(i, before[i]);
            difference.removed.push_back(i++);
        } else {
            difference.after.emplace_back(j, after[j]);
            difference.added.push_back(j++);
        }
    }
    return difference;
}

/// `list` without the parts that `leaving` names, and with those of `coming`. The others pass through `keep`.
template <typename T, typename Keep = std::identity>
std::vector<T> spliced(const std::vector<T>& list, const Entries<T>& leaving, const Entries<T>& coming,
                       Keep keep = {}) {
    std::vector<T> result;
    result.reserve(list.size() - leaving.size() + coming.size());
    auto leaves = leaving.begin();
    auto comes = coming.begin();
    for (int i = 0; i < std::ssize(list) || comes != coming.end();) {
        if (comes != coming.end() && comes->first == std::ssize(result)) {
            result.push_back(comes++->second);
        } else if (leaves != leaving.end() && leaves->first == i) {
            ++leaves;
            ++i;
        } else {
            result.push_back(keep(list[i++]));
        }
    }
    return result;
}

/// Each vertex's number on the other side, or noVertex.
std::vector<VertexId> counterparts(int count, const std::vector<VertexId>& leaving,
                                   const std::vector<VertexId>& coming) {
    std::vector<VertexId> other(count, noVertex);
    auto leaves = leaving.begin();
    auto comes = coming.begin();
    VertexId next = 0;
    for (VertexId v = 0; v < count; ++v) {
        for (; comes != coming.end() && *comes == next; ++comes)
            ++next;
        if (leaves != leaving.end() && *leaves == v)
            ++leaves;
        else
            other[v] = next++;
    }
    return other;
}

Instance withoutLists(const Instance& instance) {
    // Unpacking stops compiling when Instance gains a field, which undo would otherwise lose.
    const auto& [title, notes, root, settings, lesson, vertices, edges, groups, unknown] = instance;
    return {title, notes, root, settings, lesson, {}, {}, {}, unknown};
}

} // namespace

Delta::Delta(const Instance& before, const Instance& after) {
    const auto sameId = [](const Vertex& a, const Vertex& b) { return a.id == b.id; };
    auto vertices = compareLists(before.vertices, after.vertices, sameId, std::equal_to());

    const std::vector<VertexId> now = counterparts(before.vertexCount(), vertices.removed, vertices.added);
    const auto sameEnds = [&](const Edge& a, const Edge& b) { return now[a.u] == b.u && now[a.v] == b.v; };
    const auto sameEdge = [&](const Edge& a, const Edge& b) {
        return sameEnds(a, b) && a.cost == b.cost && a.unknown == b.unknown;
    };
    auto edges = compareLists(before.edges, after.edges, sameEnds, sameEdge);

    const auto sameName = [](const Group& a, const Group& b) { return a.name == b.name; };
    auto groups = compareLists(before.groups, after.groups, sameName, std::equal_to());

    sides_[0] = {withoutLists(before), std::move(vertices.before), std::move(edges.before),
                 std::move(groups.before), std::move(vertices.removed)};
    sides_[1] = {withoutLists(after), std::move(vertices.after), std::move(edges.after),
                 std::move(groups.after), std::move(vertices.added)};
}

Instance Delta::toSide(int side, const Instance& from) const {
    const Side& leaving = sides_[1 - side];
    const Side& coming = sides_[side];
    const std::vector<VertexId> now = counterparts(from.vertexCount(), leaving.unmatched, coming.unmatched);
    Instance result = coming.rest;
    result.vertices = spliced(from.vertices, leaving.vertices, coming.vertices);
    result.edges = spliced(from.edges, leaving.edges, coming.edges, [&](const Edge& edge) {
        return Edge{now[edge.u], now[edge.v], edge.cost, edge.unknown};
    });
    result.groups = spliced(from.groups, leaving.groups, coming.groups);
    return result;
}

std::size_t Delta::size() const {
    std::size_t parts = 0;
    for (const Side& side : sides_)
        parts += side.vertices.size() + side.edges.size() + side.groups.size();
    return parts;
}

} // namespace covsteiner::ui
