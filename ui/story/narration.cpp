#include "ui/story/narration.h"

#include "engine/rounding/classes.h"
#include "ui/base/text.h"
#include "ui/story/speech.h"

#include <algorithm>

namespace covsteiner::ui {
namespace {

QString titleOf(const Storyboard& board, const Step& step) {
    switch (step.kind) {
    case StepKind::Instance:
        return "The instance";
    case StepKind::Root:
        return "Choose a root";
    case StepKind::Embedding:
        return QString("Embedding · Level %1 of %2")
            .arg(step.level + 1)
            .arg(board.trace().embedding->levels.size());
    case StepKind::WorkingTree:
        return "The working tree";
    case StepKind::Residual:
        return "What is left";
    case StepKind::Lp:
        return "Solve the LP";
    case StepKind::Classes:
        return "Sort the groups";
    case StepKind::Case:
        return "Choose the case";
    case StepKind::Scaling:
        return "Scale up";
    case StepKind::Threshold:
        return "Apply the threshold";
    case StepKind::Coins:
        return "Toss the coins";
    case StepKind::Piece:
        return "Keep the root’s piece";
    case StepKind::Update:
        return "Buy and update";
    case StepKind::MapBack:
        return "Back to the graph";
    case StepKind::Result:
        return "The result";
    case StepKind::Polish:
        return "Polished · not in the paper";
    }
    return {};
}

/// All levels of the embedding share one note.
bool isNoteOn(const StepNote& note, const Step& step) {
    return note.step == stepKey(step.kind) && note.iteration == step.iteration + 1;
}

/// Notes quote the run that the file's own settings give, and may be false of any other.
bool isTheFilesOwnRun(const Storyboard& board) {
    if (!board.hasRun())
        return true;
    const Settings& settings = board.instance().settings;
    const Trace& trace = board.trace();
    const bool usesChance =
        trace.embedding || std::ranges::any_of(trace.iterations, [](const Iteration& iteration) {
            return !iteration.coins.empty();
        });
    return board.result().method == Method::Paper
           && trace.lambda == settings.lambda.value_or(defaultLambda(board.instance()))
           && (!usesChance || board.result().seed == settings.seed.value_or(1));
}

QString teachersWords(const Storyboard& board, const Step& step, bool altered) {
    const Instance& instance = board.instance();
    QStringList parts;
    if (step.kind == StepKind::Instance && !instance.lesson.aim.empty())
        parts << "Aim: " + qs(instance.lesson.aim);
    if (!altered && isTheFilesOwnRun(board))
        parts << stepNote(instance, step);
    if (step.kind == StepKind::Result && !instance.lesson.exercise.empty())
        parts << "Try this: " + qs(instance.lesson.exercise);
    parts.removeAll(QString());
    return parts.join('\n');
}

} // namespace

QString headingOf(const Storyboard& board, const Step& step) {
    return (step.inIteration() ? QString("Iteration %1 · ").arg(step.iteration + 1) : QString())
           + titleOf(board, step);
}

Narration narrate(const Storyboard& board, const Step& step) {
    const Speech speech = step.inIteration() ? speakOfIteration(board, step) : speakOfFrame(board, step);
    Narration narration{headingOf(board, step), speech.sentence, speech.detail};
    for (int t = 0;
         board.hasRun() && t < board.trace().iterationCount() && step.hasReached(t, StepKind::Coins); ++t)
        narration.altered = narration.altered || board.trace().iterations[t].altered;
    if (narration.altered)
        narration.heading += " · altered";
    narration.note = teachersWords(board, step, narration.altered);
    return narration;
}

QString stepNote(const Instance& instance, const Step& step) {
    const auto found = std::ranges::find_if(instance.lesson.steps,
                                            [&](const StepNote& note) { return isNoteOn(note, step); });
    return found == instance.lesson.steps.end() ? QString() : qs(found->text);
}

void setStepNote(Instance& instance, const Step& step, const QString& text) {
    std::vector<StepNote>& notes = instance.lesson.steps;
    const auto found =
        std::ranges::find_if(notes, [&](const StepNote& note) { return isNoteOn(note, step); });
    if (found == notes.end() && !text.isEmpty())
        notes.push_back({std::string(stepKey(step.kind)), step.iteration + 1, text.toStdString()});
    else if (found != notes.end() && text.isEmpty())
        notes.erase(found);
    else if (found != notes.end())
        found->text = text.toStdString();
}

} // namespace covsteiner::ui
