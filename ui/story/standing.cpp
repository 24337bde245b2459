#include "ui/story/standing.h"

#include <algorithm>

namespace covsteiner::ui {

std::vector<int> residualsAfter(const Trace& trace, int done) {
    return done < trace.iterationCount() ? trace.iterations[done].residual
                                         : std::vector<int>(trace.tree.groupCount());
}

Standing standingAt(const Storyboard& board, const Step& step) {
    Standing standing;
    for (GroupId g = 0; g < board.instance().groupCount(); ++g) {
        const int requirement = board.instance().groups[g].requirement;
        standing.groups.push_back({board.groups()[g], requirement, requirement});
    }
    if (step.kind < StepKind::WorkingTree)
        return standing;

    const Trace& trace = board.trace();
    standing.lambda = trace.lambda;
    standing.showsFlow = step.kind >= StepKind::Lp && step.kind < StepKind::Update;
    standing.showsClasses = standing.showsFlow && step.kind >= StepKind::Classes;
    const std::vector<int> residuals = residualsAfter(trace, board.iterationsDone(step));
    for (GroupId g = 0; g < board.instance().groupCount(); ++g) {
        GroupStanding& group = standing.groups[g];
        group.residual = residuals[g];
        if (step.kind == StepKind::Update)
            group.justCovered = board.iteration(step).residual[g] - group.residual;
        if (!standing.showsFlow || group.residual == 0)
            continue;
        const Iteration& iteration = board.iteration(step);
        group.flow = iteration.flows[g];
        for (const NodeId leaf : trace.tree.leavesOf(g))
            if (iteration.x[leaf] > 0)
                group.leafFlows.push_back(iteration.x[leaf]);
        std::ranges::sort(group.leafFlows, std::greater());
        if (standing.showsClasses)
            group.groupClass = iteration.classes[g];
    }
    return standing;
}

} // namespace covsteiner::ui
