// Many iterations from one group. A hub of cost H holds enough members for the whole requirement, so (4.2)
// lets the LP have a unit of flow there for H/r′: a price that rises as r′ falls. The other members lie in
// stairs. Those of stair t cost less than the hub's price in iteration t, but more than its price before.
// So iteration t takes stair t whole and the rest from the hub, and stair t is so large that the hub's x
// stays below 1/4.
#include "engine/lab/detail/builders.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::detail {
namespace {

/// A block of members that stands on the line y = 0, drawn as a comb from its top right corner.
struct Block {
    int members = 0;
    int cheapest = 0;
    int dearest = 0;

    int rows() const { return static_cast<int>(std::ceil(std::sqrt(members))); }
    int columns() const { return (members + rows() - 1) / rows(); }
};

/// Hangs the block from a new vertex above its corner, which is returned. `right` is its last column.
VertexId addBlock(Instance& instance, VertexId parent, const std::string& id, int cost, const Block& block,
                  int right, Random& random) {
    const int top = 1 - block.rows();
    const VertexId head = addChild(instance, parent, id, cost, Point{pitch * right, pitch * (top - 1)});
    std::vector<VertexId>& members = instance.groups[0].members;
    for (int i = 0; i < block.members; ++i) {
        const int row = i % block.rows();
        const int column = i / block.rows();
        const VertexId before = instance.vertexCount() - (row == 0 && column > 0 ? block.rows() : 1);
        members.push_back(addChild(instance, before, std::to_string(members.size() + 1),
                                   random.between(block.cheapest, block.dearest),
                                   Point{pitch * (right - column), pitch * (top + row)}));
    }
    return head;
}

} // namespace

Instance buildStaircase(const FamilySizes& sizes, Random& random) {
    const int stairs = sizes.at("iterations");
    std::vector<int> residual(stairs + 1);
    for (int t = stairs - 1; t >= 0; --t)
        residual[t] = 4 * residual[t + 1] + random.between(1, t == stairs - 1 ? 1 : 2);
    const int hubCost = residual[0] * random.between(4, 7);

    Instance instance = loneRoot();
    instance.groups.push_back({"A", residual[0]});
    const Block hub{residual[0]};
    instance.vertices[0].position = Point{2 * pitch, -pitch * (hub.rows() + 1)};
    addBlock(instance, 0, "hub", hubCost, hub, 0, random);

    VertexId parent = 0;
    int right = 0;
    std::string residuals;
    for (int t = 0; t < stairs; ++t) {
        // The edge into a stair adds at most 1 to the price of each of its members.
        const int cheapest = t == 0 ? 1 : hubCost / residual[t - 1] + 1;
        const Block stair{residual[t] - residual[t + 1], cheapest,
                          std::min(2 * cheapest, hubCost / residual[t] - 2)};
        const int entry = random.between(1, std::min(stair.members, 9));
        right += stair.columns() + 1;
        parent = addBlock(instance, parent, "s" + std::to_string(t + 1), entry, stair, right, random);
        residuals += std::to_string(residual[t]) + ", ";
    }
    instance.notes =
        "The residual requirement r′ goes " + residuals + "0. The LP pays " + std::to_string(hubCost)
        + "/r′ for a member at the hub, so each iteration finds one more stair cheaper than that, "
          "and buys it. The hub's x stays below 1/4.";
    return instance;
}

} // namespace covsteiner::detail
