#include "tests/support/catalogue.h"

#include "engine/model/disjoint_sets.h"
#include "engine/model/random.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>
#include <set>

namespace covsteiner::test {
namespace {

std::vector<VertexId> vertexRange(VertexId first, int count) {
    std::vector<VertexId> vertices(count);
    std::iota(vertices.begin(), vertices.end(), first);
    return vertices;
}

std::vector<Edge> randomEdges(const Shape& shape, Random& random) {
    std::vector<Edge> edges;
    std::set<std::pair<VertexId, VertexId>> present;
    const auto connect = [&](VertexId u, VertexId v) {
        const int cost = shape.zeroCosts && random.below(3) == 0 ? 0 : random.between(1, 20);
        if (u != v && present.insert(std::minmax(u, v)).second)
            edges.push_back({u, v, static_cast<double>(cost)});
    };
    for (VertexId v = 1; v < shape.vertices; ++v)
        connect(random.below(v), v);
    for (int i = 0; i < shape.extraEdges; ++i) {
        const VertexId u = random.below(shape.vertices);
        connect(u, random.below(shape.vertices));
    }
    for (int i = 1; i < shape.strays; ++i)
        connect(shape.vertices + i - 1, shape.vertices + i);
    random.shuffle(edges);
    return edges;
}

Instance titled(std::string title, Instance instance) {
    instance.title = std::move(title);
    return instance;
}

/// Three hubs, of which each group touches two, so that the LP takes half of each.
Instance threeHubs(double unit) {
    return makeInstance(4, 0, {{0, 1, 4 * unit}, {0, 2, 5 * unit}, {0, 3, 6 * unit}},
                        {{1, {1, 2}}, {1, {2, 3}}, {1, {1, 3}}});
}

Instance withFarMember(Instance instance, double cost) {
    const VertexId far = instance.vertexCount();
    instance.vertices.push_back({.id = "far"});
    instance.edges.push_back({0, far, cost});
    for (Group& group : instance.groups)
        group.members.push_back(far);
    return instance;
}

Instance path(int vertices, int requirement) {
    std::vector<Edge> edges;
    for (VertexId v = 1; v < vertices; ++v)
        edges.push_back({v - 1, v, 1.0 + v % 3});
    return makeInstance(vertices, vertices / 3, edges, {{requirement, vertexRange(0, vertices)}});
}

} // namespace

Instance makeInstance(int vertices, std::optional<VertexId> root, std::vector<Edge> edges,
                      const std::vector<std::pair<int, std::vector<VertexId>>>& groups) {
    Instance instance{.root = root, .edges = std::move(edges)};
    for (VertexId v = 0; v < vertices; ++v)
        instance.vertices.push_back({.id = std::to_string(v)});
    for (const auto& [requirement, members] : groups)
        instance.groups.push_back({letterName(instance.groupCount()), requirement, members});
    return instance;
}

Instance randomInstance(const Shape& shape, std::uint64_t seed) {
    Random random(seed);
    Instance instance = makeInstance(shape.vertices + shape.strays, {}, randomEdges(shape, random), {});
    if (shape.rooted)
        instance.root = random.below(shape.vertices);
    for (GroupId g = 0; g < shape.groups; ++g) {
        std::vector<VertexId> members = vertexRange(0, shape.vertices);
        random.shuffle(members);
        const int size = random.between(1, std::min(shape.largestGroup, shape.vertices));
        members.resize(size);
        for (const VertexId stray : vertexRange(shape.vertices, shape.strays))
            if (random.below(2) == 0)
                members.push_back(stray);
        random.shuffle(members);
        instance.groups.push_back(
            {letterName(g), random.between(1, std::min(size, shape.largestRequirement)), members});
    }
    return instance;
}

Instance smallInstance(std::uint64_t seed) {
    Random random(seed, {1});
    return randomInstance({.vertices = random.between(2, 10),
                           .extraEdges = seed % 2 == 0 ? 0 : random.between(2, 12),
                           .groups = random.between(1, 5),
                           .largestGroup = 7,
                           .largestRequirement = random.between(1, 5),
                           .rooted = random.below(3) > 0,
                           .zeroCosts = random.below(3) == 0,
                           .strays = random.below(4) == 0 ? 2 : 0},
                          seed);
}

Instance thinFlowInstance(std::uint64_t seed) {
    Random random(seed);
    const int hubs = random.between(7, 12);
    const int forks = random.below(4);
    std::vector<Edge> edges;
    for (const VertexId fork : vertexRange(hubs + 1, forks))
        edges.push_back({0, fork, 1});
    std::vector<std::pair<int, std::vector<VertexId>>> groups;
    for (const VertexId hub : vertexRange(1, hubs)) {
        const int fork = random.below(forks + 1);
        edges.push_back({fork == 0 ? 0 : hubs + fork, hub, 1.0 * random.between(100, 104)});
        std::vector<VertexId> members = vertexRange(1, hubs);
        std::erase(members, hub);
        if (random.below(12) == 0)
            std::erase(members, hub % hubs + 1);
        groups.emplace_back(seed % 4 == 3 ? 2 : 1, members);
    }
    return makeInstance(1 + hubs + forks, 0, edges, groups);
}

std::vector<Instance> awkwardInstances() {
    const std::optional<VertexId> unrooted;
    const std::vector<Edge> fork{{0, 1, 1}, {0, 2, 2}};
    const std::vector<Edge> triangle{{0, 1, 3}, {1, 2, 4}, {2, 0, 5}};
    const std::vector<Edge> freeTriangle{{0, 1, 0}, {1, 2, 0}, {2, 0, 0}, {2, 3, 7}};
    const std::vector<Edge> twoPieces{{0, 1, 9}, {2, 3, 1}, {3, 4, 1}, {4, 2, 1}};
    return {
        titled("one vertex", makeInstance(1, 0, {}, {{1, {0}}})),
        titled("one vertex, unrooted", makeInstance(1, unrooted, {}, {{1, {0}}})),
        titled("no groups", makeInstance(3, 1, triangle, {})),
        titled("no groups, unrooted", makeInstance(3, unrooted, fork, {})),
        titled("nothing required", makeInstance(3, 0, fork, {{0, {1}}, {0, {}}})),
        titled("nothing required, unrooted", makeInstance(3, unrooted, triangle, {{0, {1, 2}}})),
        titled("the root is enough", makeInstance(3, 0, triangle, {{1, {0, 2}}})),
        titled("shared members", makeInstance(3, 0, fork, {{1, {1}}, {1, {2}}, {1, {1, 2}}})),
        titled("equal groups", makeInstance(3, 0, fork, {{1, {1, 2}}, {2, {1, 2}}, {1, {1, 2}}})),
        titled("everything required", makeInstance(3, unrooted, triangle, {{3, {0, 1, 2}}})),
        titled("a free cycle", makeInstance(4, 0, freeTriangle, {{2, {1, 2, 3}}, {1, {3}}})),
        titled("all at distance zero", makeInstance(4, unrooted, freeTriangle, {{3, {0, 1, 2}}})),
        titled("a free tree", threeHubs(0)),
        titled("halves", threeHubs(1)),
        titled("tiny costs", threeHubs(1e-12)),
        titled("huge costs", threeHubs(1e90)),
        titled("wide costs", withFarMember(threeHubs(1), 1e13)),
        titled("very wide costs", withFarMember(threeHubs(1e-90), 1e90)),
        titled("a wide cycle", makeInstance(3, 0, {{0, 1, 1e-9}, {1, 2, 1e9}, {2, 0, 1e9}}, {{1, {1, 2}}})),
        titled("a tree beside a cycle", makeInstance(5, 0, twoPieces, {{1, {1, 3}}})),
        titled("the second piece is cheaper", makeInstance(5, unrooted, twoPieces, {{2, {0, 1, 2, 3}}})),
        titled("one piece is viable", makeInstance(5, unrooted, twoPieces, {{1, {2, 0}}, {2, {0, 1, 3}}})),
        titled("a path of members", path(16, 9)),
    };
}

double bruteForceOptimum(const Instance& instance) {
    std::vector<Edge> edges = instance.edges;
    std::sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) { return a.cost < b.cost; });
    double best = std::numeric_limits<double>::infinity();
    for (std::uint32_t set = 1; set < std::uint32_t{1} << instance.vertexCount(); ++set) {
        const auto holds = [&](VertexId v) { return (set >> v & 1) != 0; };
        const auto met = [&](const Group& group) {
            return std::count_if(group.members.begin(), group.members.end(), holds) >= group.requirement;
        };
        if ((instance.root && !holds(*instance.root)) || !std::ranges::all_of(instance.groups, met))
            continue;
        DisjointSets pieces(instance.vertexCount());
        int pieceCount = std::popcount(set);
        double cost = 0;
        for (const Edge& edge : edges) {
            if (holds(edge.u) && holds(edge.v) && pieces.join(edge.u, edge.v)) {
                cost += edge.cost;
                --pieceCount;
            }
        }
        if (pieceCount == 1)
            best = std::min(best, cost);
    }
    return best;
}

} // namespace covsteiner::test
