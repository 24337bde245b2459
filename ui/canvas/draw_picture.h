// Draws a placed picture: cluster shading, glows, edges, nodes, pips and labels, in that order.
#pragma once

#include "ui/canvas/placement.h"

namespace covsteiner::ui {

void drawPicture(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme);

/// Fits, places and draws in one go.
void drawPicture(Surface& surface, const Picture& picture, const QRectF& area, double textSize,
                 const Theme& theme);

} // namespace covsteiner::ui
