#include "ui/charts/detail/plot.h"

#include <QBarSeries>
#include <QBarSet>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegend>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

#include <algorithm>

namespace covsteiner::ui {

/// Qt Charts is given pixels, not values: its axes cannot span a range as small as our smallest costs.
/// Its series are kept and refilled, which is far quicker than making them anew.
class ChartPlot::Scene {
public:
    Scene() {
        scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
        scene_.addItem(chart_);
        chart_->legend()->hide();
        chart_->setBackgroundVisible(false);
        chart_->setMargins({});
        chart_->layout()->setContentsMargins(0, 0, 0, 0);
        for (QValueAxis* axis : {x_, barX_, y_}) {
            axis->hide();
            chart_->addAxis(axis, axis == y_ ? Qt::AlignLeft : Qt::AlignBottom);
        }

        attach(bars_, barX_);
    }

    void paint(QPainter& painter, const ChartData& data, const ChartFrame& frame, const Theme& theme) {
        // A margin keeps the markers at the plot's border whole.
        const double margin = frame.textSize() / 2;
        const QRectF area = frame.plotArea().adjusted(-margin, -margin, margin, margin);
        const QRectF own({}, area.size());
        chart_->setGeometry(own);
        chart_->setPlotArea(own);
        const double baseline = frame.toPage({}).y();
        x_->setRange(area.left(), area.right());
        y_->setRange(baseline - area.bottom(), baseline - area.top());
        fillBars(data, frame, area, theme);
        fillLines(data, frame, theme);
        chart_->layout()->activate();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setBrush(Qt::NoBrush); // Qt Charts would fill a dashed line with it.
        scene_.render(&painter, area, own, Qt::IgnoreAspectRatio);
    }

private:
    void attach(QAbstractSeries* series, QValueAxis* x) {
        chart_->addSeries(series);
        series->attachAxis(x);
        series->attachAxis(y_);
    }

    static double heightOf(QPointF value, const ChartFrame& frame) {
        return frame.toPage({}).y() - frame.toPage(value).y();
    }

    /// Qt Charts puts bars at 0, 1, 2 and so on, so they have an axis of their own.
    void fillBars(const ChartData& data, const ChartFrame& frame, const QRectF& area, const Theme& theme) {
        std::vector<const Series*> all;
        double first = HUGE_VAL;
        for (const Series& series : data.series) {
            if (series.kind != Series::Kind::Bars)
                continue;
            all.push_back(&series);
            for (const QPointF& point : series.points)
                first = std::min(first, point.x());
        }
        bars_->clear();
        if (first == HUGE_VAL)
            return;
        const double step = barStep(data);
        const auto slotOf = [&](QPointF value) { return (value.x() - first) / step; };
        QList<QBarSet*> sets;
        for (const Series* series : all) {
            QList<double> heights;
            for (const QPointF& point : series->points) {
                const int slot = qRound(slotOf(point));
                heights.resize(std::max<qsizetype>(heights.size(), slot + 1));
                const double height = heightOf(point, frame);
                heights[slot] = height > 0 ? std::max(height, 2.0) : height;
            }
            sets << new QBarSet({});
            sets.back()->append(heights);
            sets.back()->setPen(QPen(Qt::transparent, 0));
            sets.back()->setBrush(seriesColor(*series, theme));
        }
        bars_->setBarWidth(frame.barFill());
        bars_->append(sets);
        barX_->setRange(slotOf(frame.toValue(area.topLeft())), slotOf(frame.toValue(area.topRight())));
    }

    /// Points are lines without a stroke: a scatter series makes an item for each, and is slow.
    void fillLines(const ChartData& data, const ChartFrame& frame, const Theme& theme) {
        const double unit = frame.textSize();
        std::size_t used = 0;
        for (const Series& series : data.series) {
            if (series.kind == Series::Kind::Bars)
                continue;
            if (used == lines_.size())
                attach(lines_.emplace_back(new QLineSeries), x_);
            QLineSeries* line = lines_[used++];
            QList<QPointF> points;
            for (const QPointF& point : series.points)
                points << QPointF(frame.toPage(point).x(), heightOf(point, frame));
            const bool isLine = series.kind == Series::Kind::Line;
            const bool crowded = static_cast<double>(points.size()) * 0.6 * unit > frame.plotArea().width();
            const Qt::PenStyle style = !isLine ? Qt::NoPen : series.dashed ? Qt::DashLine : Qt::SolidLine;
            line->setPen({seriesColor(series, theme), unit / (series.dashed ? 8 : 6), style, Qt::RoundCap,
                          Qt::RoundJoin});
            line->setPointsVisible(!isLine || points.size() == 1 || !(series.dashed || crowded));
            line->setMarkerSize((crowded ? 0.18 : 0.28) * unit);
            line->replace(points);
        }
        for (; lines_.size() > used; lines_.pop_back()) {
            chart_->removeSeries(lines_.back());
            delete lines_.back();
        }
    }

    QGraphicsScene scene_;
    QChart* chart_ = new QChart;
    QValueAxis* x_ = new QValueAxis;
    QValueAxis* barX_ = new QValueAxis;
    QValueAxis* y_ = new QValueAxis;
    QBarSeries* bars_ = new QBarSeries;
    std::vector<QLineSeries*> lines_;
};

ChartPlot::ChartPlot() : scene_(std::make_unique<Scene>()) {}

ChartPlot::~ChartPlot() = default;

void ChartPlot::paint(QPainter& painter, const ChartData& data, const ChartFrame& frame, const Theme& theme) {
    scene_->paint(painter, data, frame, theme);
}

} // namespace covsteiner::ui
