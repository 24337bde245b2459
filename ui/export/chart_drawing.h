// A chart as a Drawing, so that it goes into every format as vectors and real text.
#pragma once

#include "ui/base/theme.h"
#include "ui/charts/chart_data.h"
#include "ui/export/drawing.h"

namespace covsteiner::ui {

/// Only on the GUI thread, as Qt Charts requires.
Drawing chartDrawing(const ChartData& data, const QRectF& area, double textSize, const Theme& theme);

} // namespace covsteiner::ui
