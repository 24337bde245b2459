// The families that promise nothing: trees, grids and geometric graphs with random groups.
#include "engine/lab/detail/builders.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace covsteiner::detail {
namespace {

constexpr int dearestEdge = 9;

std::string numberedId(VertexId v) {
    return v == 0 ? "r" : "v" + std::to_string(v);
}

/// The first group has the largest requirement. The root is in none.
void addRandomGroups(Instance& instance, const FamilySizes& sizes, Random& random) {
    std::vector<VertexId> pool = countUp(1, instance.vertexCount() - 1);
    const int largest = sizes.at("requirement");
    for (GroupId g = 0; g < sizes.at("groups"); ++g) {
        std::vector<VertexId> members = drawSome(pool, sizes.at("group-size"), random);
        std::ranges::sort(members);
        instance.groups.push_back({letterName(g), g == 0 ? largest : random.between(1, largest), members});
    }
}

/// Each point has a cell of a lattice to itself, so that none hides another. Coordinates are whole.
std::vector<Point> scatter(int count, Random& random) {
    const int rows = static_cast<int>(std::ceil(std::sqrt(count)));
    const int columns = rows + (rows + 1) / 2;
    std::vector<int> cells = countUp(0, rows * columns - 1);
    std::vector<Point> points;
    for (const int cell : drawSome(cells, count, random)) {
        const int row = cell / columns;
        points.push_back(
            {pitch * (cell % columns) + random.between(-25, 25), pitch * row + random.between(-25, 25)});
    }
    return points;
}

double squaredDistance(Point a, Point b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

using Links = std::set<std::pair<VertexId, VertexId>>;

void linkNearest(const std::vector<Point>& points, int neighbours, Links& links) {
    const auto count = static_cast<int>(points.size());
    std::vector<std::pair<double, VertexId>> others;
    for (VertexId u = 0; u < count; ++u) {
        others.clear();
        for (VertexId v = 0; v < count; ++v)
            if (v != u)
                others.emplace_back(squaredDistance(points[u], points[v]), v);
        const auto nearest = others.begin() + std::min(neighbours, count - 1);
        std::partial_sort(others.begin(), nearest, others.end());
        for (auto other = others.begin(); other != nearest; ++other)
            links.emplace(std::minmax(u, other->second));
    }
}

/// Prim's algorithm on the complete graph, which is never built. It makes the graph connected.
void linkSpanningTree(const std::vector<Point>& points, Links& links) {
    std::vector<VertexId> outside = countUp(1, static_cast<int>(points.size()) - 1);
    std::vector<std::pair<double, VertexId>> nearest(points.size(), {std::numeric_limits<double>::max(), 0});
    for (VertexId last = 0; !outside.empty();) {
        for (const VertexId v : outside)
            nearest[v] = std::min(nearest[v], {squaredDistance(points[last], points[v]), last});
        last = std::ranges::min(outside, {}, [&](VertexId v) { return nearest[v]; });
        std::erase(outside, last);
        links.emplace(std::minmax(last, nearest[last].second));
    }
}

} // namespace

Instance buildTree(const FamilySizes& sizes, Random& random) {
    Instance instance = loneRoot();
    for (VertexId v = 1; v < sizes.at("vertices"); ++v) {
        const VertexId parent = random.below(v);
        addChild(instance, parent, numberedId(v), random.between(1, dearestEdge));
    }
    addRandomGroups(instance, sizes, random);
    return instance;
}

Instance buildGrid(const FamilySizes& sizes, Random& random) {
    const int columns = sizes.at("columns");
    Instance instance{.root = 0};
    const auto link = [&](VertexId u, VertexId v) {
        instance.edges.push_back({u, v, static_cast<double>(random.between(1, dearestEdge))});
    };
    for (int row = 0; row < sizes.at("rows"); ++row) {
        for (int column = 0; column < columns; ++column) {
            const VertexId v = instance.vertexCount();
            instance.vertices.push_back(
                {.id = numberedId(v), .position = Point{pitch * column, pitch * row}});
            if (column > 0)
                link(v - 1, v);
            if (row > 0)
                link(v - columns, v);
        }
    }
    addRandomGroups(instance, sizes, random);
    return instance;
}

Instance buildGeometric(const FamilySizes& sizes, Random& random) {
    const std::vector<Point> points = scatter(sizes.at("vertices"), random);
    Links links;
    linkNearest(points, sizes.at("neighbours"), links);
    linkSpanningTree(points, links);

    Instance instance{.root = 0};
    for (const Point& point : points)
        instance.vertices.push_back({.id = numberedId(instance.vertexCount()), .position = point});
    for (const auto& [u, v] : links)
        instance.edges.push_back({u, v, std::round(std::sqrt(squaredDistance(points[u], points[v])) / 10)});
    addRandomGroups(instance, sizes, random);
    return instance;
}

} // namespace covsteiner::detail
