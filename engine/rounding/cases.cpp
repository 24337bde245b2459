#include "engine/rounding/cases.h"

#include "engine/model/numbers.h"
#include "engine/rounding/classes.h"

namespace covsteiner {
namespace {

std::vector<NodeId> pieceAtRoot(const WorkingTree& tree, std::vector<bool> kept) {
    std::vector<NodeId> piece;
    kept[rootNode] = true;
    for (NodeId n = 1; n < tree.size(); ++n) {
        kept[n] = kept[n] && kept[tree[n].parent];
        if (kept[n])
            piece.push_back(n);
    }
    return piece;
}

} // namespace

std::vector<NodeId> pickByThreshold(const WorkingTree& tree, const std::vector<double>& x) {
    std::vector<bool> kept(tree.size());
    for (NodeId n = 1; n < tree.size(); ++n)
        kept[n] = atLeast(x[n], threshold);
    return pieceAtRoot(tree, std::move(kept));
}

double keepProbability(const WorkingTree& tree, const std::vector<double>& x, double lambda, NodeId edge) {
    if (x[edge] <= 0)
        return 0;
    const double p = scaled(x[edge], lambda) / scaled(x[tree[edge].parent], lambda);
    return atLeast(p, 1) ? 1 : p;
}

std::vector<Coin> throwCoins(const WorkingTree& tree, const std::vector<double>& x, double lambda,
                             Random& random) {
    std::vector<Coin> coins;
    for (NodeId n = 1; n < tree.size(); ++n) {
        const double p = keepProbability(tree, x, lambda, n);
        if (0 < p && p < 1)
            coins.push_back({.node = n, .p = p, .draw = random.uniform()});
    }
    return coins;
}

std::vector<NodeId> pickByCoins(const WorkingTree& tree, const std::vector<double>& x,
                                const std::vector<Coin>& coins) {
    std::vector<bool> kept(tree.size());
    for (NodeId n = 1; n < tree.size(); ++n)
        kept[n] = x[n] > 0;
    for (const Coin& coin : coins)
        kept[coin.node] = coin.kept();
    return pieceAtRoot(tree, std::move(kept));
}

} // namespace covsteiner
