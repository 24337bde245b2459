// An instance's working tree, part of which is bought already.
#pragma once

#include "engine/lp/relaxation.h"
#include "engine/model/random.h"
#include "engine/tree/prepare.h"

namespace covsteiner::test {

struct Midway {
    WorkingTree tree;
    ResidualProblem problem;
};

/// Each edge below a bought one is bought with a chance of `tenths` in ten.
inline Midway midway(const Instance& instance, int tenths) {
    const WorkingTree tree =
        prepareTree(instance, Adjacency(instance), candidateRoots(instance).front(), 1).tree;
    Random random(tree.size());
    std::vector<bool> bought(tree.size(), true);
    for (NodeId n = 1; n < tree.size(); ++n)
        bought[n] = bought[tree[n].parent] && random.below(10) < tenths;
    return {tree, residualProblem(instance, tree, bought)};
}

} // namespace covsteiner::test
