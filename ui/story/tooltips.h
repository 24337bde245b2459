// What a tooltip says about a part of a picture. It is plain text, and tells nothing that the step has
// not reached.
#pragma once

#include "ui/story/pictures.h"

namespace covsteiner::ui {

QString describe(const Storyboard& board, const Step& step, Pane pane, const Hit& hit);

} // namespace covsteiner::ui
