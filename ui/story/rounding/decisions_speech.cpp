#include "ui/story/rounding/decisions_speech.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/story/wording.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::ui {
namespace {

QString ratio(const Outlook& outlook) {
    return roughly(outlook.costPerGroup());
}

QString bothSides(const Decision& decision) {
    return "C/F is " + ratio(decision.ifKept) + " with it and " + ratio(decision.ifDropped) + " without";
}

} // namespace

QString outlookText(const Outlook& outlook) {
    return "C = " + roughly(outlook.cost) + " on average and finish F = " + roughly(outlook.finished)
           + " groups, which is C/F = " + ratio(outlook) + " for each";
}

const Outlook& outlookBefore(const Iteration& iteration, int coin) {
    return coin == 0 ? *iteration.outlook : iteration.decisions[coin - 1].taken();
}

Speech speakOfDecision(const RoundingStory& story, const Step& step) {
    const Decision& decision = story.iteration(step).decisions[step.level];
    const QString before = ratio(outlookBefore(story.iteration(step), step.level));
    const QString edge = story.edgeName(decision.node);
    if (decision.overruled)
        return {QString("You ") + (decision.kept ? "keep " : "drop ") + edge
                    + ", against the rule: " + bothSides(decision) + ".",
                "Before this coin C/F was " + before
                    + ". The later coins are decided anew, but the guarantee is gone."};
    const bool isTie = sameCost(decision.ifKept.costPerGroup(), decision.ifDropped.costPerGroup());
    return {
        (decision.kept ? "Keep " : "Drop ") + edge + ": " + bothSides(decision) + ".",
        (isTie ? "In a tie, the side that finishes more wins. "
               : "C is the expected cost, and F the groups expected to finish. ")
            + ("Each is a mean of the two sides, so one side is no worse than the " + before + " before.")};
}

Speech speakOfAllDecisions(const RoundingStory& story, const Step& step) {
    const Iteration& iteration = story.iteration(step);
    const Outlook& end = iteration.decisions.back().taken();
    const auto kept = std::ranges::count_if(iteration.decisions, &Decision::kept);
    const auto rest = std::ssize(iteration.decisions) - story.decisionsShown(step.iteration);
    return {"Of " + count(std::ssize(iteration.decisions), "coin") + ", " + QString::number(kept)
                + (kept == 1 ? " keeps its edge." : " keep their edges.") + " C/F went from "
                + ratio(*iteration.outlook) + " to " + ratio(end) + ".",
            (rest > 0 ? "The other " + count(rest, "coin was", "coins were") + " decided in the same way. "
                      : QString())
                + "No chance is left: we pay " + roughly(end.cost) + " and finish "
                + count(std::llround(end.finished), "group") + "."};
}

std::vector<Question> askDecision(const RoundingStory& story, int index) {
    constexpr int mostAsked = 2;
    const Step& step = story.steps()[index];
    const Decision& decision = story.iteration(step).decisions[step.level];
    if (step.level >= mostAsked || decision.overruled || ratio(decision.ifKept) == ratio(decision.ifDropped))
        return {};
    const auto numbers = [](const Outlook& side) {
        return "C = " + qs(shortText(side.cost, 4)) + ", F = " + qs(shortText(side.finished, 4));
    };
    return {{.step = index,
             .prompt = "With " + story.edgeName(decision.node) + ", " + numbers(decision.ifKept)
                       + ". Without, " + numbers(decision.ifDropped) + ". Which side is taken?",
             .choices = {"Keep", "Drop"},
             .answer = {decision.kept ? 0 : 1},
             .answerText = decision.kept ? "Keep" : "Drop",
             .explanation = bothSides(decision) + ".",
             .hint = "The side with the smaller C/F wins, if it has F > 0."}};
}

} // namespace covsteiner::ui
