#include "engine/lab/detail/hub_design.h"

#include "engine/lab/detail/builders.h"
#include "engine/rounding/classes.h"

#include <algorithm>

namespace covsteiner::detail {
namespace {

// A group has at most 7 · 3 members, so the default λ is below 9. Over a denominator from 9 to 12, a weight
// of 1 is then below 1/λ, and a weight of 2 is not. So the classes are those for λ = 8.
constexpr int mostHubsOfGroup = 7;
constexpr int smallestDenominator = 9;
constexpr int largestDenominator = 12;

constexpr int triesForEachGroup = 20;

/// A growing set of linearly independent 0/1 rows. It works modulo a prime, which is exact: rows that are
/// independent there are so over the rationals.
class Basis {
public:
    explicit Basis(int columns) : rowWithPivot_(columns) {}

    /// Refuses a row that depends on the others.
    bool add(const std::vector<int>& ones) {
        std::vector<std::int64_t> row(rowWithPivot_.size());
        for (const int column : ones)
            row[column] = 1;
        for (std::size_t pivot = 0; pivot < row.size(); ++pivot) {
            const std::int64_t lead = row[pivot];
            std::vector<std::int64_t>& other = rowWithPivot_[pivot];
            if (lead == 0)
                continue;
            if (other.empty()) {
                other = std::move(row);
                return true;
            }
            for (std::size_t i = pivot; i < row.size(); ++i)
                row[i] = (row[i] * other[pivot] - other[i] * lead) % prime;
        }
        return false;
    }

private:
    static constexpr std::int64_t prime = 1'000'000'007;

    std::vector<std::vector<std::int64_t>> rowWithPivot_;
};

/// Hubs whose x add up to 1, or none if this try fails.
std::vector<int> tryGroup(const HubDesign& design, Random& random) {
    std::vector<int> order = countUp(0, static_cast<int>(design.weights.size()) - 1);
    random.shuffle(order);
    std::vector<int> hubs;
    int missing = design.denominator;
    for (const int hub : order) {
        if (design.weights[hub] <= missing) {
            missing -= design.weights[hub];
            hubs.push_back(hub);
        }
    }
    std::ranges::sort(hubs);
    return missing == 0 && hubs.size() <= mostHubsOfGroup ? hubs : std::vector<int>();
}

/// Given the weights, looks for the groups. Some weights allow none, so the callers try others.
bool findGroups(HubDesign& design, Random& random) {
    const auto size = static_cast<int>(design.weights.size());
    std::vector<double> x;
    for (const int weight : design.weights)
        x.push_back(static_cast<double>(weight) / design.denominator);
    Basis basis(size);
    for (int tries = 0; tries < triesForEachGroup * size && std::ssize(design.hubsOf) < size; ++tries) {
        std::vector<int> hubs = tryGroup(design, random);
        const GroupClass found = classify(flowBands(hubs, x, provenLambda), 1, provenLambda);
        const bool tooManyInG1 =
            found == GroupClass::G1 && 2 * (std::ranges::count(design.classes, found) + 1) >= size;
        if (!tooManyInG1 && basis.add(hubs)) {
            design.hubsOf.push_back(std::move(hubs));
            design.classes.push_back(found);
        }
    }
    return std::ssize(design.hubsOf) == size;
}

} // namespace

HubDesign designThinFlow(int hubs, Random& random) {
    for (;;) {
        // Mostly with hubs so thin that they need a coin; otherwise with every x the same.
        const bool withCoins = random.below(16) > 0;
        HubDesign design{.denominator = withCoins ? random.between(smallestDenominator, largestDenominator)
                                                  : random.between(5, mostHubsOfGroup)};
        for (int hub = 0; hub < hubs; ++hub)
            design.weights.push_back(withCoins ? random.between(1, 2) : 1);
        if (findGroups(design, random))
            return design;
    }
}

HubDesign designThreeClasses(int hubs, Random& random) {
    static const std::vector<int> weightsToDraw{1, 1, 1, 1, 2, 2, 2, 3, 3, 4};
    for (;;) {
        HubDesign design{.denominator = random.between(smallestDenominator, largestDenominator)};
        for (int hub = 0; hub < hubs; ++hub)
            design.weights.push_back(weightsToDraw[random.below(static_cast<int>(weightsToDraw.size()))]);
        const auto has = [&](GroupClass wanted) { return std::ranges::count(design.classes, wanted) > 0; };
        if (findGroups(design, random) && has(GroupClass::G1) && has(GroupClass::G2) && has(GroupClass::G3))
            return design;
    }
}

} // namespace covsteiner::detail
