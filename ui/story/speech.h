// The two halves of narration.h: the steps inside an iteration, and those before and after the loop.
#pragma once

#include "ui/story/storyboard.h"

namespace covsteiner::ui {

struct Speech {
    QString sentence;
    QString detail;
};

Speech speakOfIteration(const Storyboard& board, const Step& step);
Speech speakOfFrame(const Storyboard& board, const Step& step);

/// "A still needs 5", "A and B still need 1 each", "12 groups still need 40 members in all".
QString whatIsNeeded(const Storyboard& board, const std::vector<int>& residuals, const QString& adverb = {});

/// A cost or an LP value: a fraction where it is a simple one below 10, else a decimal.
QString amount(double value);

} // namespace covsteiner::ui
