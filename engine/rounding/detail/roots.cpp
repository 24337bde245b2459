#include "engine/rounding/detail/roots.h"

#include "engine/model/random.h"
#include "engine/model/validation.h"
#include "engine/tree/prepare.h"

#include <algorithm>
#include <queue>
#include <unordered_map>
#include <utility>

namespace covsteiner::detail {
namespace {

/// Keeps the sample's random numbers apart from the embedding's and the coins'.
constexpr std::uint64_t rootStream = 0x524F4F54;

constexpr double largestMissChance = 1e-3;

/// The cheapest of several runs is better than one, so a sample is no smaller than this.
constexpr int smallestSample = 50;

/// Past this many, a shortlist of the size of the smallest sample stands for them.
constexpr std::size_t mostRootsRun = 200;

/// Of the groups, with only the members that can be in a solution: the one that needs the largest share.
Group mostDemandingGroup(const Instance& instance) {
    const std::vector<bool> viable = viableRoots(instance);
    Group most{.requirement = 0};
    double largestShare = 0;
    for (Group group : instance.groups) {
        std::erase_if(group.members, [&](VertexId v) { return !viable[v]; });
        const double share = group.requirement / std::max(1.0, static_cast<double>(group.members.size()));
        if (share > largestShare) {
            largestShare = share;
            most = std::move(group);
        }
    }
    return most;
}

/// In a forest: at most |g|/r vertices without which no piece has r members, so every solution holds one.
/// From the leaves up, a vertex is taken when r members hang from it.
std::vector<VertexId> separators(const Adjacency& graph, const Group& group) {
    std::vector<int> hanging(graph.vertexCount());
    std::vector<VertexId> parent(graph.vertexCount(), noVertex);
    std::vector<VertexId> order; // Parents first.
    std::size_t visited = 0;
    for (const VertexId member : group.members) {
        ++hanging[member];
        if (parent[member] != noVertex)
            continue;
        parent[member] = member;
        order.push_back(member);
        while (visited < order.size()) {
            const VertexId v = order[visited++];
            for (const Arc& arc : graph[v]) {
                if (parent[arc.to] == noVertex) {
                    parent[arc.to] = v;
                    order.push_back(arc.to);
                }
            }
        }
    }
    std::vector<VertexId> taken;
    std::ranges::reverse(order);
    for (const VertexId v : order) {
        if (hanging[v] >= group.requirement)
            taken.push_back(v);
        else
            hanging[parent[v]] += hanging[v];
    }
    std::ranges::sort(taken);
    return taken;
}

/// Draws members until it is unlikely that all lie outside an optimal tree, which holds at least r of them.
/// Returns the chance that is left.
double drawMembers(Group group, std::uint64_t seed, std::vector<VertexId>& drawn) {
    Random(seed, {rootStream}).shuffle(group.members);
    double missChance = 1;
    while (missChance > 0 && (missChance > largestMissChance || std::ssize(drawn) < smallestSample)) {
        missChance *= 1 - group.requirement / static_cast<double>(group.members.size());
        drawn.push_back(group.members.back());
        group.members.pop_back();
    }
    std::ranges::sort(drawn);
    return missChance;
}

RootPlan fewerRoots(const Instance& instance, const Adjacency& graph, std::uint64_t seed) {
    std::vector<VertexId> candidates = candidateRoots(instance);
    if (std::ssize(candidates) <= mostRootsTried)
        return {std::move(candidates)};
    RootShortcut shortcut{.candidates = static_cast<int>(candidates.size())};
    const Group group = mostDemandingGroup(instance);
    const Components components(instance);
    std::vector<VertexId> few;
    double missChance = 0;
    if (std::ranges::all_of(group.members, [&](VertexId v) { return components.isTree(components.of[v]); }))
        few = separators(graph, group);
    else
        missChance = drawMembers(group, seed, few);

    // Certainty is worth twice the work.
    if (few.size() * (missChance > 0 ? 2 : 1) >= candidates.size())
        return {std::move(candidates), shortcut};
    shortcut.missChance = missChance;
    return {std::move(few), shortcut};
}

/// Keeps the roots whose shortest paths to enough members cost least.
void shortlist(RootPlan& plan, const RootSurvey& survey, const Control& control) {
    struct Surveyed {
        VertexId root;
        RootBounds bounds;
    };
    std::vector<Surveyed> all;
    double cheapest = std::numeric_limits<double>::max();
    for (const VertexId root : plan.roots) {
        control.checkpoint();
        all.push_back({root, survey.of(root, cheapest, control)});
        cheapest = std::min(cheapest, all.back().bounds.paths);
    }
    std::ranges::stable_sort(all, {}, [](const Surveyed& surveyed) { return surveyed.bounds.paths; });

    RootShortcut& shortcut = *plan.shortcut;
    shortcut.passedOver = static_cast<int>(all.size()) - smallestSample;
    shortcut.leastPassedOver = cheapest;
    for (const Surveyed& other : std::span(all).subspan(smallestSample))
        shortcut.leastPassedOver = std::min(shortcut.leastPassedOver, other.bounds.reach);
    shortcut.factor = cheapest > 0 ? cheapest / shortcut.leastPassedOver : 1;
    plan.roots.clear();
    for (const Surveyed& kept : std::span(all).first(smallestSample))
        plan.roots.push_back(kept.root);
}

} // namespace

RootPlan planRoots(const Instance& instance, const Adjacency& graph, std::uint64_t seed,
                   const Control& control) {
    RootPlan plan = fewerRoots(instance, graph, seed);
    if (plan.roots.size() > mostRootsRun)
        shortlist(plan, RootSurvey(instance, graph), control);
    return plan;
}

RootSurvey::RootSurvey(const Instance& instance, const Adjacency& graph)
    : graph_(graph), groupsOf_(groupsByVertex(instance)) {
    for (const Group& group : instance.groups)
        requirements_.push_back(group.requirement);
}

/// Dijkstra's algorithm, with nothing by vertex: most searches end after a small part of the graph.
RootBounds RootSurvey::of(VertexId root, double limit, const Control& control) const {
    struct Label {
        double distance = 0;
        VertexId parent = noVertex;
        double unpaid = 0; ///< The cost of the edge from the parent.
    };
    std::unordered_map<VertexId, Label> labels{{root, {}}};
    using Entry = std::pair<double, VertexId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<int> missing = requirements_;
    auto unmet = std::ranges::count_if(missing, [](int r) { return r > 0; });
    double paths = 0;
    int settled = 0;
    for (queue.emplace(0, root); !queue.empty() && queue.top().first <= limit;) {
        const auto [distance, v] = queue.top();
        queue.pop();
        if (distance > labels[v].distance)
            continue;
        if (++settled % 1024 == 0)
            control.checkpoint();
        for (const GroupId g : groupsOf_[v]) {
            if (missing[g] == 0)
                continue;
            unmet -= --missing[g] == 0 ? 1 : 0;
            for (VertexId on = v; on != noVertex; on = std::exchange(labels[on].parent, noVertex))
                paths += std::exchange(labels[on].unpaid, 0);
        }
        if (unmet == 0)
            return {distance, paths};
        for (const Arc& arc : graph_[v]) {
            const Label label{distance + arc.cost, v, arc.cost};
            const auto [known, isNew] = labels.try_emplace(arc.to, label);
            if (isNew || label.distance < known->second.distance) {
                known->second = label;
                queue.emplace(label.distance, arc.to);
            }
        }
    }
    constexpr double beyond = std::numeric_limits<double>::infinity();
    return {beyond, beyond};
}

} // namespace covsteiner::detail
