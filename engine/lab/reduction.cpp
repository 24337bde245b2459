#include "engine/lab/reduction.h"

#include "engine/model/errors.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <unordered_set>

namespace covsteiner {
namespace {

VertexId checkedRoot(const Instance& instance, int requirement) {
    if (requirement < 1)
        throw BadInput("K is " + std::to_string(requirement) + ", but it must be at least 1.");
    if (!instance.root)
        throw BadInput("The instance has no root to hang the free leaves from. Choose a root first.");
    for (const Group& group : instance.groups)
        if (group.requirement != 1)
            throw BadInput("Group \"" + group.name + "\" has requirement " + std::to_string(group.requirement)
                           + ", but the reduction starts from requirements of 1.");
    return *instance.root;
}

double distanceBetween(Point a, Point b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}

double usualEdgeLength(const Instance& instance) {
    std::vector<double> lengths;
    for (const Edge& edge : instance.edges) {
        const std::optional<Point>& u = instance.vertices[edge.u].position;
        const std::optional<Point>& v = instance.vertices[edge.v].position;
        if (u && v && u != v)
            lengths.push_back(distanceBetween(*u, *v));
    }
    std::ranges::sort(lengths);
    return lengths.empty() ? 100 : lengths[lengths.size() / 2];
}

/// An arc round the root, on the side away from the other vertices, and wide enough to be clear of them.
std::vector<Point> fanOut(const Instance& instance, Point root, int count) {
    constexpr double widestArc = 0.8 * std::numbers::pi;
    constexpr int mostWidenings = 12;
    std::vector<Point> taken;
    Point away;
    for (const Vertex& vertex : instance.vertices) {
        if (vertex.position) {
            taken.push_back(*vertex.position);
            away = {away.x + root.x - taken.back().x, away.y + root.y - taken.back().y};
        }
    }
    const double middle = away == Point{} ? -std::numbers::pi / 2 : std::atan2(away.y, away.x);
    const double gap = 0.55 * usualEdgeLength(instance);
    const auto isClear = [&](Point place) {
        return std::ranges::all_of(taken,
                                   [&](Point other) { return distanceBetween(place, other) > 0.7 * gap; });
    };
    std::vector<Point> places(count);
    double radius = gap * std::max(1.3, (count - 1) / widestArc);
    for (int widenings = 0; widenings <= mostWidenings; ++widenings, radius += gap / 2) {
        for (int i = 0; i < count; ++i) {
            const double angle = middle + (i - (count - 1) / 2.0) * gap / radius;
            places[i] = {root.x + radius * std::cos(angle), root.y + radius * std::sin(angle)};
        }
        if (std::ranges::all_of(places, isClear))
            break;
    }
    return places;
}

} // namespace

Instance withFreeLeaves(Instance instance, int requirement) {
    const VertexId root = checkedRoot(instance, requirement);
    const int leaves = requirement - 1;
    if (leaves == 0)
        return instance;
    const std::optional<Point> rootPlace = instance.vertices[root].position;
    const std::vector<Point> places = rootPlace ? fanOut(instance, *rootPlace, leaves) : std::vector<Point>();
    std::unordered_set<std::string> names;
    for (const Vertex& vertex : instance.vertices)
        names.insert({vertex.id, vertex.name()});

    for (int i = 0, number = 1; i < leaves; ++i, ++number) {
        while (names.contains("f" + std::to_string(number)))
            ++number;
        const VertexId leaf = instance.vertexCount();
        instance.vertices.push_back({.id = "f" + std::to_string(number)});
        if (rootPlace)
            instance.vertices[leaf].position = places[i];
        instance.edges.push_back({root, leaf, 0});
        for (Group& group : instance.groups)
            group.members.push_back(leaf);
    }
    for (Group& group : instance.groups)
        group.requirement = requirement;

    const std::string added = counted(leaves, "free leaf", "free leaves");
    instance.title += (instance.title.empty() ? "With " : ", with ") + added;
    instance.notes += (instance.notes.empty() ? "" : "\n\n") + ("Every group was given " + added)
                      + " at the root, and a requirement of " + std::to_string(requirement)
                      + ". It still needs one of its own members, so the optimum is unchanged.";
    instance.lesson = {};
    return instance;
}

} // namespace covsteiner
