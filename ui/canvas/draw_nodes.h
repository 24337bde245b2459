// Draws the nodes of a placed picture, each in its form, and their ornaments.
#pragma once

#include "ui/canvas/placement.h"

namespace covsteiner::ui {

/// Those that have faded. They lie under the edges that stand out, which would else seem to lead through
/// them.
void drawIdleNodes(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme);

/// All others.
void drawNodes(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme);

/// The badge with a node's tag on it.
void drawTag(Surface& surface, const QRectF& box, const QString& tag, double size, const Theme& theme);

/// The sign on a fold.
void drawPlus(Surface& surface, QPointF center, double radius, const QColor& color);

} // namespace covsteiner::ui
