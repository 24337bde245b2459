// The transport's icons. They are drawn as vectors, in the theme's ink.
#pragma once

#include <QIcon>

namespace covsteiner::ui {

enum class Glyph { First, BackAnIteration, Back, Forward, ForwardAnIteration, Last, Play, Pause };

QIcon glyphIcon(Glyph glyph);

} // namespace covsteiner::ui
