// Turns a HubDesign into a tree on which the design's x is the first LP's only optimum.
//
// Costs are sums of tolls. Each group pays the same total toll on the way to any of its hubs, and pays only
// on edges where its constraint (4.2) is tight under the design's x. So every x costs at least the sum of
// the groups' totals, and the design's x costs just that. A group pays on the edge into each of its hubs,
// so in any optimum it fills them all: their x add up to 1, and only the design's x does that.
#include "engine/lab/detail/builders.h"
#include "engine/lab/detail/hub_design.h"

#include <algorithm>
#include <span>

namespace covsteiner::detail {
namespace {

class HubTree {
public:
    HubTree(const HubDesign& design, const FamilySizes& sizes, Random& random)
        : design_(design), random_(random), largestRequirement_(sizes.at("requirement")),
          groupsAt_(design.weights.size()) {
        const int depth = sizes.at("depth");
        std::vector<int> tolls;
        for (GroupId g = 0; g < std::ssize(design.hubsOf); ++g) {
            const int requirement = g == 0 ? largestRequirement_ : random.between(1, largestRequirement_);
            instance.groups.push_back({letterName(g), requirement});
            tolls.push_back(depth + random.below(2));
            lpValue += tolls.back() + (largestRequirement_ > 1 ? requirement : 0);
            for (const int hub : design.hubsOf[g])
                groupsAt_[hub].push_back(g);
        }
        hang(countUp(0, static_cast<int>(design.weights.size()) - 1), 0, depth, tolls);
    }

    Instance instance = loneRoot();
    int lpValue = 0;

private:
    /// `tolls` is what each group has still to pay, and is at least `depth`.
    void hang(std::span<const int> hubs, VertexId parent, int depth, const std::vector<int>& tolls) {
        const auto size = static_cast<int>(hubs.size());
        if (depth == 1 || size <= 2) {
            for (const int hub : hubs)
                addHub(hub, parent, tolls);
            return;
        }
        const int cut = random_.between((size + 2) / 3, size - (size + 2) / 3);
        for (const std::span<const int> part : {hubs.first(cut), hubs.subspan(cut)}) {
            if (part.size() == 1)
                addHub(part[0], parent, tolls);
            else
                addJunction(part, parent, depth, tolls);
        }
    }

    /// The groups that send the most flow through it pay 1 each.
    void addJunction(std::span<const int> hubs, VertexId parent, int depth, std::vector<int> tolls) {
        std::vector<int> flow(tolls.size());
        for (const int hub : hubs)
            for (const GroupId g : groupsAt_[hub])
                flow[g] += design_.weights[hub];
        const int most = std::ranges::max(flow);
        for (std::size_t g = 0; g < tolls.size(); ++g)
            tolls[g] -= flow[g] == most ? 1 : 0;
        const VertexId junction = addChild(instance, parent, "j" + std::to_string(++junctions_),
                                           static_cast<double>(std::ranges::count(flow, most)));
        hang(hubs, junction, depth - 1, tolls);
    }

    void addHub(int hub, VertexId parent, const std::vector<int>& tolls) {
        int cost = 0;
        for (const GroupId g : groupsAt_[hub])
            cost += tolls[g];
        const VertexId vertex = addChild(instance, parent, "h" + std::to_string(hub + 1), cost);
        if (largestRequirement_ > 1)
            return addMembers(hub, vertex);
        for (const GroupId g : groupsAt_[hub])
            instance.groups[g].members.push_back(vertex);
    }

    /// A group has just its requirement of members below each hub, so each of them gets the hub's x. It pays
    /// 1 for each.
    void addMembers(int hub, VertexId vertex) {
        std::vector<int> places = countUp(0, largestRequirement_ - 1);
        std::vector<std::vector<GroupId>> groupsOfPlace(places.size());
        for (const GroupId g : groupsAt_[hub])
            for (const int place : drawSome(places, instance.groups[g].requirement, random_))
                groupsOfPlace[place].push_back(g);
        std::erase(groupsOfPlace, std::vector<GroupId>());
        char letter = 'a';
        for (const std::vector<GroupId>& groups : groupsOfPlace) {
            const VertexId member = addChild(instance, vertex, std::to_string(hub + 1) + letter++,
                                             static_cast<double>(groups.size()));
            for (const GroupId g : groups)
                instance.groups[g].members.push_back(member);
        }
    }

    const HubDesign& design_;
    Random& random_;
    int largestRequirement_;
    std::vector<std::vector<GroupId>> groupsAt_; ///< By hub.
    int junctions_ = 0;
};

Instance hubInstance(const HubDesign& design, const FamilySizes& sizes, Random& random) {
    HubTree tree(design, sizes, random);
    const auto inClass = [&](GroupClass wanted) {
        return std::to_string(std::ranges::count(design.classes, wanted));
    };
    tree.instance.notes = "The first LP has the value " + std::to_string(tree.lpValue)
                          + ", and one optimum. With the default λ it puts " + inClass(GroupClass::G1)
                          + " of the " + std::to_string(design.classes.size()) + " groups in G₁, "
                          + inClass(GroupClass::G2) + " in G₂ and " + inClass(GroupClass::G3)
                          + " in G₃. Fewer than half are in G₁, so the first iteration is Case II.";
    return std::move(tree.instance);
}

} // namespace

Instance buildCaseTwo(const FamilySizes& sizes, Random& random) {
    return hubInstance(designThinFlow(sizes.at("hubs"), random), sizes, random);
}

Instance buildThreeClasses(const FamilySizes& sizes, Random& random) {
    return hubInstance(designThreeClasses(sizes.at("hubs"), random), sizes, random);
}

} // namespace covsteiner::detail
