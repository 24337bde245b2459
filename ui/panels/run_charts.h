// The two charts of a run, as far as it has come by a step.
#pragma once

#include "ui/charts/chart.h"
#include "ui/story/storyboard.h"

namespace covsteiner::ui {

/// The axes leave room for the whole run, unless `hideFuture`, as they would give its length away.
ChartData residualChart(const Storyboard& board, const Step& step, const Theme& theme,
                        bool hideFuture = false);
ChartData costChart(const Storyboard& board, const Step& step, const Theme& theme, bool hideFuture = false);

} // namespace covsteiner::ui
