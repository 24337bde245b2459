#include "engine/solvers/detail/runs.h"

#include "engine/lp/relaxation.h"
#include "engine/moats/garg.h"
#include "engine/solvers/detail/heuristics/group_union.h"
#include "engine/solvers/detail/schedule.h"
#include "engine/solvers/detail/shared/bounds.h"
#include "engine/tree/prepare.h"

#include <algorithm>

namespace covsteiner::solvers {
namespace {

constexpr double defaultSecondsForBest = 2;

/// At most the value of the paper's first LP, which is solved in the run's own way.
double firstRelaxation(const Instance& instance, const WorkingTree& tree, const RunOptions& options,
                       const Control& control) {
    std::vector<bool> bought(tree.size());
    bought[rootNode] = true;
    const ResidualProblem problem = residualProblem(instance, tree, bought);
    if (problem.activeGroups() == 0)
        return 0;
    return options.lp == LpMethod::Simplex
               ? solveRelaxation(tree, problem, control).value
               : solveByPrices(tree, problem, options.epsilon, control).record.bound();
}

/// The least value of the first LP over the roots that were tried, if none of them needed an embedding
/// and an optimal tree is sure to hold one.
std::optional<double> relaxationBound(const Instance& instance, const Trace& trace, const RunOptions& options,
                                      const Control& control) {
    if (trace.embedding || (trace.rootShortcut && trace.rootShortcut->missChance > 0))
        return std::nullopt;
    double bound = trace.iterations.empty() ? 0 : trace.iterations.front().lpBound();
    if (trace.rootShortcut && trace.rootShortcut->passedOver > 0)
        bound = std::min(bound, trace.rootShortcut->leastPassedOver);
    if (trace.rootsTried.size() <= 1)
        return bound;
    const Adjacency graph(instance);
    const Components components(instance);
    if (!std::ranges::all_of(trace.rootsTried,
                             [&](const RootTrial& t) { return components.isTree(components.of[t.root]); }))
        return std::nullopt;
    const auto count = static_cast<int>(trace.rootsTried.size());
    for (int i = 0; i < count && bound > 0; ++i) {
        control.report({"Bounding the optimum", i, count});
        if (trace.rootsTried[i].root == trace.root())
            continue;
        const WorkingTree tree = prepareTree(instance, graph, trace.rootsTried[i].root, 0, control).tree;
        bound = std::min(bound, firstRelaxation(instance, tree, options, control.silent()));
    }
    return bound;
}

/// `run` says how Case II is taken.
void solveByRounding(const Instance& instance, const SolveOptions& options, RunOptions run,
                     const Control& control, Result& result) {
    run.seed = result.seed;
    run.lambda = options.lambda ? options.lambda : instance.settings.lambda;
    run.alterations = options.alterations;
    run.lp = options.lp.value_or(lpMethodNamed(instance.settings.lp.value_or("")).value_or(run.lp));
    run.epsilon = options.epsilon.value_or(instance.settings.epsilon.value_or(run.epsilon));
    Trace trace = runRounding(instance, run, control);
    result.root = trace.root();
    result.solution = trace.answer;
    if (const std::optional<double> bound = relaxationBound(instance, trace, run, control))
        result.lowerBound = provenPart(instance, *bound);
    result.embedded = trace.embedding.has_value();
    result.trace = std::move(trace);
    result.lp = run.lp;
    if (run.lp == LpMethod::Combinatorial)
        result.epsilon = run.epsilon;
}

void takeIncumbent(const Instance& instance, const Incumbent& found, Result& result) {
    result.solution = asSolution(instance, found.tree());
    result.root = instance.root.value_or(noVertex);
    result.lowerBound = found.lowerBound();
    result.optimal = found.isOptimal();
}

} // namespace

void runPaper(const Instance& instance, const SolveOptions& options, const Control& control, Result& result) {
    solveByRounding(instance, options, {}, control, result);
}

void runRandomized(const Instance& instance, const SolveOptions& options, const Control& control,
                   Result& result) {
    solveByRounding(instance, options, {.alwaysRandom = true}, control, result);
}

void runDerandomized(const Instance& instance, const SolveOptions& options, const Control& control,
                     Result& result) {
    solveByRounding(instance, options, {.derandomized = true}, control, result);
}

void runUnion(const Instance& instance, const SolveOptions& /*options*/, const Control& control,
              Result& result) {
    Budget budget(control);
    const Adjacency graph(instance);
    const std::vector<VertexId> roots = candidateRoots(instance);
    double bound = infinity;
    bool bounded = true;
    for (int i = 0; i < std::ssize(roots); ++i) {
        budget.report(
            {"Finding a tree for each group", i, roots.size() > 1 ? static_cast<int>(roots.size()) : 0});
        GroupUnion united = uniteGroups(instance, graph, roots[i], result.seed, budget);
        bound = std::min(bound, united.dearestGroup);
        bounded = bounded && !united.embedded;
        if (i == 0 || united.solution.cost < result.solution.cost) {
            result.root = roots[i];
            result.solution = std::move(united.solution);
            result.embedded = united.embedded;
        }
    }
    if (bounded)
        result.lowerBound = bound;
}

void runMoats(const Instance& instance, const SolveOptions& /*options*/, const Control& control,
              Result& result) {
    result.garg = std::make_shared<GargRun>(runGarg(instance, control));
    result.root = result.garg->root.value_or(noVertex);
    result.solution = result.garg->tree;
    result.lowerBound = result.garg->lowerBound;
}

void runExact(const Instance& instance, const SolveOptions& options, const Control& control, Result& result) {
    Budget budget(control);
    const Network network(instance, budget);
    const double seconds = options.timeLimit.value_or(infinity);
    takeIncumbent(instance, findOptimum(network, result.seed, seconds, budget), result);
}

void runBest(const Instance& instance, const SolveOptions& options, const Control& control, Result& result) {
    Budget budget(control);
    const Network network(instance, budget);
    const double seconds = options.timeLimit.value_or(defaultSecondsForBest);
    takeIncumbent(instance, findBest(network, result.seed, seconds, budget), result);
}

} // namespace covsteiner::solvers
