#include "engine/solvers/detail/evolution.h"

#include "engine/solvers/detail/group_union.h"

namespace covsteiner::detail {
namespace {

constexpr std::size_t eliteSize = 8;

/// A start from an embedding is given up if its tables could be larger than this.
constexpr double largestEmbeddedTable = 2e7;

int movesFor(const Tree& tree, int movesPerEdge) {
    return static_cast<int>(std::min(1e9, (4.0 + static_cast<double>(tree.edges.size())) * movesPerEdge));
}

} // namespace

Evolution::Evolution(const Network& network, Incumbent& incumbent, std::uint64_t seed, Budget& budget)
    : network_(network), incumbent_(incumbent), budget_(budget), random_(seed),
      search_(network, incumbent, random_, budget) {
    search_.greedy(anyRoot(), 0);
}

VertexId Evolution::anyRoot() {
    const std::vector<Demand>& demands = network_.demands();
    const Demand& demand =
        round_ % 2 == 0 ? network_.tightest() : demands[random_.below(std::ssize(demands))];
    return demand.members[random_.below(demand.size())];
}

void Evolution::descend() {
    search_.descend(incumbent_.tree());
}

Tree Evolution::embeddedStart() {
    const Instance& instance = network_.instance();
    if (!wholeGraph_)
        wholeGraph_.emplace(instance);
    const VertexId root = instance.root.value_or(anyRoot());
    return asTree(uniteGroups(instance, *wholeGraph_, root, random_.bits(), budget_).solution);
}

Tree Evolution::nextStart() {
    const Instance& instance = network_.instance();
    if (round_ == 0)
        return incumbent_.tree();
    if (round_ % 8 == 2
        && 1.0 * largestGroup(instance) * largestRequirement(instance) <= largestEmbeddedTable)
        return embeddedStart();
    if (round_ % 4 == 3)
        return elite_[random_.below(std::ssize(elite_))];
    return search_.greedy(anyRoot(), 0.5);
}

void Evolution::admit(const Tree& tree) {
    const auto place = std::ranges::lower_bound(elite_, tree.cost, {}, &Tree::cost);
    if (place == elite_.end() || place->cost != tree.cost)
        elite_.insert(place, tree);
    if (elite_.size() > eliteSize)
        elite_.pop_back();
}

void Evolution::playRound() {
    const Tree start = nextStart();
    const int movesPerEdge = 4 + 2 * std::min(round_, 50);
    const double heat = 0.1 + 0.3 * random_.uniform();
    const Tree tree = search_.descend(search_.anneal(start, movesFor(start, movesPerEdge), heat));
    if (!elite_.empty()) {
        std::vector<EdgeId> edges;
        for (int mates = 0; mates < 2; ++mates) {
            const Tree& mate = elite_[random_.below(std::ssize(elite_))];
            edges.insert(edges.end(), mate.edges.begin(), mate.edges.end());
        }
        admit(search_.descend(searchAmong(edges, tree, movesPerEdge / 2)));
    }
    admit(tree);
    ++round_;
}

void Evolution::searchAmong(const std::vector<EdgeId>& edges) {
    admit(search_.descend(searchAmong(edges, incumbent_.tree(), 8)));
}

Tree Evolution::searchAmong(const std::vector<EdgeId>& edges, const Tree& start, int movesPerEdge) {
    if (start.edges.empty())
        return start;
    std::vector<bool> keep(network_.instance().edges.size());
    for (const std::vector<EdgeId>* list : {&edges, &start.edges})
        for (const EdgeId e : *list)
            keep[e] = true;
    const Network part(network_, keep, budget_);
    return LocalSearch(part, incumbent_, random_, budget_).anneal(start, movesFor(start, movesPerEdge), 0.3);
}

} // namespace covsteiner::detail
