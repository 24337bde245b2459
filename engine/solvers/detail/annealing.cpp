// The random moves of LocalSearch, and the simulated annealing that strings them together.
#include "engine/solvers/detail/local_search.h"

#include <cmath>

namespace covsteiner::detail {
namespace {

/// The temperature falls by this factor from the first move to the last.
constexpr double cooling = 1.0 / 12;

/// A key path runs between vertices that are members or branch, and there is one for each of those.
double meanKeyPathCost(const Forest& forest) {
    const auto isKey = [&](VertexId v) { return forest.degree(v) != 2 || !forest.canSpare(v); };
    return forest.cost() / static_cast<double>(std::ranges::count_if(forest.vertices(), isKey));
}

} // namespace

/// A random walk that favours cheap edges.
VertexId LocalSearch::wander(VertexId from, int steps) {
    for (; steps > 0 && !network_.arcs(from).empty(); --steps) {
        const std::span<const Arc> arcs = network_.arcs(from);
        const int choices = std::min(static_cast<int>(arcs.size()), 4 << random_.below(3));
        from = arcs[random_.below(choices)].to;
    }
    return from;
}

bool LocalSearch::ruinAndRecreate() {
    const VertexId centre = anyOf(forest_.vertices());
    if (forest_.degree(centre) > 0 && random_.below(4) == 0) {
        cutEdge(anyOf(forest_.edgesAt(centre)));
    } else {
        cutAround(centre, 1 + random_.below(2 << random_.below(4)));
    }
    // A branch that passes close by may be far away along the tree.
    for (int tries = random_.below(4); tries > 0; --tries)
        if (const VertexId other = wander(centre, random_.between(2, 8)); forest_.has(other))
            cutAround(other, random_.between(1, 4));
    finishCutting();
    if (random_.below(8) == 0)
        repair_.dropSmallPieces();

    if (forest_.vertices().empty()) {
        repair_.plant(anyOf(network_.tightest().members));
    } else if (const int detour = random_.below(4); detour == 0) {
        repair_.plant(wander(centre, random_.between(1, 4)));
    } else if (detour == 1 && !forest_.unmet().empty()) {
        repair_.plant(anyOf(network_.demands()[anyOf(forest_.unmet())].members));
    }
    const auto isSmall = [&](int d) {
        return network_.demands()[d].members.size() <= 2 * forest_.vertices().size();
    };
    const bool byDemand = random_.below(3) > 0 && std::ranges::all_of(forest_.unmet(), isSmall);
    return byDemand ? repair_.inRandomOrder() : repair_.nearestFirst();
}

/// Adds a branch, in the hope that pruning then removes dearer ones.
bool LocalSearch::branchOut() {
    const VertexId v = wander(anyOf(forest_.vertices()), random_.between(1, 3));
    repair_.plant(v);
    if (!repair_.nearestFirst())
        return false;
    repair_.sprout(v, random_.below(2 << random_.below(3)));
    addShortcuts(v);
    return true;
}

Tree LocalSearch::anneal(const Tree& start, int moves, double heat) {
    begin(start);
    const double keyPath = meanKeyPathCost(forest_);
    double temperature = heat * keyPath;
    const double factor = 1 + std::log(cooling) / std::max(moves, 8);
    for (int move = 0; move < moves && !incumbent_.isOptimal(); ++move, temperature *= factor) {
        const double threshold = forest_.cost() - temperature * std::log(1 - random_.uniform());
        const bool adds = random_.below(6) == 0;
        // Pruning may yet win back what the repair spends above the threshold.
        const double allowance = keyPath * (adds ? 6 : 2) * random_.uniform();
        repair_.configure(random_.below(3) * 0.3, threshold + allowance);
        const bool repaired = adds ? branchOut() : ruinAndRecreate();
        budget_.spend(32 + (repaired ? forest_.prune() : 0));
        if (repaired && forest_.cost() <= threshold)
            keep();
        else
            forest_.undo();
    }
    return best_;
}

} // namespace covsteiner::detail
