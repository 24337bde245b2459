#include "engine/model/validation.h"

#include "engine/model/adjacency.h"
#include "engine/model/errors.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace covsteiner {
namespace {

using Kind = Problem::Kind;

/// Sums and multiples of costs must stay finite, also after an embedding has stretched them.
constexpr double largestCost = 1e100;

std::string quoted(const std::string& name) {
    return '"' + name + '"';
}

std::map<int, int> membersByComponent(const Group& group, const Components& components) {
    std::map<int, int> counts;
    for (const VertexId member : group.members)
        ++counts[components.of[member]];
    return counts;
}

void checkCosts(const Instance& instance, std::vector<Problem>& problems) {
    for (EdgeId e = 0; e < instance.edgeCount(); ++e) {
        const Edge& edge = instance.edges[e];
        if (edge.cost >= 0 && edge.cost <= largestCost)
            continue;
        problems.push_back({.kind = Kind::BadCost,
                            .message = "The edge from " + quoted(instance.vertices[edge.u].name()) + " to "
                                       + quoted(instance.vertices[edge.v].name()) + " costs "
                                       + exactText(edge.cost) + ", but a cost must be from 0 to "
                                       + exactText(largestCost) + ".",
                            .edge = e});
    }
}

std::optional<Problem> checkGroup(const Instance& instance, GroupId g, const Components& components) {
    const Group& group = instance.groups[g];
    const std::string needs =
        "Group " + quoted(group.name) + " needs " + counted(group.requirement, "member");
    const int size = static_cast<int>(group.members.size());
    if (group.requirement > size)
        return Problem{Kind::RequirementTooHigh, needs + ", but has " + std::to_string(size) + ".", g};

    if (!instance.root) {
        int most = 0;
        for (const auto& [component, count] : membersByComponent(group, components))
            most = std::max(most, count);
        if (most >= group.requirement)
            return std::nullopt;
        return Problem{Kind::OutOfReach,
                       needs + ", but no connected part of the graph has more than " + std::to_string(most)
                           + ".",
                       g, noEdge, group.members};
    }

    std::vector<VertexId> cutOff;
    for (const VertexId member : group.members)
        if (components.of[member] != components.of[*instance.root])
            cutOff.push_back(member);
    const int reachable = size - static_cast<int>(cutOff.size());
    if (reachable >= group.requirement)
        return std::nullopt;
    return Problem{Kind::OutOfReach,
                   needs + ", but the root " + quoted(instance.vertices[*instance.root].name())
                       + " can reach " + (reachable == 0 ? "none" : "only " + std::to_string(reachable))
                       + ": no path leads to " + quoted(instance.vertices[cutOff.front()].name()) + ".",
                   g, noEdge, cutOff};
}

} // namespace

std::vector<bool> viableRoots(const Instance& instance) {
    const Components components(instance);
    std::vector<int> groupsMet(components.count());
    int groupsToMeet = 0;
    for (const Group& group : instance.groups) {
        if (group.requirement <= 0)
            continue;
        ++groupsToMeet;
        for (const auto& [component, count] : membersByComponent(group, components))
            groupsMet[component] += count >= group.requirement ? 1 : 0;
    }
    std::vector<bool> viable(instance.vertices.size());
    for (VertexId v = 0; v < instance.vertexCount(); ++v)
        viable[v] = groupsMet[components.of[v]] == groupsToMeet;
    return viable;
}

std::vector<Problem> findProblems(const Instance& instance) {
    if (instance.vertices.empty())
        return {{Kind::NoVertices, "The graph has no vertices."}};
    std::vector<Problem> problems;
    checkCosts(instance, problems);
    const Components components(instance);
    for (GroupId g = 0; g < instance.groupCount(); ++g)
        if (auto problem = checkGroup(instance, g, components))
            problems.push_back(std::move(*problem));
    if (problems.empty() && !instance.root) {
        const std::vector<bool> viable = viableRoots(instance);
        if (std::find(viable.begin(), viable.end(), true) == viable.end())
            problems.push_back(
                {Kind::NoCommonComponent, "The graph is in " + counted(components.count(), "piece")
                                              + ", and no single piece meets every group's requirement."});
    }
    return problems;
}

void requireSolvable(const Instance& instance) {
    const std::vector<Problem> problems = findProblems(instance);
    if (problems.empty())
        return;
    const Problem& first = problems.front();
    if (first.kind == Kind::NoVertices || first.kind == Kind::BadCost)
        throw BadInput(first.message);
    throw Infeasible(first.message);
}

} // namespace covsteiner
