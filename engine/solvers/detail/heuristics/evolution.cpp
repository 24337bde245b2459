#include "engine/solvers/detail/heuristics/evolution.h"

#include "engine/solvers/detail/exact/dual_ascent.h"
#include "engine/solvers/detail/heuristics/cover_search.h"
#include "engine/solvers/detail/heuristics/descent.h"
#include "engine/solvers/detail/heuristics/group_union.h"
#include "engine/solvers/detail/reduction/kernel.h"

namespace covsteiner::solvers {
namespace {

constexpr std::size_t eliteSize = 8;
constexpr int greedyStarts = 8;

/// A start from an embedding is given up if its tables could be larger than this.
constexpr double largestEmbeddedTable = 2e7;

/// Of the first round; a few hundredths of a second.
constexpr double stepsOfARound = 1e7;
constexpr double coverStepsPerVertex = 2e3;

} // namespace

Evolution::Evolution(const Network& network, Incumbent& incumbent, std::uint64_t seed, Budget& budget,
                     const std::vector<EdgeId>& start)
    : network_(network), incumbent_(incumbent), budget_(budget), random_(seed),
      editor_(network, incumbent, random_, budget), pricing_(network, incumbent, random_, budget) {
    adopt(start);
}

void Evolution::adopt(const std::vector<EdgeId>& edges) {
    addToElite(editor_.rebuild(edges));
}

Tree Evolution::descend(const Tree& start) {
    budget_.withinSteps(stepsOfARound / 2, [&] { solvers::descend(editor_, start, budget_); });
    return editor_.best().cost < start.cost ? editor_.best() : start;
}

VertexId Evolution::anyRoot() {
    const std::vector<Demand>& demands = network_.demands();
    const Demand& demand =
        round_ % 2 == 0 ? network_.tightest() : demands[random_.below(std::ssize(demands))];
    return demand.members[random_.below(demand.size())];
}

void Evolution::tryGreedyStarts() {
    if (!network_.hasChoice() || network_.isStar())
        return;
    budget_.withinSteps(stepsOfARound / 8, [&] {
        for (int start = 0; start < greedyStarts; ++start) {
            const VertexId root = network_.tightest().members[random_.below(network_.tightest().size())];
            addToElite(reselect(editor_.complete({.anchor = root}, true, 0)));
        }
    });
}

void Evolution::descendQuickly() {
    if (isMostlyACover(network_, incumbent_.tree()))
        searchCovers(network_, {}, incumbent_, random_, budget_);
    if (network_.isStar())
        return;
    budget_.withinSteps(stepsOfARound / 4, [&] { descend(incumbent_.tree()); });
    if (largestRequirement(network_.instance()) > 1)
        reselect(incumbent_.tree());
    descend(incumbent_.tree());
}

Tree Evolution::embeddedStart() {
    const Instance& instance = network_.instance();
    if (!wholeGraph_)
        wholeGraph_.emplace(instance);
    const VertexId root = instance.root.value_or(anyRoot());
    return asTree(uniteGroups(instance, *wholeGraph_, root, random_.bits(), budget_).solution);
}

Tree Evolution::nextStart() {
    const Instance& instance = network_.instance();
    if (round_ == 0 || isLarge_)
        return incumbent_.tree();
    if (round_ % 8 == 2
        && 1.0 * largestGroup(instance) * largestRequirement(instance) <= largestEmbeddedTable)
        return embeddedStart();
    if (round_ % 4 == 3)
        return elite_[random_.below(std::ssize(elite_))];
    return editor_.complete({.anchor = anyRoot()}, round_ % 3 > 0, 0.5);
}

/// Each new tree leads to a new spanning tree, so this goes on while it gains.
Tree Evolution::reselect(Tree tree) {
    const bool severalChoices = std::ssize(network_.demands()) > network_.certainCount() + 1;
    for (double before = infinity; network_.hasChoice() && tree.cost < before * (1 - 1e-3);) {
        before = tree.cost;
        pricing_.reselect(Tree(tree), [&](const Tree& part) {
            if (Tree whole = editor_.complete(part, severalChoices, 0); whole.cost < tree.cost)
                tree = std::move(whole);
        });
    }
    return tree;
}

void Evolution::addToElite(const Tree& tree) {
    const auto place = std::ranges::lower_bound(elite_, tree.cost, {}, &Tree::cost);
    if (place == elite_.end() || place->cost != tree.cost)
        elite_.insert(place, tree);
    if (elite_.size() > eliteSize)
        elite_.pop_back();
}

void Evolution::playCoverRound(double steps) {
    if (coverPrices_.empty() || !network_.isTree())
        coverPrices_ = pricing_.settle();
    searchCovers(network_, {steps, coverPrices_, random_.between(2, 9)}, incumbent_, random_, budget_);
}

Tree Evolution::annealedTree(const Effort& effort) {
    const Tree start = isLarge_ || round_ % 2 == 1 ? reselect(nextStart()) : nextStart();
    const double firstTemperature = (isLarge_ ? 0.3 : 1) * (0.1 + 0.4 * random_.uniform());
    const double firstStep = budget_.steps();
    const Tree best = anneal(editor_, start, effort, firstTemperature, random_, budget_);
    isLarge_ = budget_.steps() - firstStep >= effort.steps;
    // A large tree has gained in some places and lost in others, and recombining keeps the gains.
    return isLarge_ ? editor_.forest().tree() : descend(best);
}

/// The arcs that a dual ascent makes free hold a tree, and often most of a cheapest one.
Tree Evolution::guidedTree(const Effort& effort) {
    const VertexId root = network_.certainCount() > 0
                              ? network_.demands()[random_.below(network_.certainCount())].members.front()
                              : anyRoot();
    const RootedProblem problem(network_, std::span(&root, 1), {}, budget_);
    const DualSolution dual = ascend(problem, infinity, random_, budget_);
    if (!dual.isComplete)
        return incumbent_.tree();
    return searchAmong(freeEdges(problem, dual), {}, effort);
}

void Evolution::playRound() {
    budget_.check();
    const int length = 1 + std::min(round_, 50);
    const Effort effort{8 + 2 * length, stepsOfARound * length};
    const bool isCover = isMostlyACover(network_, incumbent_.tree());
    if (isCover)
        playCoverRound(
            std::min(effort.steps, coverStepsPerVertex * length * std::ssize(network_.vertices())));
    if (!isCover || !network_.isStar()) {
        const Effort half{effort.movesPerEdge / 2, effort.steps / 2};
        recombine(!network_.isForest() && round_ % 3 == 1 ? guidedTree(half) : annealedTree(effort), half);
    }
    ++round_;
}

void Evolution::recombine(const Tree& tree, const Effort& effort) {
    std::vector<EdgeId> edges = tree.edges;
    for (int mates = 0; mates < 2; ++mates) {
        const Tree& mate = elite_[random_.below(std::ssize(elite_))];
        edges.insert(edges.end(), mate.edges.begin(), mate.edges.end());
    }
    const Tree child = searchAmong(edges, isLarge_ ? incumbent_.tree() : tree, effort);
    addToElite(isLarge_ ? child : descend(child));
    addToElite(tree);
}

void Evolution::searchAmong(const std::vector<EdgeId>& edges) {
    if (network_.isStar())
        return;
    const Effort effort{4, stepsOfARound / 4};
    const Tree favoured = searchAmong(edges, editor_.rebuild(edges), effort);
    addToElite(searchAmong(favoured.edges, incumbent_.tree(), effort));
    addToElite(favoured);
}

/// So sparse a graph has a very small kernel, in which each move goes far.
Tree Evolution::searchAmong(const std::vector<EdgeId>& edges, const Tree& start, const Effort& effort) {
    std::vector<bool> keep(network_.instance().edges.size());
    for (const std::vector<EdgeId>* list : {&edges, &start.edges})
        for (const EdgeId e : *list)
            keep[e] = true;
    const Kernel kernel(network_, keep, Tests::All, budget_);
    Tree whole;
    Incumbent found(incumbent_.grain(), [&](const Incumbent& self) {
        if (self.cost() < infinity)
            incumbent_.offer(whole = kernel.expand(self.tree()));
    });
    found.shareAfter([&] {
        TreeEditor editor(kernel.network(), found, random_, budget_);
        const Tree first = editor.rebuild(kernel.project(start));
        if (!first.edges.empty())
            anneal(editor, solvers::descend(editor, first, budget_), effort, 0.3, random_, budget_);
    });
    return whole;
}

} // namespace covsteiner::solvers
