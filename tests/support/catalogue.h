// Small instances that every algorithm is tested on, and their optima by brute force. All are solvable.
#pragma once

#include "engine/model/instance.h"

namespace covsteiner::test {

/// Vertices are named "0", "1" and so on, and groups "A", "B" and so on.
Instance makeInstance(int vertices, std::optional<VertexId> root, std::vector<Edge> edges,
                      const std::vector<std::pair<int, std::vector<VertexId>>>& groups);

struct Shape {
    int vertices = 10;
    int extraEdges = 0; ///< Beyond a spanning tree, as far as they fit.
    int groups = 3;     ///< They overlap freely.
    int largestGroup = 5;
    int largestRequirement = 3;
    bool rooted = true;
    bool zeroCosts = false; ///< About a third of the edges are free.
    int strays = 0;         ///< More vertices, in a component of their own; some are members.
};

Instance randomInstance(const Shape& shape, std::uint64_t seed);

/// At most 12 vertices, of a shape that also follows from the seed: trees for even seeds and graphs for odd
/// ones, rooted or not, some with zero costs and some disconnected.
Instance smallInstance(std::uint64_t seed);

/// A rooted tree of hubs, one or two edges deep, in which each group misses only one or two of them. The LP
/// spreads its flow thinly, so most of these reach Case II. At most 16 vertices.
Instance thinFlowInstance(std::uint64_t seed);

/// Corner cases, each with a title: a lone vertex, free edges, extreme costs, a deep path and the like.
std::vector<Instance> awkwardInstances();

/// Tries every set of vertices, so the instance may have about 20 of them.
double bruteForceOptimum(const Instance& instance);

} // namespace covsteiner::test
