// The record of one run, from which everything shown or exported is derived.
#pragma once

#include "engine/lp/by_prices.h"
#include "engine/model/solution.h"
#include "engine/tree/embedding.h"

#include <limits>

namespace covsteiner {

enum class GroupClass { Inactive, G1, G2, G3 };
enum class RoundingCase { Threshold, Random }; ///< The paper's Case I and Case II.

/// A group's flow, split by how much each leaf receives. The three add up to r′.
struct FlowBands {
    double thick = 0;  ///< x ≥ 1/4
    double medium = 0; ///< 1/λ ≤ x < 1/4
    double thin = 0;   ///< The rest.
    bool operator==(const FlowBands&) const = default;
};

/// The toss for an edge that is kept with a probability strictly between 0 and 1.
struct Coin {
    NodeId node = noNode;
    double p = 0;
    double draw = 0;
    bool forced = false; ///< The user chose the outcome, and `draw` was set to agree.

    bool kept() const { return draw < p; }
    bool operator==(const Coin&) const = default;
};

/// What Case II can expect, with some coins decided and the rest still random.
struct Outlook {
    double cost = 0;     ///< C: of the picked edges that were not bought before.
    double finished = 0; ///< F: the number of active groups that are finished.

    /// C/F, and infinity when no group can be finished.
    double costPerGroup() const {
        return finished > 0 ? cost / finished : std::numeric_limits<double>::infinity();
    }
    bool operator==(const Outlook&) const = default;
};

/// A coin that was decided rather than thrown. Before it, C and F are the two sides', weighted by p and 1 −
/// p.
struct Decision {
    NodeId node = noNode;
    double p = 0;
    Outlook ifKept;
    Outlook ifDropped;
    bool kept = false;
    bool overruled = false; ///< An Alteration forced the side that the rule would not have taken.

    const Outlook& taken() const { return kept ? ifKept : ifDropped; }
    bool operator==(const Decision&) const = default;
};

struct Iteration {
    std::vector<int> residual; ///< By group: r′ at the start.
    double lp = 0;
    std::vector<double> x;           ///< By node; 1 at the root.
    std::vector<FlowBands> flows;    ///< By group.
    std::vector<GroupClass> classes; ///< By group.
    RoundingCase rounding = RoundingCase::Threshold;
    std::vector<Coin> coins;    ///< By ascending node.
    std::vector<NodeId> picked; ///< Ascending, without the root; bought edges included.
    double paid = 0;            ///< The cost of the picked edges that were not bought before.
    bool altered = false;       ///< An Alteration changed its coins.

    /// In a derandomized Case II: before any coin is decided.
    std::optional<Outlook> outlook;
    /// There, by ascending node. A coin that can change nothing has none: see decisiveCoins.
    std::vector<Decision> decisions;

    /// Present when the LP was solved by prices. Then x is feasible but need not be optimal, and `lp` is its
    /// cost.
    std::optional<PriceRecord> prices;

    /// The LP's optimum is at least this.
    double lpBound() const { return prices ? prices->bound() : lp; }
    bool operator==(const Iteration&) const = default;
};

struct RootTrial {
    VertexId root = noVertex;
    double cost = 0;
    bool operator==(const RootTrial&) const = default;
};

/// Up to this many candidates for the root are all tried.
inline constexpr int mostRootsTried = 100;

/// With more, fewer roots stand for them: on a tree some that every solution touches, and on a graph a
/// sample.
struct RootShortcut {
    int candidates = 0;
    /// Of the roots that stand for them, so many were not tried: each lies farther from enough members than
    /// the answer costs.
    int ruledOut = 0;
    /// Above 0 for a sample: at most this chance that no optimal tree holds a root of the sample.
    double missChance = 0;
    /// Where very many roots were left, so many were passed over for a few with shorter paths to enough
    /// members.
    int passedOver = 0;
    double leastPassedOver = 0; ///< No tree that holds one of those is cheaper.
    double factor = 1; ///< The best tree from a root that was tried costs at most so many times theirs.
    bool operator==(const RootShortcut&) const = default;
};

struct Trace {
    double lambda = 0;
    WorkingTree tree;
    std::optional<Embedding> embedding; ///< Present when the root's component is not a tree.
    std::vector<Iteration> iterations;
    Solution answer;                          ///< In the instance's graph.
    std::vector<RootTrial> rootsTried;        ///< Empty when the instance names its root.
    std::optional<RootShortcut> rootShortcut; ///< Present past mostRootsTried candidates.

    VertexId root() const { return tree[rootNode].vertex; }
    int iterationCount() const { return static_cast<int>(iterations.size()); }
    bool operator==(const Trace&) const = default;
};

/// By node: whether it was bought before iteration `index`, which counts from 0 and may be the end.
std::vector<bool> boughtBefore(const Trace& trace, int index);

/// What the iterations before `index` paid together.
double paidBefore(const Trace& trace, int index);

/// Σ c·x′ over the edges not bought before iteration `index`: what Case II pays there on average.
double expectedCost(const Trace& trace, int index);

/// The coins that people are shown and told of. A member counts once its vertex is reached, so those of the
/// added leaves are left out. Where the coins were decided, so are those below a dropped edge.
std::vector<Coin> decisiveCoins(const Trace& trace, const Iteration& iteration);

/// The paper's x′.
constexpr double scaled(double x, double lambda) {
    return lambda * x < 1 ? lambda * x : 1;
}

} // namespace covsteiner
