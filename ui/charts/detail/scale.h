// The range of a chart's axis, and its ticks at round values.
#pragma once

#include "ui/charts/chart_data.h"

namespace covsteiner::ui {

struct Tick {
    double value = 0;
    QString label;
};

struct Scale {
    double low = 0;
    double high = 1;
    std::vector<Tick> ticks;

    double share(double value) const { return (value - low) / (high - low); }
};

/// `length` is the axis's, and `textSize` its labels'. There are as many ticks as read well.
Scale verticalScale(const ChartData& data, double length, double textSize);
Scale horizontalScale(const ChartData& data, double length, double textSize);

/// The distance in x from one bar to the next.
double barStep(const ChartData& data);

} // namespace covsteiner::ui
