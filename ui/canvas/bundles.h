// Where many edges fan out tightly from one node and would all be labelled alike, one label serves them.
#pragma once

#include "ui/canvas/placement.h"

namespace covsteiner::ui {

/// By edge: how many edges its labels stand for. That is 1 as a rule, 0 within a bundle, and the
/// bundle's size for the edge that lies the share `along` of the way through it.
std::vector<int> bundleSizes(const Picture& picture, const Placement& placement, double along);

} // namespace covsteiner::ui
