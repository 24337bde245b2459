#include "ui/charts/detail/frame.h"

#include "ui/base/painter_surface.h"
#include "ui/base/text.h"

#include <QPainter>

#include <algorithm>

namespace covsteiner::ui {
namespace {

// In multiples of the text size.
constexpr double rowHeight = 1.35;
constexpr double swatchWidth = 1.4;
constexpr double legendGap = 0.8;
constexpr double widestBar = 6;

/// In a cramped chart the text gives way, or it would leave the data no room.
double fittedTextSize(double wanted, const QRectF& rect) {
    return std::clamp(std::min(rect.height() / 10.5, rect.width() / 19), 0.55 * wanted, wanted);
}

} // namespace

QColor seriesColor(const Series& series, const Theme& theme) {
    return series.color.isValid() ? series.color : theme.accent;
}

std::vector<ChartPoint> pointsOfInterest(const ChartData& data) {
    std::vector<ChartPoint> points;
    for (int s = 0; s < std::ssize(data.series); ++s) {
        const Series& series = data.series[s];
        for (int p = 0; p < std::ssize(series.points) && !series.dashed; ++p)
            if (series.kind != Series::Kind::Bars || series.points[p].y() != 0)
                points.push_back({s, p});
    }
    return points;
}

ChartFrame::ChartFrame(const ChartData& data, const QRectF& rect, double textSize)
    : data_(data), size_(fittedTextSize(textSize, rect)),
      inside_(rect.adjusted(size_ / 2, size_ / 4, -size_ / 2, -size_ / 5)), smallSize_(0.9 * size_),
      barStep_(barStep(data)) {
    for (int s = 0; s < std::ssize(data.series); ++s)
        if (data.series[s].kind == Series::Kind::Bars)
            barSeries_.push_back(s);

    const double row = rowHeight * smallSize_;
    plot_.setTop(layOutHeader() + (data.barValues ? 1.2 : 0.6) * size_);
    plot_.setBottom(std::max(plot_.top() + 1, inside_.bottom() - (data.xTitle.isEmpty() ? 1.1 : 2) * row));
    y_ = verticalScale(data, plot_.height(), smallSize_);
    double widest = 0;
    for (const Tick& tick : y_.ticks)
        widest = std::max(widest, textWidth(tick.label, smallSize_));
    plot_.setLeft(inside_.left() + (data.yTitle.isEmpty() ? 0 : row) + widest + 0.5 * size_);
    plot_.setRight(std::max(plot_.left() + 1, inside_.right() - 0.4 * size_));
    x_ = horizontalScale(data, plot_.width(), smallSize_);
}

/// The legend shares the title's row if it fits there. Returns the bottom of both.
double ChartFrame::layOutHeader() {
    const double row = rowHeight * size_;
    const auto widthOf = [this](const QString& text) {
        return (swatchWidth + legendGap) * size_ + textWidth(text, smallSize_);
    };
    double total = -legendGap * size_;
    for (int s = 0; s < std::ssize(data_.series) && data_.legend; ++s) {
        if (!data_.series[s].name.isEmpty()) {
            legend_.push_back({s, elided(data_.series[s].name, 0.6 * inside_.width(), smallSize_), {}});
            total += widthOf(legend_.back().text);
        }
    }
    const double belowTitle = inside_.top() + (data_.title.isEmpty() ? 0 : row);
    if (legend_.empty())
        return belowTitle;
    const bool besideTitle = textWidth(data_.title, size_, true) + size_ + total <= inside_.width();
    QPointF at = besideTitle ? QPointF(inside_.right() - total, inside_.top() + row / 2)
                             : QPointF(inside_.left(), belowTitle + row / 2);
    const double lastRow = inside_.top() + 0.25 * inside_.height();
    for (std::size_t i = 0; i < legend_.size(); ++i) {
        const double width = widthOf(legend_[i].text);
        if (i > 0 && at.x() + width - legendGap * size_ > inside_.right() + 1) {
            if (at.y() + row > lastRow) {
                legend_[i - 1] = {-1, "+" + QString::number(legend_.size() - i + 1), legend_[i - 1].at};
                legend_.resize(i);
                break;
            }
            at = {inside_.left(), at.y() + row};
        }
        legend_[i].at = at;
        at.rx() += width;
    }
    return at.y() + row / 2;
}

QPointF ChartFrame::toPage(QPointF value) const {
    return {plot_.left() + x_.share(value.x()) * plot_.width(),
            plot_.bottom() - y_.share(value.y()) * plot_.height()};
}

QPointF ChartFrame::toValue(QPointF page) const {
    return {x_.low + (page.x() - plot_.left()) / plot_.width() * (x_.high - x_.low),
            y_.low + (plot_.bottom() - page.y()) / plot_.height() * (y_.high - y_.low)};
}

double ChartFrame::barFill() const {
    return std::min(0.8, widestBar * size_ / barRoom());
}

/// The width of a step, shared out among the series.
double ChartFrame::barRoom() const {
    return plot_.width() * barStep_ / (x_.high - x_.low) / static_cast<double>(barSeries_.size());
}

QPointF ChartFrame::positionOf(ChartPoint point) const {
    QPointF at = toPage(data_.series[point.series].points[point.point]);
    const auto bar = std::ranges::find(barSeries_, point.series);
    if (bar != barSeries_.end())
        at.rx() += barFill() * barRoom() * (2 * (bar - barSeries_.begin()) + 1 - std::ssize(barSeries_)) / 2;
    return at;
}

QRectF ChartFrame::reachOf(ChartPoint point) const {
    const QPointF at = positionOf(point);
    if (data_.series[point.series].kind != Series::Kind::Bars)
        return {at - QPointF(size_, size_) * 0.7, at + QPointF(size_, size_) * 0.7};
    const double width = std::min(barRoom(), (widestBar + 1) * size_);
    return {at.x() - width / 2, plot_.top() - 3, width, plot_.height() + 6};
}

std::optional<ChartPoint> ChartFrame::pointAt(QPointF page) const {
    std::optional<ChartPoint> best;
    double nearest = HUGE_VAL;
    for (const ChartPoint point : pointsOfInterest(data_)) {
        if (!reachOf(point).contains(page))
            continue;
        const QPointF off = positionOf(point) - page;
        const bool isBar = data_.series[point.series].kind == Series::Kind::Bars;
        const double distance = isBar ? size_ + std::abs(off.x()) : std::hypot(off.x(), off.y());
        if (distance < nearest) {
            nearest = distance;
            best = point;
        }
    }
    return best;
}

void ChartFrame::drawLegend(Surface& surface, const Theme& theme) const {
    for (const LegendEntry& entry : legend_) {
        if (entry.series < 0) {
            surface.text(entry.at, entry.text, {smallSize_, theme.muted});
            continue;
        }
        const Series& series = data_.series[entry.series];
        const QColor color = seriesColor(series, theme);
        const QPointF half(0.55 * size_, 0);
        const QPointF middle = entry.at + half;
        const QPointF corner(0.38 * size_, 0.38 * size_);
        if (series.kind == Series::Kind::Bars)
            surface.box({middle - corner, middle + corner}, 2, color, {});
        else if (!series.dashed)
            surface.circle(middle, 0.27 * size_, color, {});
        if (series.kind == Series::Kind::Line)
            surface.line({middle - half, middle + half},
                         {color, size_ / 8, series.dashed ? Dash::Dashed : Dash::Solid});
        surface.text(entry.at + QPointF(swatchWidth * size_, 0), entry.text, {smallSize_, theme.ink});
    }
}

void ChartFrame::drawAxes(Surface& surface, const Theme& theme) const {
    const double row = rowHeight * smallSize_;
    for (const Tick& tick : y_.ticks) {
        const double y = toPage({0, tick.value}).y();
        surface.line({plot_.left(), y, plot_.right(), y}, {tick.value == 0 ? theme.line : theme.faint, 1});
        surface.text({plot_.left() - 0.45 * size_, y}, tick.label,
                     {smallSize_, theme.muted, false, Align::Right});
    }
    for (const Tick& tick : x_.ticks) {
        const double x = toPage({tick.value, 0}).x();
        const double middle = std::min(x, inside_.right() - textWidth(tick.label, smallSize_) / 2 + 4);
        surface.line({x, plot_.bottom(), x, plot_.bottom() + 3}, {theme.line, 1});
        surface.text({middle, plot_.bottom() + 0.68 * row}, tick.label,
                     {smallSize_, theme.muted, false, Align::Center});
    }
    surface.text({plot_.center().x(), inside_.bottom() - 0.45 * row},
                 elided(data_.xTitle, plot_.width(), smallSize_),
                 {smallSize_, theme.muted, false, Align::Center});
}

/// All of them, or none if they would collide.
void ChartFrame::drawBarValues(Surface& surface, const Theme& theme) const {
    std::vector<std::pair<QPointF, QString>> labels;
    for (const int s : barSeries_) {
        for (int p = 0; p < std::ssize(data_.series[s].points); ++p) {
            const double value = data_.series[s].points[p].y();
            if (textWidth(number(value), smallSize_, true) > barRoom() * barFill() + 2)
                return;
            if (value > 0)
                labels.emplace_back(positionOf({s, p}) - QPointF(0, 0.7 * size_), number(value));
        }
    }
    for (const auto& [at, text] : labels)
        surface.text(at, text, {smallSize_, theme.ink, true, Align::Center});
}

void ChartFrame::draw(QPainter& painter, const Theme& theme) const {
    PainterSurface surface(painter);
    surface.text(inside_.topLeft() + QPointF(0, rowHeight * size_ / 2),
                 elided(data_.title, inside_.width(), size_, true), {size_, theme.ink, true});
    drawLegend(surface, theme);
    drawAxes(surface, theme);
    if (data_.barValues)
        drawBarValues(surface, theme);

    painter.save();
    painter.translate(inside_.left() + 0.4 * smallSize_, plot_.center().y());
    painter.rotate(-90);
    PainterSurface(painter).text({}, elided(data_.yTitle, plot_.height() + size_, smallSize_),
                                 {smallSize_, theme.muted, false, Align::Center});
    painter.restore();
}

} // namespace covsteiner::ui
