// The algorithm in eight lines, and the line that a step is at.
#pragma once

#include "ui/story/storyboard.h"

namespace covsteiner::ui {

struct CodeLine {
    int indent = 0;
    QString text;
};

struct Pseudocode {
    std::vector<CodeLine> lines;
    int current = -1; ///< None before the run starts, nor after it ends.
};

Pseudocode pseudocodeAt(const Storyboard& board, const Step& step);

} // namespace covsteiner::ui
