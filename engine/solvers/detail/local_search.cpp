// The moves, and the descent that tries them all in turn. The random ones are in annealing.cpp.
#include "engine/solvers/detail/local_search.h"

#include "engine/model/disjoint_sets.h"

namespace covsteiner::solvers {
namespace {

/// An inserted vertex tries this many of its cheapest edges, against cycles within this many vertices.
constexpr int shortcutsTried = 4;
constexpr int cycleSearchLimit = 256;

} // namespace

LocalSearch::LocalSearch(const Network& network, Incumbent& incumbent, Random& random, Budget& budget)
    : network_(network), incumbent_(incumbent), random_(random), budget_(budget), forest_(network),
      repair_(forest_, random, budget), walk_(network.vertexCount()) {}

void LocalSearch::begin(const Tree& start) {
    stubs_.clear();
    best_ = {};
    forest_.assign(start);
    budget_.spend(start.edges.size());
    budget_.spend(forest_.prune());
    keep();
}

void LocalSearch::keep() {
    forest_.commit();
    if (forest_.cost() < best_.cost * (1 - 1e-14)) {
        best_ = forest_.tree();
        incumbent_.offer(best_);
        budget_.spend(best_.edges.size() / 8);
    }
}

bool LocalSearch::keepIfGained(bool repaired) {
    if (repaired)
        budget_.spend(forest_.prune());
    if (!repaired || !forest_.gained()) {
        forest_.undo();
        return false;
    }
    keep();
    return true;
}

Tree LocalSearch::complete(const Tree& part, bool byValue, double noise) {
    forest_.assign(part);
    budget_.spend(part.edges.size());
    repair_.configure(noise, infinity);
    byValue ? repair_.bestValueFirst() : repair_.nearestFirst();
    budget_.check();
    best_ = {};
    budget_.spend(forest_.prune());
    keep();
    return best_;
}

void LocalSearch::cutEdge(EdgeId e) {
    forest_.removeEdge(e);
    stubs_.push_back(network_.edge(e).u);
    stubs_.push_back(network_.edge(e).v);
}

/// Removes the `count` vertices nearest to the centre in the tree, by number of edges.
void LocalSearch::cutAround(VertexId centre, int count) {
    stubs_.push_back(centre);
    for (std::size_t i = stubs_.size() - 1; i < stubs_.size() && count > 0; ++i, --count) {
        const VertexId v = stubs_[i];
        for (const EdgeId e : forest_.edgesAt(v))
            stubs_.push_back(network_.edge(e).other(v));
        forest_.removeVertex(v);
    }
}

/// Removes the paths that now lead nowhere, and tells the repair what is left.
void LocalSearch::finishCutting() {
    for (VertexId& stub : stubs_)
        if (forest_.has(stub))
            stub = forest_.strip(stub);
    std::erase(stubs_, noVertex);
    repair_.findPieces(stubs_);
    stubs_.clear();
}

bool LocalSearch::exchangeKeyPath(EdgeId e, bool dropBranch) {
    repair_.configure(0, forest_.cost());
    cutEdge(e);
    finishCutting();
    if (dropBranch)
        repair_.dropBranches();
    return keepIfGained(repair_.nearestFirst());
}

bool LocalSearch::eliminate(VertexId v) {
    repair_.configure(0, forest_.cost());
    cutAround(v, 1);
    finishCutting();
    return keepIfGained(repair_.nearestFirst());
}

/// noEdge if the two are too far apart in the tree.
EdgeId LocalSearch::dearestEdgeBetween(VertexId from, VertexId to) {
    walk_.reset();
    walk_.reach(from, 0);
    for (int visits = 0; walk_.via(to) == noEdge; ++visits) {
        const VertexId v = walk_.next();
        if (visits == cycleSearchLimit)
            return noEdge;
        budget_.spend(4 + forest_.degree(v));
        for (const EdgeId e : forest_.edgesAt(v))
            walk_.reach(network_.edge(e).other(v), walk_.distance(v) + network_.edge(e).cost, e);
    }
    EdgeId dearest = walk_.via(to);
    for (VertexId v = to; v != from; v = network_.edge(walk_.via(v)).other(v))
        if (network_.edge(walk_.via(v)).cost > network_.edge(dearest).cost)
            dearest = walk_.via(v);
    return dearest;
}

/// Swaps edges from v to the tree for dearer ones on the cycles that they close.
void LocalSearch::addShortcuts(VertexId v) {
    int tried = 0;
    for (const Arc& arc : network_.arcs(v)) {
        if (!forest_.has(arc.to) || forest_.hasEdge(arc.edge))
            continue;
        if (!forest_.has(v)) {
            forest_.addEdge(arc.edge);
            continue;
        }
        const EdgeId dearest = dearestEdgeBetween(v, arc.to);
        if (dearest != noEdge && network_.edge(dearest).cost > arc.cost) {
            forest_.removeEdge(dearest);
            forest_.addEdge(arc.edge);
        }
        if (++tried == shortcutsTried)
            break;
    }
    budget_.spend(network_.arcs(v).size());
}

bool LocalSearch::insert(VertexId v) {
    addShortcuts(v);
    return keepIfGained(forest_.has(v));
}

/// Replaces the tree by a minimum spanning tree of its vertices.
bool LocalSearch::respan() {
    DisjointSets pieces(network_.vertexCount());
    for (const EdgeId e : network_.edges()) {
        budget_.spend(1);
        const Edge& edge = network_.edge(e);
        const bool belongs = forest_.has(edge.u) && forest_.has(edge.v) && pieces.join(edge.u, edge.v);
        if (belongs && !forest_.hasEdge(e))
            forest_.addEdge(e);
        else if (!belongs && forest_.hasEdge(e))
            forest_.removeEdge(e);
    }
    return keepIfGained(true);
}

Tree LocalSearch::descend(const Tree& start) {
    begin(start);
    for (bool gained = true; gained;) {
        gained = respan();
        for (const EdgeId e : std::vector(forest_.edges()))
            if (forest_.hasEdge(e) && (exchangeKeyPath(e, false) || exchangeKeyPath(e, true)))
                gained = true;
        for (const VertexId v : network_.vertices())
            if (forest_.has(v) ? forest_.degree(v) > 1 && eliminate(v) : insert(v))
                gained = true;
    }
    return best_;
}

} // namespace covsteiner::solvers
