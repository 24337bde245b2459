// An iteration's LP in the CPLEX LP format. Users' names appear only in comments.
#pragma once

#include "ui/story/storyboard.h"

namespace covsteiner::ui {

/// `iteration` counts from 0.
QByteArray lpFileOf(const Storyboard& board, int iteration, const Control& control = {});

} // namespace covsteiner::ui
