// The words that every story shares.
#pragma once

#include "ui/story/story.h"

namespace covsteiner::ui {

/// A cost or an LP value: a fraction where it is a simple one below 10, else a decimal.
QString amount(double value);

/// Three digits, or six from 1,000 on: for a value whose further digits tell nothing.
QString roughly(double value);

/// "A still needs 5", "A and B still need 1 each", "12 groups still need 40 members in all".
QString whatIsNeeded(const Story& story, const std::vector<int>& residuals, const QString& adverb = {});

/// A sentence on how that cost compares with what is known of the optimum, or nothing.
QString againstTheOptimum(const Story& story, double cost);

Speech speakOfInstance(const Story& story);

/// The result must be polished.
Speech speakOfPolish(const Story& story);

} // namespace covsteiner::ui
