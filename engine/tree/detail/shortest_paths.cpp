#include "engine/tree/detail/shortest_paths.h"

#include <queue>

namespace covsteiner::detail {

std::vector<VertexId> ShortestPaths::addSources(std::span<const VertexId> sources, const Control& control) {
    using Entry = std::pair<double, VertexId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    const auto offer = [&](VertexId v, const Label& label) {
        if (label.distance < labels_[v].distance) {
            labels_[v] = label;
            queue.emplace(label.distance, v);
        }
    };
    for (const VertexId source : sources)
        offer(source, {0, source, noEdge});

    std::vector<VertexId> settled;
    while (!queue.empty()) {
        const auto [distance, v] = queue.top();
        queue.pop();
        if (distance > labels_[v].distance)
            continue;
        if (settled.size() % 1024 == 0)
            control.checkpoint();
        settled.push_back(v);
        for (const Arc& arc : graph_[v])
            offer(arc.to, {distance + arc.cost, labels_[v].source, arc.edge});
    }
    return settled;
}

} // namespace covsteiner::detail
