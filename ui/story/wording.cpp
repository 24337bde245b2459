#include "ui/story/wording.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace covsteiner::ui {

QString roughly(double value) {
    return std::isinf(value) ? "∞" : qs(shortText(value, std::abs(value) < 1000 ? 3 : 6));
}

QString amount(double value) {
    const QString asFraction = fraction(value);
    return value < 10 && asFraction.contains('/') ? asFraction : qs(shortText(value, value < 100 ? 4 : 6));
}

QString whatIsNeeded(const Story& story, const std::vector<int>& residuals, const QString& adverb) {
    QStringList names;
    QStringList each;
    std::vector<int> needs;
    for (GroupId g = 0; g < std::ssize(residuals); ++g) {
        if (residuals[g] > 0) {
            names << story.groupName(g);
            each << names.last() + ' ' + adverb + "needs " + QString::number(residuals[g]);
            needs.push_back(residuals[g]);
        }
    }
    if (needs.empty())
        return "No group needs anything";
    const bool few = names.size() <= 3 && names.join("").size() <= 30;
    const QString subject = few || names.size() == 1 ? listed(names) : count(names.size(), "group");
    if (std::ranges::count(needs, needs[0]) == std::ssize(needs))
        return subject + ' ' + adverb + (needs.size() == 1 ? "needs " : "need ") + count(needs[0], "member")
               + (needs.size() == 1 ? "" : " each");
    return few ? listed(each)
               : subject + ' ' + adverb + "need "
                     + count(std::accumulate(needs.begin(), needs.end(), 0LL), "member") + " in all";
}

Speech speakOfInstance(const Story& story) {
    const Instance& instance = story.instance();
    if (instance.vertices.empty())
        return {"There is nothing to run yet.", "Draw a graph under Edit, open a file, or choose a lesson."};
    std::vector<int> requirements;
    for (const Group& group : instance.groups)
        requirements.push_back(group.requirement);
    const QString size = "There are " + count(instance.vertexCount(), "vertex", "vertices") + " and "
                         + count(instance.edgeCount(), "edge") + ". ";
    if (instance.groups.empty())
        return {"There are no groups yet, so there is nothing to reach.",
                size + "Make some groups under Edit."};
    return {"Find a cheap tree"
                + (instance.root ? " from the root " + story.vertexName(*instance.root) : QString()) + ". "
                + whatIsNeeded(story, requirements) + ".",
            size + "The tree must reach that many members of each group."};
}

QString againstTheOptimum(const Story& story, double cost) {
    const std::optional<double> optimum = story.optimum();
    if (optimum && sameCost(cost, *optimum))
        return "That is the optimum.";
    if (optimum)
        return "The optimum is " + amount(*optimum)
               + (*optimum > 0 ? ", so this is " + qs(shortText(cost / *optimum, 3)) + " times as dear."
                               : ".");
    QStringList known;
    if (story.result().lowerBound)
        known << "No tree can cost less than " + amount(*story.result().lowerBound) + ".";
    if (story.source().seekingOptimum)
        known << "The optimum is still being sought…";
    return known.join(' ');
}

Speech speakOfPolish(const Story& story) {
    const double before = story.result().unpolished->cost;
    const double after = story.result().solution.cost;
    return {sameCost(before, after)
                ? "Pruning and local search find nothing cheaper than " + amount(after) + "."
                : "Pruning and local search lower the cost from " + amount(before) + " to " + amount(after)
                      + ".",
            (againstTheOptimum(story, after) + " The algorithm’s own answer is one step back.").trimmed()};
}

} // namespace covsteiner::ui
