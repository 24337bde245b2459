#include "engine/rounding/detail/loop.h"

#include "engine/lp/relaxation.h"
#include "engine/model/numbers.h"
#include "engine/rounding/cases.h"
#include "engine/rounding/classes.h"

#include <algorithm>

namespace covsteiner::detail {
namespace {

/// Each iteration records an x for every node. This many take 800 MB.
constexpr std::size_t mostRecordedValues = 100'000'000;

void force(Coin& coin, bool keep) {
    coin.forced = true;
    if (coin.kept() != keep)
        coin.draw = keep ? coin.p / 2 : (1 + coin.p) / 2;
}

class Loop {
public:
    Loop(const Instance& instance, const WorkingTree& tree, double lambda, const RunOptions& options,
         const Control& control)
        : instance_(instance), tree_(tree), lambda_(lambda), options_(options), control_(control) {}

    Rounded run() {
        Rounded run{.bought = std::vector<bool>(tree_.size())};
        run.bought[rootNode] = true;
        for (int t = 0;; ++t) {
            // 4.1: bought edges are free, and covered members have left their groups.
            const ResidualProblem problem = residualProblem(instance_, tree_, run.bought);
            if (problem.activeGroups() == 0)
                return run;
            Iteration step{.residual = problem.requirement};

            // 4.1: solve (4.1)–(4.3).
            const Relaxation& optimum = relax(problem, t);
            step.lp = optimum.value;
            step.x = optimum.x;

            // 4.2: sort the active groups into G1, G2 and G3.
            for (GroupId g = 0; g < tree_.groupCount(); ++g) {
                step.flows.push_back(flowBands(problem.leaves[g], step.x, lambda_));
                step.classes.push_back(classify(step.flows[g], step.residual[g], lambda_));
            }

            step.rounding = options_.alwaysRandom ? RoundingCase::Random : chooseCase(step.classes);
            if (step.rounding == RoundingCase::Threshold) {
                // Case I, |G1| ≥ k′/2: pick the edges that a 4-scaling rounds up to 1.
                step.picked = pickByThreshold(tree_, step.x);
            } else {
                // Case II: scale by λ, keep each edge at random, and pick the piece that holds the root.
                toss(step, t);
                step.picked = pickByCoins(tree_, step.x, step.coins);
            }

            // The answer is the union of the picked subtrees.
            for (const NodeId edge : step.picked) {
                step.paid += problem.cost[edge];
                run.bought[edge] = true;
            }
            run.iterations.push_back(std::move(step));
        }
    }

private:
    /// A round that bought nothing leaves the same problem, which is not solved again.
    const Relaxation& relax(const ResidualProblem& problem, int t) {
        control_.report({.activity = "Iteration " + std::to_string(t + 1) + ": solving the LP"});
        if (static_cast<std::size_t>(t) * tree_.size() > mostRecordedValues)
            throw BadInput("With λ = " + shortText(lambda_) + " the run is still unfinished after "
                           + counted(t, "iteration") + ", and too long to record. Choose a larger λ.");
        if (problem != solved_) {
            optimum_ = solveRelaxation(tree_, problem, control_);
            solved_ = problem;
        }
        return optimum_;
    }

    /// Each iteration has its own random stream, so that altering one leaves the others' draws alone.
    void toss(Iteration& step, int t) const {
        std::uint64_t rethrows = 0;
        std::vector<ForcedCoin> forced;
        for (const Alteration& alteration : options_.alterations) {
            if (alteration.iteration == t) {
                rethrows += alteration.rethrows;
                forced.insert(forced.end(), alteration.forced.begin(), alteration.forced.end());
            }
        }
        Random random(options_.seed, {static_cast<std::uint64_t>(tree_[rootNode].vertex),
                                      static_cast<std::uint64_t>(t), rethrows});
        step.coins = throwCoins(tree_, step.x, lambda_, random);
        step.altered = rethrows > 0 && !step.coins.empty();
        for (const ForcedCoin& wish : forced) {
            const auto coin = std::find_if(step.coins.begin(), step.coins.end(),
                                           [&](const Coin& c) { return c.node == wish.node; });
            if (coin != step.coins.end()) {
                force(*coin, wish.keep);
                step.altered = true;
            }
        }
    }

    const Instance& instance_;
    const WorkingTree& tree_;
    double lambda_;
    const RunOptions& options_;
    const Control& control_;
    ResidualProblem solved_;
    Relaxation optimum_;
};

} // namespace

Rounded roundTree(const Instance& instance, const WorkingTree& tree, double lambda, const RunOptions& options,
                  const Control& control) {
    return Loop(instance, tree, lambda, options, control).run();
}

} // namespace covsteiner::detail
