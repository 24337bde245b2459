// The difference between two instances, which leads from either to the other. It holds only the parts
// that differ, so a long undo history of a large graph stays small. Edges that were merely renumbered,
// because a vertex before their ends came or went, do not count as different.
#pragma once

#include "engine/model/instance.h"

#include <array>

namespace covsteiner::ui {

class Delta {
public:
    Delta(const Instance& before, const Instance& after);

    Instance applied(const Instance& before) const { return toSide(1, before); }
    Instance reverted(const Instance& after) const { return toSide(0, after); }

    /// How many vertices, edges and groups it holds.
    std::size_t size() const;

private:
    /// The parts of a list that only one side has, by ascending index on that side.
    template <typename T>
    using Own = std::vector<std::pair<int, T>>;

    struct Side {
        Instance rest; ///< All but the three lists.
        Own<Vertex> vertices;
        Own<Edge> edges;
        Own<Group> groups;
        std::vector<VertexId> unmatched; ///< Vertices with no counterpart, not even a changed one.
    };

    Instance toSide(int side, const Instance& from) const;

    std::array<Side, 2> sides_; ///< Before and after.
};

} // namespace covsteiner::ui
