// Two ways to give crowded vertices about layoutSpacing of room while keeping the picture's shape.
#pragma once

#include <QPointF>

#include <vector>

namespace covsteiner::ui {

/// Pushes close pairs apart. It looks at every pair, so it is for small graphs.
std::vector<QPointF> pushedApart(std::vector<QPointF> places);

/// Moves each place towards its spot in an even spread with the same order. For graphs of any size.
std::vector<QPointF> evenedOut(std::vector<QPointF> places);

} // namespace covsteiner::ui
