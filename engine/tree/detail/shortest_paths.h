// Dijkstra's algorithm with labels that outlast a search. A later search enters only the vertices that it
// is nearer to than every earlier source, which is what keeps the embedding near linear. Boost.Graph's
// search takes time for every vertex of the graph on each call, even where it enters few.
#pragma once

#include "engine/model/adjacency.h"
#include "engine/model/control.h"

#include <limits>

namespace covsteiner::detail {

class ShortestPaths {
public:
    struct Label {
        double distance = std::numeric_limits<double>::infinity();
        VertexId source = noVertex;
        EdgeId lastEdge = noEdge; ///< On the path from the source.
    };

    explicit ShortestPaths(const Adjacency& graph) : graph_(graph), labels_(graph.vertexCount()) {}

    /// Returns the vertices whose labels fell, nearest first.
    std::vector<VertexId> addSources(std::span<const VertexId> sources, const Control& control);

    const Label& operator[](VertexId v) const { return labels_[v]; }

private:
    const Adjacency& graph_;
    std::vector<Label> labels_;
};

} // namespace covsteiner::detail
