// The integrality gap. Each group needs K members and has K − 1 for free. The others lie K or more to a hub,
// in a branch that is the group's own. A tree must buy the path to the nearest hub, but (4.2) lets the LP
// send the missing unit of flow along it with x = 1/K.
#include "engine/lab/detail/builders.h"
#include "engine/lab/reduction.h"

#include <algorithm>

namespace covsteiner::detail {
namespace {

/// Adds a group of requirement 1 with its branch, and returns the distance to its nearest hub.
int addGapGroup(Instance& instance, const FamilySizes& sizes, Random& random) {
    struct Stop {
        VertexId vertex = 0;
        int distance = 0;
    };
    const int requirement = sizes.at("requirement");
    const int depth = sizes.at("depth");
    Group group{letterName(instance.groupCount())};
    std::vector<Stop> path{{}};
    std::vector<int> distances;
    int junctions = 0;
    for (int hub = 1; hub <= sizes.at("hubs"); ++hub) {
        // The way to each hub leaves the way to the one before it somewhere.
        path.resize(hub == 1 ? 1 : random.between(1, depth));
        while (std::ssize(path) <= depth) {
            const int cost = requirement * random.between(1, 12);
            const std::string id =
                std::ssize(path) == depth ? "h" + std::to_string(hub) : "j" + std::to_string(++junctions);
            path.push_back(
                {addChild(instance, path.back().vertex, sizes.at("groups") > 1 ? id + group.name : id, cost),
                 path.back().distance + cost});
        }
        distances.push_back(path.back().distance);
        for (int left = requirement + random.below(2); left > 0; --left)
            group.members.push_back(addChild(instance, path.back().vertex,
                                             group.name + std::to_string(group.members.size() + 1), 0));
    }
    instance.groups.push_back(std::move(group));
    return std::ranges::min(distances);
}

} // namespace

Instance buildGap(const FamilySizes& sizes, Random& random) {
    const int requirement = sizes.at("requirement");
    Instance instance = loneRoot();
    int optimum = 0;
    for (int g = 0; g < sizes.at("groups"); ++g)
        optimum += addGapGroup(instance, sizes, random);
    instance = withFreeLeaves(std::move(instance), requirement);
    const std::string k = std::to_string(requirement);
    instance.notes = "A group needs " + k
                     + " members, and all but one are free. The LP gets the last by opening a hub "
                       "to x = 1/"
                     + k + ", so its value is " + std::to_string(optimum / requirement)
                     + ". A tree must buy the whole way there, so the optimum is " + std::to_string(optimum)
                     + ".";
    return instance;
}

} // namespace covsteiner::detail
