// Which group uses which hub, and the flow x that each hub is meant to get. There are as many groups as
// hubs, the x of each group's hubs add up to 1, and these equations have no other solution.
#pragma once

#include "engine/model/random.h"
#include "engine/rounding/trace.h"

namespace covsteiner::detail {

struct HubDesign {
    int denominator = 1;
    std::vector<int> weights;             ///< By hub: its x is this over the denominator.
    std::vector<std::vector<int>> hubsOf; ///< By group, ascending.
    std::vector<GroupClass> classes;      ///< By group, under the default λ, with up to 3 members at a hub.
};

/// No group is in G1. There must be 6 hubs or more.
HubDesign designThinFlow(int hubs, Random& random);

/// Each class has a group, and G1 has fewer than half. There must be 7 hubs or more.
HubDesign designThreeClasses(int hubs, Random& random);

} // namespace covsteiner::detail
