#include "engine/solvers/detail/exact/rooted_problem.h"

#include <algorithm>

namespace covsteiner::solvers {
namespace {

constexpr int leftOut = -1;

void renumber(std::vector<Demand>& demands, const std::vector<int>& number) {
    for (Demand& demand : demands) {
        for (int& member : demand.members)
            member = number[member];
        std::erase(demand.members, leftOut);
    }
}

} // namespace

RootedProblem::RootedProblem(const Network& network, std::span<const VertexId> roots,
                             std::span<const VertexId> banned, Budget& budget)
    : instance_(&network.instance()), vertexOf_{roots.size() == 1 ? roots.front() : noVertex},
      demands_(network.demands()) {
    std::vector<int> nodeOf(network.vertexCount(), leftOut);
    std::vector<bool> isBanned(network.vertexCount());
    for (const VertexId v : banned)
        isBanned[v] = true;
    for (const VertexId v : network.vertices()) {
        if (v == vertexOf_[root]) {
            nodeOf[v] = root;
        } else if (!isBanned[v]) {
            nodeOf[v] = nodeCount();
            vertexOf_.push_back(v);
        }
    }
    arcs_.reserve(roots.size() + 2 * network.edges().size());
    if (hasAddedRoot())
        for (const VertexId v : roots)
            arcs_.push_back({root, nodeOf[v]});
    for (const VertexId v : network.vertices()) {
        budget.spend(network.arcs(v).size());
        for (const Arc& arc : network.arcs(v))
            if (nodeOf[v] != leftOut && nodeOf[arc.to] != leftOut && nodeOf[arc.to] != root)
                arcs_.push_back({nodeOf[v], nodeOf[arc.to], arc.cost, arc.edge});
    }
    renumber(demands_, nodeOf);
    for (Demand& demand : demands_)
        demand.need -= std::erase(demand.members, root);
    std::erase_if(demands_, [](const Demand& demand) { return demand.need == 0; });
    index(budget);
    removeArcs(std::vector<bool>(arcs_.size()), budget);
}

void RootedProblem::index(Budget& budget) {
    const auto byEnd = [&](int DirectedArc::*end) {
        return detail::arrangeByVertex<int>(nodeCount(), [&](auto add) {
            budget.control().checkpoint();
            for (int a = 0; a < arcCount(); ++a)
                add(arcs_[a].*end, a);
        });
    };
    into_ = byEnd(&DirectedArc::head);
    outOf_ = byEnd(&DirectedArc::tail);
    isMember_.assign(nodeCount(), false);
    for (const Demand& demand : demands_)
        for (const int member : demand.members)
            isMember_[member] = true;
}

/// A node that can be entered from one neighbour only is never that neighbour's parent. Going from the
/// leaves inwards, this points every edge of a tree away from the root.
void RootedProblem::markReversals(std::vector<bool>& removed) const {
    std::vector<int> entries(nodeCount());
    for (int a = 0; a < arcCount(); ++a)
        entries[arcs_[a].head] += removed[a] ? 0 : 1;
    std::vector<int> single;
    for (int node = 0; node < nodeCount(); ++node)
        if (entries[node] == 1)
            single.push_back(node);
    for (std::size_t i = 0; i < single.size(); ++i) {
        const int node = single[i];
        const auto entry = std::ranges::find_if(into(node), [&](int a) { return !removed[a]; });
        if (entry == into(node).end())
            continue;
        const int parent = arcs_[*entry].tail;
        for (const int a : outOf(node)) {
            if (arcs_[a].head == parent && !removed[a]) {
                removed[a] = true;
                if (--entries[parent] == 1)
                    single.push_back(parent);
            }
        }
    }
}

std::vector<bool> RootedProblem::spread(std::vector<int> from, bool forwards,
                                        const std::vector<bool>& removed, Budget& budget) const {
    std::vector<bool> reached(nodeCount());
    for (const int node : from)
        reached[node] = true;
    for (std::size_t i = 0; i < from.size(); ++i) {
        const std::span<const int> arcs = forwards ? outOf(from[i]) : into(from[i]);
        budget.spend(arcs.size());
        for (const int a : arcs) {
            const int next = forwards ? arcs_[a].head : arcs_[a].tail;
            if (!removed[a] && !reached[next]) {
                reached[next] = true;
                from.push_back(next);
            }
        }
    }
    return reached;
}

void RootedProblem::removeArcs(std::vector<bool> removed, Budget& budget) {
    markReversals(removed);
    budget.spend(arcs_.size());
    std::vector<int> members;
    for (int node = 0; node < nodeCount(); ++node)
        if (isMember(node))
            members.push_back(node);
    const std::vector<bool> reached = spread({root}, true, removed, budget);
    const std::vector<bool> useful = spread(std::move(members), false, removed, budget);

    std::vector<int> number(nodeCount(), leftOut);
    int nodes = 0;
    for (int node = 0; node < nodeCount(); ++node) {
        if (node == root || (reached[node] && useful[node])) {
            vertexOf_[nodes] = vertexOf_[node];
            number[node] = nodes++;
        }
    }
    vertexOf_.resize(nodes);
    int kept = 0;
    for (int a = 0; a < arcCount(); ++a) {
        const DirectedArc arc{number[arcs_[a].tail], number[arcs_[a].head], arcs_[a].cost, arcs_[a].edge};
        if (!removed[a] && arc.tail != leftOut && arc.head != leftOut)
            arcs_[kept++] = arc;
    }
    arcs_.resize(kept);
    renumber(demands_, number);
    feasible_ = std::ranges::all_of(demands_, [](const Demand& demand) { return demand.spare() >= 0; });
    if (feasible_)
        demands_ = separateCertain(std::move(demands_), nodes);
    index(budget);
}

std::vector<EdgeId> RootedProblem::edgesOf(const std::vector<int>& arcs) const {
    std::vector<EdgeId> edges;
    for (const int a : arcs)
        if (arcs_[a].edge != noEdge)
            edges.push_back(arcs_[a].edge);
    return edges;
}

Tree RootedProblem::treeOf(const std::vector<int>& arcs) const {
    VertexId anchor = vertexOf_[root];
    for (const int a : arcs)
        if (arcs_[a].edge == noEdge)
            anchor = vertexOf_[arcs_[a].head];
    return treeAround(*instance_, edgesOf(arcs), anchor);
}

} // namespace covsteiner::solvers
