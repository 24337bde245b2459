#include "ui/story/moats/moat_questions.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/story/moats/round_speech.h"

#include <algorithm>
#include <numeric>

namespace covsteiner::ui {
namespace {

using Kind = MoatStep::Kind;

/// Nobody can work out the next event among more.
constexpr int mostTightEdgesAsked = 60;
constexpr std::size_t mostEdgesInAnswer = 4;

Question choiceOf(const QString& prompt, const QStringList& choices, int answer) {
    return {.prompt = prompt, .choices = choices, .answer = {answer}, .answerText = choices[answer]};
}

Question edgesOf(const Story& story, const QString& prompt, std::vector<EdgeId> answer,
                 const std::vector<EdgeId>& candidates) {
    std::ranges::sort(answer);
    Question question{.kind = Question::Kind::Edges,
                      .prompt = prompt,
                      .answer = answer,
                      .answerText = listed(edgeNames(story, answer))};
    for (const EdgeId e : candidates)
        question.candidates.push_back({e, edgeName(story, e)});
    return question;
}

std::optional<Question> aboutNextEvent(const MoatScene& scene) {
    const MoatStep& step = scene.step;
    const Instance& instance = scene.story.instance();
    if (step.last - step.first != 1 || instance.edgeCount() > mostTightEdgesAsked)
        return {};
    const Moment& moment = scene.moments[step.first];
    Question question;
    // Every other event asks for its edge, so that the kind of question does not give the kind of event away.
    if (step.ordinal % 2 == 0 && moment.neutral.empty() && moment.joined.size() == 1) {
        std::vector<EdgeId> all(instance.edges.size());
        std::iota(all.begin(), all.end(), 0);
        question = edgesOf(scene.story, "Which edge turns tight next?",
                           {scene.growth().sets[moment.joined[0]].edge}, all);
    } else {
        question =
            choiceOf("What happens next?", {"An edge turns tight", "A set turns neutral", "Both at once"},
                     moment.neutral.empty()  ? 0
                     : moment.joined.empty() ? 1
                                             : 2);
    }
    QStringList reasons{"It happens at time " + moatAmount(moment.time) + '.'};
    if (!moment.joined.empty())
        reasons << whyTight(scene, moment.joined[0]);
    if (!moment.neutral.empty())
        reasons << whyNeutral(scene, moment.neutral[0]);
    question.explanation = reasons.join(' ');
    question.hint = "An edge fills from each end that lies in an active set. A set turns neutral when its "
                    "moats add up to "
                    + moatAmount(scene.growth().prize) + " for each member.";
    // A set that is spent just as it is joined makes either answer right.
    const bool isTied = std::ranges::any_of(moment.joined, [&](int joined) {
        const std::vector<GrownSet>& sets = scene.growth().sets;
        return std::ranges::any_of(std::array{sets[joined].first, sets[joined].second}, [&](int part) {
            return !sets[part].neutral && !scene.holdsRoot(part)
                   && sameCost(sets[part].width, sets[part].potential);
        });
    });
    return isTied && question.kind == Question::Kind::Choice ? std::nullopt : std::optional(question);
}

std::optional<Question> aboutPruning(const MoatScene& scene) {
    const std::vector<EdgeId> pruned = scene.prunedEdges();
    if (pruned.empty() || pruned.size() > mostEdgesInAnswer
        || scene.story.instance().edgeCount() > mostTightEdgesAsked)
        return {};
    std::vector<EdgeId> tight = scene.growth().kept;
    tight.insert(tight.end(), pruned.begin(), pruned.end());
    std::ranges::sort(tight);
    Question question = edgesOf(scene.story, "Which tight edges does pruning remove?", pruned, tight);
    question.hint = "A set that was neutral when it was reached goes, if it hangs by one edge. So does a "
                    "vertex with no prize.";
    question.explanation = "Only neutral sets lie beyond " + question.answerText + '.';
    return question;
}

std::optional<Question> aboutTie(const MoatScene& scene) {
    if (scene.round.tie.kind != DecidingTie::Kind::Set
        || scene.story.instance().edgeCount() > mostTightEdgesAsked)
        return {};
    const int members = scene.membersAmong(scene.round.before.vertices);
    const QString name = scene.setName(scene.round.tie.set);
    return Question{.kind = Question::Kind::Number,
                    .prompt = "Suppose that " + name
                              + " had turned neutral a moment before it was joined. How many members would "
                                "this tree keep without it?",
                    .answer = {members},
                    .answerText = QString::number(members),
                    .explanation =
                        "Pruning would remove " + name + ", and then the neutral sets that only led to it.",
                    .hint = "Prune neutral sets that hang by one edge, until there are none.",
                    .most = scene.growth().members};
}

std::optional<Question> aboutBound(const MoatScene& scene) {
    if (scene.round.tree.cost == 0)
        return {};
    Question question = choiceOf("The picked tree costs " + moatAmount(scene.round.tree.cost)
                                     + ". The moats give a lower bound. What is the least that it can be?",
                                 {moatAmount(scene.round.tree.cost / 4),
                                  moatAmount(scene.round.tree.cost / 2), moatAmount(scene.round.tree.cost)},
                                 1);
    question.hint = "On average, the picked tree crosses each moat at most twice.";
    question.explanation =
        "The tree costs at most twice the bound, which here is " + moatAmount(scene.round.bound) + '.';
    return question;
}

Question aboutJoining(const MoatsStory& story) {
    double sum = 0;
    for (const GargPart& part : story.run().parts)
        sum += part.tree().cost;
    const double cost = story.run().tree.cost;
    Question question =
        choiceOf("The groups’ trees cost " + moatAmount(sum) + " in all. What does the joined tree cost?",
                 {"Less", "The same", "More"}, sameCost(sum, cost) ? 1 : 0);
    question.hint = "All the trees hold the root. Do any two share an edge, or close a cycle?";
    question.explanation = "It costs " + moatAmount(cost) + ". Joining adds no edge, so it never costs more.";
    return question;
}

std::optional<Question> aboutMoatStep(const MoatsStory& story, const MoatStep& step) {
    if (step.kind == Kind::Join)
        return story.run().parts.size() <= mostPartsTold ? std::optional(aboutJoining(story)) : std::nullopt;
    if (step.part != 0 || step.round != 0)
        return {};
    const MoatScene scene(story, step);
    return step.kind == Kind::Grow    ? aboutNextEvent(scene)
           : step.kind == Kind::Prune ? aboutPruning(scene)
           : step.kind == Kind::Tie   ? aboutTie(scene)
           : step.kind == Kind::Bound ? aboutBound(scene)
                                      : std::nullopt;
}

} // namespace

std::vector<Question> moatQuestions(const MoatsStory& story, int index) {
    if (index <= 0 || index >= story.stepCount())
        return {};
    std::optional<Question> question = aboutMoatStep(story, story.steps()[index]);
    if (!question)
        return {};
    question->step = index;
    return {*question};
}

} // namespace covsteiner::ui
