// How likely Case II is to finish a group: the bound that the proof uses for G2, and the true figure.
#pragma once

#include "engine/lp/residual.h"

namespace covsteiner {

/// X counts the group's picked leaves among those with x < 1/λ.
struct Janson {
    int thinLeaves = 0; ///< Those with some flow, but less than 1/λ.
    double mu = 0;      ///< E[X], which is λ times their flow.
    double delta = 0;   ///< Δ′ of (4.6), over unordered pairs.
    /// Pr[X > μ/2] is at least this: 1 − exp(−(μ/4) / (2 + 4Δ′/μ)).
    double bound = 0;
    bool enough = false; ///< r′ ≤ μ/2, so that X > μ/2 finishes the group. Sure in G2 when λ ≥ 8.
};

/// Linear in the size of the tree.
Janson jansonBound(const WorkingTree& tree, const ResidualProblem& problem, const std::vector<double>& x,
                   double lambda, GroupId group);

/// The exact probability that one throw of the coins meets the group's residual requirement.
double finishProbability(const WorkingTree& tree, const ResidualProblem& problem,
                         const std::vector<double>& x, double lambda, GroupId group);

} // namespace covsteiner
