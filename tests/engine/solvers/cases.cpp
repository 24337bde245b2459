#include "tests/engine/solvers/cases.h"

#include "engine/model/random.h"
#include "tests/support/catalogue.h"

#include <array>
#include <cmath>

namespace covsteiner::test {
namespace {

/// Large overlapping groups and nearly equal costs, where the relaxations are fractional.
Instance crowdedInstance(std::uint64_t seed) {
    Instance instance = randomInstance(
        {.vertices = 13, .extraEdges = static_cast<int>(seed % 3) * 8, .groups = 0, .rooted = seed % 2 == 0},
        seed);
    Random random(seed, {2});
    for (Edge& edge : instance.edges)
        edge.cost = random.between(20, 24);
    std::vector<VertexId> vertices = asKMst(instance, 1).groups.front().members;
    for (GroupId g = 0; g < 7; ++g) {
        random.shuffle(vertices);
        instance.groups.push_back({letterName(g),
                                   random.between(1, seed % 4 < 2 ? 1 : 3),
                                   {vertices.begin(), vertices.begin() + random.between(4, 6)}});
    }
    return instance;
}

/// Costs that share no grain, all tiny, all huge, or spread over many orders of magnitude.
Instance withOddCosts(Instance instance, std::uint64_t seed) {
    Random random(seed, {3});
    for (Edge& edge : instance.edges) {
        const std::array exponents{-40, 200, random.between(-30, 30)};
        edge.cost = std::ldexp(edge.cost + random.uniform(), exponents[seed % 3]);
    }
    return instance;
}

std::vector<SolvedCase> makeCases() {
    std::vector<SolvedCase> cases;
    for (const Instance& instance : awkwardInstances())
        cases.push_back({instance, bruteForceOptimum(instance)});
    const auto addFamily = [&](const std::string& name, std::uint64_t count, const auto& make) {
        for (std::uint64_t seed = 0; seed < count; ++seed) {
            Instance instance = make(seed);
            instance.title = name + " " + std::to_string(seed);
            cases.push_back({instance, bruteForceOptimum(instance)});
        }
    };
    addFamily("small", 200, smallInstance);
    addFamily("thin flow", 20, thinFlowInstance);
    addFamily("crowded", 60, crowdedInstance);
    addFamily("odd costs", 60,
              [](std::uint64_t seed) { return withOddCosts(crowdedInstance(seed / 3), seed); });
    addFamily("k-MST", 40, [](std::uint64_t seed) {
        const Shape shape{.vertices = 12, .extraEdges = seed % 2 == 0 ? 0 : 14, .rooted = seed % 5 == 0};
        return asKMst(randomInstance(shape, seed), 2 + static_cast<int>(seed % 9));
    });
    return cases;
}

} // namespace

const std::vector<SolvedCase>& solvedCases() {
    static const std::vector<SolvedCase> cases = makeCases();
    return cases;
}

bool equalCosts(double a, double b) {
    return std::abs(a - b) <= 1e-11 * std::max(a, b);
}

} // namespace covsteiner::test
