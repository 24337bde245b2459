// What is said and asked where the coins are decided rather than thrown.
#pragma once

#include "ui/story/rounding/rounding_story.h"

namespace covsteiner::ui {

/// "C = 12 on average and finish F = 3 groups: C/F = 4".
QString outlookText(const Outlook& outlook);

/// C and F before that coin was decided.
const Outlook& outlookBefore(const Iteration& iteration, int coin);

Speech speakOfDecision(const RoundingStory& story, const Step& step);
Speech speakOfAllDecisions(const RoundingStory& story, const Step& step);

/// Which side the coin of the step at `index` takes, unless that is too close to call or was overruled.
std::vector<Question> askDecision(const RoundingStory& story, int index);

} // namespace covsteiner::ui
