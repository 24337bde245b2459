// Draws a chart's series with Qt Charts, which no other file of the program includes.
#pragma once

#include "ui/charts/detail/frame.h"

#include <memory>

namespace covsteiner::ui {

class ChartPlot {
public:
    ChartPlot();
    ~ChartPlot();

    void paint(QPainter& painter, const ChartData& data, const ChartFrame& frame, const Theme& theme);

private:
    class Scene;

    std::unique_ptr<Scene> scene_;
};

} // namespace covsteiner::ui
