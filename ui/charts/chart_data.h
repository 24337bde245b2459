// What a chart shows, as a plain value. All of its text is plain text.
#pragma once

#include <QColor>
#include <QPointF>
#include <QStringList>

#include <optional>
#include <vector>

namespace covsteiner::ui {

struct Series {
    enum class Kind { Line, Bars, Points };

    Kind kind = Kind::Line;
    QString name;                ///< A series without a name stays out of the legend.
    QColor color;                ///< The theme's accent, if invalid.
    std::vector<QPointF> points; ///< Finite. Bars stand at evenly spaced x, where some may be missing.
    bool dashed = false;         ///< A dashed line is a reference, and has no markers.
    bool operator==(const Series&) const = default;
};

struct ChartData {
    QString title;
    QString xTitle;
    QString yTitle;
    QStringList categories; ///< If not empty, x is an index into them.
    std::vector<Series> series;
    std::optional<double> yMax; ///< The axis reaches at least this far, so that it stays put as data arrive.
    bool wholeY = false;
    bool legend = true;
    bool barValues = false; ///< Each bar has its value written above it, if there is room.
    bool operator==(const ChartData&) const = default;
};

/// One point of one series, by index.
struct ChartPoint {
    int series = 0;
    int point = 0;
    bool operator==(const ChartPoint&) const = default;
};

} // namespace covsteiner::ui
