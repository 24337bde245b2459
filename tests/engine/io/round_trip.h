// What each format promises to give back. The tests and the fuzzer both hold the writers to it.
#pragma once

#include "engine/io/files.h"

#include <algorithm>

namespace covsteiner::test {

inline bool survivesAsStp(Instance before, const Instance& after) {
    std::erase_if(before.groups,
                  [](const Group& group) { return group.requirement == 0 || group.members.empty(); });
    for (Group& group : before.groups)
        group.requirement = 1;
    return sameProblem(before, after)
           && std::equal(before.vertices.begin(), before.vertices.end(), after.vertices.begin(),
                         [](const Vertex& a, const Vertex& b) { return a.position == b.position; });
}

inline bool survivesAsEdgeList(const Instance& before, const Instance& after, bool renamed) {
    const auto sameEnd = [&](VertexId a, VertexId b) {
        return renamed || before.vertices[a].id == after.vertices[b].id;
    };
    return std::equal(before.edges.begin(), before.edges.end(), after.edges.begin(), after.edges.end(),
                      [&](const Edge& a, const Edge& b) {
                          return a.cost == b.cost && sameEnd(a.u, b.u) && sameEnd(a.v, b.v);
                      });
}

/// Writes the instance and reads it again. Throws if the reader refuses what the writer wrote.
inline bool survives(Instance instance, Format format) {
    const Written written = formatInstance(instance, format);
    const Instance after = parseInstance(written.bytes, format, "written").instance;
    if (format == Format::Csteiner)
        return after == instance;
    if (format == Format::Stp)
        return survivesAsStp(instance, after);
    if (format == Format::Csv || format == Format::Tsv)
        return survivesAsEdgeList(instance, after,
                                  !written.remarks.empty() && written.remarks[0].starts_with("Renamed"));
    for (Vertex& vertex : instance.vertices)
        if (vertex.label == vertex.id)
            vertex.label.clear();
    return written.remarks.empty() ? after == instance : sameProblem(after, instance);
}

} // namespace covsteiner::test
