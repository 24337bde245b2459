#include "ui/story/questions.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/story/speech.h"
#include "ui/story/standing.h"
#include "ui/story/tree_state.h"

#include <algorithm>
#include <array>

namespace covsteiner::ui {
namespace {

constexpr std::array classChoices{GroupClass::G1, GroupClass::G2, GroupClass::G3};

/// Nobody wants to click more edges than this.
constexpr std::size_t mostEdgesAsked = 24;

QString portion(double share) {
    return atLeast(share, 1) ? "all" : atLeast(0, share) ? "none" : fraction(share);
}

QString whyThatClass(const Storyboard& board, const Iteration& iteration, GroupId g) {
    const FlowBands& flow = iteration.flows[g];
    const QString thick = "Leaves with x ≥ 1/4 get " + portion(flow.thick / iteration.residual[g]) + " of "
                          + board.groupName(g) + "’s flow, ";
    if (iteration.classes[g] == GroupClass::G1)
        return thick + "and half is enough.";
    if (board.trace().lambda <= 4)
        return thick + "less than half. With λ ≤ 4 there is no G₃.";
    return thick + "less than half. Those with x ≥ 1/" + qs(shortText(board.trace().lambda, 3)) + " get "
           + portion((flow.thick + flow.medium) / iteration.residual[g])
           + (iteration.classes[g] == GroupClass::G3 ? ", and 3/4 is enough." : ", less than 3/4.");
}

/// One group of each class that occurs, in the groups' order.
std::vector<Question> askClasses(const Storyboard& board, int index, const Iteration& iteration) {
    std::vector<Question> questions;
    for (int choice = 0; choice < std::ssize(classChoices); ++choice) {
        const auto found = std::ranges::find(iteration.classes, classChoices[choice]);
        if (found == iteration.classes.end())
            continue;
        const auto g = static_cast<GroupId>(found - iteration.classes.begin());
        questions.push_back(
            {Question::Kind::Class,
             index,
             g,
             "Which class is group " + board.groupName(g) + " in?",
             {className(GroupClass::G1), className(GroupClass::G2), className(GroupClass::G3)},
             {choice},
             className(*found),
             whyThatClass(board, iteration, g)});
    }
    std::ranges::sort(questions, {}, &Question::group);
    return questions;
}

Question askCase(const Storyboard& board, int index, const Step& step) {
    const RoundingCase rounding = board.iteration(step).rounding;
    return {Question::Kind::Case,
            index,
            noGroup,
            "Which case comes next?",
            {"Case I", "Case II"},
            {rounding == RoundingCase::Threshold ? 0 : 1},
            "Case " + caseNumeral(rounding),
            speakOfIteration(board, step).sentence};
}

Question askEdges(const Storyboard& board, int index, const Step& step, const std::vector<NodeId>& edges) {
    QStringList names;
    for (const NodeId n : edges)
        names << board.edgeName(n);
    return {Question::Kind::Edges,
            index,
            noGroup,
            "Which new edges will be picked?",
            {},
            edges,
            names.empty() ? "none" : listed(names, mostEdgesAsked),
            step.kind == StepKind::Threshold
                ? "These have x ≥ 1/4, so scaling by 4 takes them to 1."
                : "An edge is picked only if it and every edge above it are kept."};
}

/// Best is a group that makes progress and is not yet finished.
Question askResidual(const Storyboard& board, int index, const Step& step) {
    const std::vector<int>& before = board.iteration(step).residual;
    const std::vector<int> after = residualsAfter(board.trace(), step.iteration + 1);
    const auto interest = [&](GroupId g) {
        return std::tuple(before[g] > 0, after[g] > 0, after[g] < before[g], before[g]);
    };
    GroupId g = 0;
    for (GroupId other = 1; other < std::ssize(before); ++other)
        if (interest(other) > interest(g))
            g = other;
    return {Question::Kind::Residual,
            index,
            g,
            "Group " + board.groupName(g) + " needs " + QString::number(before[g])
                + ". How many will it need once these edges are bought?",
            {},
            {after[g]},
            QString::number(after[g]),
            after[g] == 0
                ? "The picked edges reach enough of its members."
                : "The picked edges reach " + count(before[g] - after[g], "new member") + " of it."};
}

} // namespace

std::vector<Question> questionsBefore(const Storyboard& board, int index) {
    const Step& step = board.steps()[index];
    if (step.kind == StepKind::Classes)
        return askClasses(board, index, board.iteration(step));
    if (step.kind == StepKind::Case && board.result().method == Method::Paper)
        return {askCase(board, index, step)};
    if (step.kind == StepKind::Threshold || step.kind == StepKind::Piece)
        if (const std::vector<NodeId> edges = newEdges(board.trace(), step.iteration);
            edges.size() <= mostEdgesAsked)
            return {askEdges(board, index, step, edges)};
    if (step.kind == StepKind::Update)
        return {askResidual(board, index, step)};
    return {};
}

} // namespace covsteiner::ui
