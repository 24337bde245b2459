#include "ui/story/rounding/prices_speech.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/story/wording.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::ui {
namespace {

const PriceRound& roundAt(const RoundingStory& story, const Step& step, int earlier = 0) {
    return story.iteration(step).prices->firstRounds[step.level - earlier];
}

} // namespace

QString percent(double share) {
    // A gap is a promise, so it is rounded up.
    return QString::number(std::max(0.0, std::ceil(1000 * share - 1e-6)) / 10) + " %";
}

Speech speakOfPrices(const RoundingStory& story, const Step& step) {
    if (step.level == 0)
        return {"Each group offers a price for every member that is reached.",
                "The prices take the place of the rows (4.1) and (4.2). At first a group offers the distance "
                "to its r′-th nearest member."};
    const std::vector<double>& before = roundAt(story, step, 1).groupPrices;
    const std::vector<double>& now = roundAt(story, step).groupPrices;
    int risen = 0;
    int fallen = 0;
    for (std::size_t g = 0; g < now.size(); ++g) {
        risen += now[g] > before[g] ? 1 : 0;
        fallen += now[g] < before[g] ? 1 : 0;
    }
    const QString rising = count(risen, "price rises", "prices rise");
    return {(fallen == 0  ? rising
             : risen == 0 ? count(fallen, "price falls", "prices fall")
                          : rising + ", and " + count(fallen, "falls", "fall"))
                + ".",
            "A group that got too little offers more, and one that got too much offers less. An edge that "
            "many of its members share keeps part of the price."};
}

Speech speakOfSubtree(const RoundingStory& story, const Step& step) {
    const PriceRound& round = roundAt(story, step);
    return {(round.subtree.empty()
                 ? QString("No subtree earns more than it costs, so the best is the root alone.")
                 : "The most profitable subtree earns " + roughly(round.profit) + " more than it costs."),
            "One pass up the tree finds it. The groups offer " + roughly(round.bound + round.profit)
                + " for all that they need, so no x can cost less than " + roughly(round.bound) + "."};
}

Speech speakOfAverage(const RoundingStory& /*story*/, const Step& step) {
    if (step.level == 0)
        return {"After one round, the average is that one subtree.",
                "Each edge’s value is the share of the rounds that wanted it."};
    return {
        "Average the " + count(step.level + 1, "subtree") + " so far.",
        "An edge that only some rounds want gets a fraction. That is where the LP’s fractions come from."};
}

Speech speakOfBounds(const RoundingStory& story, const Step& step) {
    const PriceRecord& record = *story.iteration(step).prices;
    const QString between = "the LP’s optimum lies between " + number(record.bound()) + " and "
                            + number(record.history.back().upper) + ".";
    return {"After " + count(record.rounds(), "round") + ", " + between,
            "The prices prove the lower bound, and the repaired average pays the upper one. "
                + (record.certified() ? "They are within " + percent(record.gap()) + ", and ε allows "
                                            + percent(record.epsilon) + "."
                                      : "The rounds ran out at a gap of " + percent(record.gap())
                                            + ", short of ε = " + percent(record.epsilon) + ".")};
}

Speech speakOfRepair(const RoundingStory& story, const Step& step) {
    const Iteration& iteration = story.iteration(step);
    return {"Repaired, the average is a fractional tree x that costs " + number(iteration.lp) + ".",
            "Each group now draws exactly r′ units of flow, so x meets (4.1) to (4.3). It is within "
                + percent(iteration.prices->gap()) + " of the optimum, and no simplex step was made."};
}

std::vector<Question> askPrice(const RoundingStory& story, int index) {
    const Step& step = story.steps()[index];
    if (step.level == 0)
        return {};
    const PriceRound& before = roundAt(story, step, 1);
    const std::vector<int>& residual = story.iteration(step).residual;
    for (GroupId g = 0; g < std::ssize(residual); ++g) {
        const double price = roundAt(story, step).groupPrices[g];
        const bool rises = price > before.groupPrices[g];
        if (residual[g] == 0 || price == before.groupPrices[g]
            || roughly(before.supplied[g]) == roughly(residual[g]))
            continue;
        return {{.step = index,
                 .group = g,
                 .prompt = "Group " + story.groupName(g) + " needs " + QString::number(residual[g])
                           + ", and round " + QString::number(step.level) + " gave it "
                           + roughly(before.supplied[g]) + ". What does its price do?",
                 .choices = {"Rise", "Fall"},
                 .answer = {rises ? 0 : 1},
                 .answerText = rises ? "Rise" : "Fall",
                 .explanation = QString("It got too ") + (rises ? "little" : "much")
                                + ", so its price goes from " + roughly(before.groupPrices[g]) + " to "
                                + roughly(price) + ".",
                 .hint = "A price moves so as to bring what a group gets towards what it needs."}};
    }
    return {};
}

} // namespace covsteiner::ui
