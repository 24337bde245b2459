// Builds trees greedily and improves them by moves that respect the requirements. A move ruins a part of
// the tree or adds to it, repairs the rest, and prunes what has become spare.
#pragma once

#include "engine/solvers/detail/repair.h"

namespace covsteiner::solvers {

/// How long to anneal: until either limit is reached.
struct Effort {
    int movesPerEdge = 0;
    double steps = infinity;
};

class LocalSearch {
public:
    /// Every tree that beats the incumbent is offered to it at once. A search that the budget has ended
    /// can be used again.
    LocalSearch(const Network& network, Incumbent& incumbent, Random& random, Budget& budget);

    /// Adds paths to a tree that may fall short of the demands, and prunes it. See Repair for the choices.
    Tree complete(const Tree& part, bool byValue, double noise);

    /// Tries every key-path exchange, vertex elimination and vertex insertion, until none gains.
    Tree descend(const Tree& start);

    /// Random moves, of which a losing one may be kept: at first one that loses about `heat` times the
    /// mean cost of a key path, and at the end hardly any. Returns the cheapest tree on the way.
    Tree anneal(const Tree& start, const Effort& effort, double heat);

private:
    void begin(const Tree& start);
    void keep();
    bool keepIfGained(bool repaired);

    void cutEdge(EdgeId e);
    void cutAround(VertexId centre, int count);
    void finishCutting();
    bool exchangeKeyPath(EdgeId e, bool dropBranch);
    bool eliminate(VertexId v);
    bool insert(VertexId v);
    bool respan();
    void addShortcuts(VertexId v);
    EdgeId dearestEdgeBetween(VertexId from, VertexId to);

    VertexId wander(VertexId from, int steps);
    bool ruinAndRecreate();
    bool branchOut();
    bool replaceLeaves();

    template <typename T>
    T anyOf(const std::vector<T>& items) {
        return items[random_.below(std::ssize(items))];
    }

    const Network& network_;
    Incumbent& incumbent_;
    Random& random_;
    Budget& budget_;
    Forest forest_;
    Repair repair_;
    Frontier walk_;
    Tree best_; ///< Since begin().
    std::vector<VertexId> stubs_;
};

} // namespace covsteiner::solvers
