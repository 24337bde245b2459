// Everything round a chart's series: the title, the legend, the axes, and where a value falls. Qt Charts
// would read their text as markup, and leave a small chart no room for its data.
#pragma once

#include "ui/base/theme.h"
#include "ui/charts/detail/scale.h"

#include <QRectF>

class QPainter;

namespace covsteiner::ui {

class Surface;

QColor seriesColor(const Series& series, const Theme& theme);

/// What can be pointed at: everything but empty bars and reference lines.
std::vector<ChartPoint> pointsOfInterest(const ChartData& data);

class ChartFrame {
public:
    /// `data` must outlive the frame.
    ChartFrame(const ChartData& data, const QRectF& rect, double textSize);

    const QRectF& plotArea() const { return plot_; }
    double textSize() const { return size_; }
    QPointF toPage(QPointF value) const;
    QPointF toValue(QPointF page) const;

    /// The share of their step that the bars at one x fill together.
    double barFill() const;

    QPointF positionOf(ChartPoint point) const;

    /// Where pointing picks it. A bar has its whole column, so that a short one is easy to hit.
    QRectF reachOf(ChartPoint point) const;
    std::optional<ChartPoint> pointAt(QPointF page) const;

    void draw(QPainter& painter, const Theme& theme) const;

private:
    struct LegendEntry {
        int series = 0; ///< -1 stands for those that found no room.
        QString text;
        QPointF at;
    };

    double layOutHeader();
    double barRoom() const;
    void drawLegend(Surface& surface, const Theme& theme) const;
    void drawAxes(Surface& surface, const Theme& theme) const;
    void drawBarValues(Surface& surface, const Theme& theme) const;

    const ChartData& data_;
    double size_;
    QRectF inside_;
    double smallSize_;
    double barStep_;
    std::vector<int> barSeries_;
    std::vector<LegendEntry> legend_;
    QRectF plot_;
    Scale x_;
    Scale y_;
};

} // namespace covsteiner::ui
