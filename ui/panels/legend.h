// One line under the canvas that explains what is drawn on it, and nothing else.
#pragma once

#include "ui/canvas/placement.h"
#include "ui/story/pictures.h"

namespace covsteiner::ui {

struct LegendEntry {
    enum class Sample { Edge, Cost, Value, Pip, Ring, Cluster, Fold, Region, Disc, Band, Tag };

    Sample sample = Sample::Edge;
    QString meaning;
    Look look = Look::Plain; ///< For an edge.
    GroupStyle group;        ///< For a pip or a ring; for an edge, the group whose flow it is.
    PipLook pipLook = PipLook::Open;
    Badge badge = Badge::Flow;
    QString sign;  ///< What is written on the sample.
    int shade = 0; ///< For a band.
};

struct DrawnPane {
    const Picture& picture;
    const Placement& placement;
};

/// `pictures` gives the meanings.
std::vector<LegendEntry> legendOf(const Pictures& pictures, const std::vector<DrawnPane>& panes);

} // namespace covsteiner::ui
