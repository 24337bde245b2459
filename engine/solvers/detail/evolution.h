// The search for cheap trees. Each round anneals a new tree, from a greedy start, an embedding or a shaken
// copy of an earlier tree, and then searches the small graph that it forms together with the best so far.
#pragma once

#include "engine/solvers/detail/local_search.h"

#include <optional>

namespace covsteiner::detail {

class Evolution {
public:
    /// Gives the incumbent its first tree.
    Evolution(const Network& network, Incumbent& incumbent, std::uint64_t seed, Budget& budget);

    /// Takes the incumbent to a local optimum.
    void descend();

    /// Each round is longer than the last.
    void playRound();

    /// Searches the graph of these edges and the incumbent's, such as those that a relaxation favours.
    void searchAmong(const std::vector<EdgeId>& edges);

private:
    Tree nextStart();
    Tree embeddedStart();
    Tree searchAmong(const std::vector<EdgeId>& edges, const Tree& start, int movesPerEdge);
    void admit(const Tree& tree);
    VertexId anyRoot();

    const Network& network_;
    Incumbent& incumbent_;
    Budget& budget_;
    Random random_;
    LocalSearch search_;
    std::optional<Adjacency> wholeGraph_; ///< For embeddings.
    std::vector<Tree> elite_;             ///< Cheapest first.
    int round_ = 0;
};

} // namespace covsteiner::detail
