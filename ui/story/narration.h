// What is said at a step, with this run's numbers. All of it is plain text.
#pragma once

#include "ui/story/storyboard.h"

namespace covsteiner::ui {

struct Narration {
    QString heading;  ///< "Iteration 1 · Sort the groups".
    QString sentence; ///< The step's one idea.
    QString detail;
    QString note;         ///< The teacher's, from the file.
    bool altered = false; ///< The user has changed a coin, at this step or before.
};

Narration narrate(const Storyboard& board, const Step& step);

/// The heading alone, which is quick.
QString headingOf(const Storyboard& board, const Step& step);

/// The teacher's note on exactly this step, as the file has it.
QString stepNote(const Instance& instance, const Step& step);

/// Sets it; an empty text removes it.
void setStepNote(Instance& instance, const Step& step, const QString& text);

} // namespace covsteiner::ui
