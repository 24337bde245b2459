#include "engine/rounding/run.h"

#include "engine/model/detail/parallel.h"
#include "engine/model/numbers.h"
#include "engine/model/validation.h"
#include "engine/rounding/classes.h"
#include "engine/rounding/detail/loop.h"
#include "engine/rounding/detail/roots.h"
#include "engine/tree/prepare.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>

namespace covsteiner {
namespace {

/// A path and a tree add up the same costs in different orders.
constexpr double reachNoise = 1e-9;

Trace runFrom(const Instance& instance, const Adjacency& graph, VertexId root, const RunOptions& options,
              const Control& control) {
    const double lambda = options.lambda.value_or(defaultLambda(instance));
    control.report({.activity = "Preparing the tree"});
    PreparedTree prepared = prepareTree(instance, graph, root, options.seed, control);
    detail::Rounded rounded = detail::roundTree(instance, prepared.tree, lambda, options, control);
    Solution answer = mapBack(instance, graph, prepared, rounded.bought, control);
    return {lambda, std::move(prepared.tree), std::move(prepared.embedding), std::move(rounded.iterations),
            std::move(answer)};
}

/// The cheapest run, and among equals the first, whichever thread finishes first.
Trace runFromBestRoot(const Instance& instance, const Adjacency& graph, const RunOptions& options,
                      const Control& control) {
    const detail::RootPlan plan = detail::planRoots(instance, graph, options.seed, control);
    const detail::RootSurvey survey(instance, graph);
    const auto count = static_cast<int>(plan.roots.size());
    std::vector<double> costs(count);
    std::vector<double> reaches(count);
    std::atomic<double> farthestUseful = std::numeric_limits<double>::max();
    Trace best;
    int bestIndex = -1;
    int done = 0;
    std::mutex mutex;
    const bool worthThreads = plan.roots.size() * instance.edges.size() > 2000;
    control.report({"Trying each root", 0, count});
    detail::forEachIndex(count, worthThreads ? 0 : 1, control, [&](int i, const Control& silent) {
        if (plan.shortcut)
            reaches[i] = survey.of(plan.roots[i], farthestUseful, silent).reach;
        std::optional<Trace> trace;
        if (reaches[i] <= farthestUseful)
            trace = runFrom(instance, graph, plan.roots[i], options, silent);
        const std::lock_guard lock(mutex);
        costs[i] = trace ? trace->answer.cost : 0;
        if (trace && (bestIndex < 0 || std::pair(costs[i], i) < std::pair(best.answer.cost, bestIndex))) {
            best = std::move(*trace);
            bestIndex = i;
            farthestUseful = costs[i] * (1 + reachNoise);
        }
        control.report({"Trying each root", ++done, count});
    });

    // Whether a hopeless root was run depends on the threads, so none of them is listed.
    for (int i = 0; i < count; ++i)
        if (reaches[i] <= farthestUseful)
            best.rootsTried.push_back({plan.roots[i], costs[i]});
    best.rootShortcut = plan.shortcut;
    if (best.rootShortcut)
        best.rootShortcut->ruledOut = count - static_cast<int>(best.rootsTried.size());
    return best;
}

} // namespace

Trace runRounding(const Instance& instance, const RunOptions& options, const Control& control) {
    if (options.lambda && !(*options.lambda >= 1 && std::isfinite(*options.lambda)))
        throw BadInput("λ is " + exactText(*options.lambda) + ", but it must be a number from 1 up.");
    if (options.lp == LpMethod::Combinatorial && !(options.epsilon > 0 && std::isfinite(options.epsilon)))
        throw BadInput("ε is " + exactText(options.epsilon) + ", but it must be a number above 0.");
    requireSolvable(instance);
    control.checkpoint();
    const Adjacency graph(instance);
    if (instance.root)
        return runFrom(instance, graph, *instance.root, options, control);

    // Alterations speak of the run that the user saw, so they have no say in the choice of the root.
    RunOptions unaltered = options;
    unaltered.alterations.clear();
    Trace best = runFromBestRoot(instance, graph, unaltered, control);
    if (options.alterations.empty())
        return best;
    Trace altered = runFrom(instance, graph, best.root(), options, control);
    altered.rootsTried = std::move(best.rootsTried);
    altered.rootShortcut = best.rootShortcut;
    return altered;
}

} // namespace covsteiner
