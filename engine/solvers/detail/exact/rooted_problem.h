// The directed form that the exact methods work on: find the cheapest arborescence from node 0 that meets
// the demands. Node 0 is a vertex, or else an added node with a free arc to each of several candidate
// roots. Then just one of those arcs may be used: that to the first candidate in the tree.
#pragma once

#include "engine/solvers/detail/shared/incumbent.h"

namespace covsteiner::solvers {

struct DirectedArc {
    int tail = 0;
    int head = 0;
    double cost = 0;
    EdgeId edge = noEdge; ///< noEdge for an arc from the added node.
};

class RootedProblem {
public:
    static constexpr int root = 0;

    /// The trees that hold one of the `roots` and none of the `banned`.
    RootedProblem(const Network& network, std::span<const VertexId> roots, std::span<const VertexId> banned,
                  Budget& budget);

    /// Removes the marked arcs, and what is then of no use. Nodes and arcs get new numbers.
    void removeArcs(std::vector<bool> removed, Budget& budget);

    /// If not, nothing else may be asked.
    bool isFeasible() const { return feasible_; }

    int nodeCount() const { return static_cast<int>(vertexOf_.size()); }
    int arcCount() const { return static_cast<int>(arcs_.size()); }
    const DirectedArc& arc(int a) const { return arcs_[a]; }
    std::span<const int> into(int node) const { return into_[node]; }

    /// Those of the added node are in the candidates' order.
    std::span<const int> outOf(int node) const { return outOf_[node]; }

    bool hasAddedRoot() const { return vertexOf_[root] == noVertex; }

    /// What the root does not meet by itself. Their members are nodes.
    const std::vector<Demand>& demands() const { return demands_; }

    /// Whether a tree may have to end at this node.
    bool isMember(int node) const { return isMember_[node]; }

    std::vector<EdgeId> edgesOf(const std::vector<int>& arcs) const;

    /// The tree that these arcs make around the root.
    Tree treeOf(const std::vector<int>& arcs) const;

private:
    void index(Budget& budget);
    void markReversals(std::vector<bool>& removed) const;
    std::vector<bool> spread(std::vector<int> from, bool forwards, const std::vector<bool>& removed,
                             Budget& budget) const;

    const Instance* instance_;
    std::vector<VertexId> vertexOf_;
    std::vector<DirectedArc> arcs_;
    detail::ByVertex<int> into_;
    detail::ByVertex<int> outOf_;
    std::vector<Demand> demands_;
    std::vector<bool> isMember_;
    bool feasible_ = true;
};

} // namespace covsteiner::solvers
