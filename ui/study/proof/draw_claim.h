// A claim's card, drawn on any surface.
#pragma once

#include "ui/panels/draw_groups.h"
#include "ui/study/proof/claim_card.h"

namespace covsteiner::ui {

struct DrawnClaim {
    double height = 0;
    std::vector<GroupSpot> spots;
};

/// Draws from the origin down, without a background. Groups' lines outside `visible` are skipped.
DrawnClaim drawClaim(Surface& surface, double width, const ClaimCard& card,
                     const std::vector<GroupStyle>& groups, const GroupPaint& paint, const QRectF& visible);

} // namespace covsteiner::ui
