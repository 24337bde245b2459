// The search for cheap trees. Each round makes a new tree, by annealing or from a dual ascent, and then
// searches the small graph that it forms with two of the best so far. Where the tree is mostly leaves, these
// are also chosen as a set cover.
#pragma once

#include "engine/solvers/detail/heuristics/annealing.h"
#include "engine/solvers/detail/shared/pricing.h"

#include <optional>

namespace covsteiner::solvers {

class Evolution {
public:
    /// Gives the incumbent its first tree, which is built on the edges of `start`.
    Evolution(const Network& network, Incumbent& incumbent, std::uint64_t seed, Budget& budget,
              const std::vector<EdgeId>& start = {});

    /// Takes in a tree that was found elsewhere, or what this network has of it.
    void adopt(const std::vector<EdgeId>& edges);

    /// For limits of milliseconds, within which a descent does not leave the first choice of members.
    void tryGreedyStarts();

    /// Takes the incumbent to a local optimum, by the quick means.
    void descendQuickly();

    /// Each round is longer than the last.
    void playRound();

    /// Makes a tree of the edges that a relaxation favours, the first ones first, and crosses it with the
    /// incumbent.
    void searchAmong(const std::vector<EdgeId>& edges);

private:
    Tree descend(const Tree& start);
    void playCoverRound(double steps);
    Tree annealedTree(const Effort& effort);
    Tree guidedTree(const Effort& effort);
    void recombine(const Tree& tree, const Effort& effort);
    Tree nextStart();
    Tree embeddedStart();
    Tree reselect(Tree tree);
    Tree searchAmong(const std::vector<EdgeId>& edges, const Tree& start, const Effort& effort);
    void addToElite(const Tree& tree);
    VertexId anyRoot();

    const Network& network_;
    Incumbent& incumbent_;
    Budget& budget_;
    Random random_;
    TreeEditor editor_;
    Pricing pricing_;
    std::optional<Adjacency> wholeGraph_; ///< For embeddings.
    std::vector<Tree> elite_;             ///< Cheapest first.
    std::vector<double> coverPrices_;
    int round_ = 0;
    bool isLarge_ = false; ///< A round has run out of steps, so that a fresh start could not catch up.
};

} // namespace covsteiner::solvers
