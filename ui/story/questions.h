// "Predict, then reveal": questions about a step, asked while the step before it is on show. Their
// answers come from the trace.
#pragma once

#include "ui/story/storyboard.h"

#include <QStringList>

namespace covsteiner::ui {

/// The index of a choice, or a number, alone; or edges of the working tree, ascending.
using Answer = std::vector<int>;

struct Question {
    enum class Kind { Class, Case, Edges, Residual };

    Kind kind = Kind::Class;
    int step = 0;            ///< The index of the step that reveals the answer.
    GroupId group = noGroup; ///< For Class and Residual.
    QString prompt;
    QStringList choices; ///< For Class and Case.
    Answer answer;
    QString answerText; ///< "G₂", "Case I", "r–h1 and r–h2", "5".
    QString explanation;
};

/// The questions whose answers the step at `index` reveals. There may be none.
std::vector<Question> questionsBefore(const Storyboard& board, int index);

} // namespace covsteiner::ui
