// The groups' bins and bars, drawn on any surface. `text` is the size of their text.
#pragma once

#include "ui/story/standing.h"

namespace covsteiner::ui {

/// Where a group was drawn, for pointing at it.
struct GroupSpot {
    GroupId group = noGroup;
    QRectF box;
};

struct GroupPaint {
    const Theme& theme;
    double text = 15;
    GroupId lit = noGroup;
};

double binsHeight(double text);

/// G₁, G₂ and G₃ side by side, each with its groups once they are sorted.
std::vector<GroupSpot> drawBins(Surface& surface, const QRectF& area, const Standing& standing,
                                const GroupPaint& paint);

/// The height of a heading and `rows` bars, spaced at ease or as tightly as they go.
double barsHeight(int rows, double text, bool tight = false);

/// A bar for each group: its flow in three bands while there is one, and otherwise what it has covered.
/// If the area is too low for all, the last row counts those left out. Rows outside `visible` are skipped.
std::vector<GroupSpot> drawBars(Surface& surface, const QRectF& area, const Standing& standing,
                                const GroupPaint& paint, const std::optional<QRectF>& visible = {});

/// The colour of the band that decides the class.
QColor classColor(GroupClass groupClass, const Theme& theme);

} // namespace covsteiner::ui
