#include "ui/charts/detail/scale.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::ui {
namespace {

constexpr double mostBars = 2000;
constexpr int fewCategories = 6;
constexpr double slack = 1e-9;

/// The smallest of 1, 2, 5, 10, 20 and so on, at any scale, that is at least `least`.
double roundStep(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= least * (1 - slack))
            return factor * power;
    return 10 * power;
}

std::vector<Tick> ticksEvery(double step, double low, double high) {
    const double first = std::ceil(low / step - slack);
    const int last = static_cast<int>(std::floor(high / step + slack) - first);
    const double largest = std::max({std::abs(low), std::abs(high), step});
    const int digits = std::min(15, 2 + static_cast<int>(std::log10(largest / step)));
    std::vector<Tick> ticks;
    for (int i = 0; i <= last; ++i)
        ticks.push_back({(first + i) * step, qs(shortText((first + i) * step, digits))});
    return ticks;
}

bool labelsFit(const std::vector<Tick>& ticks, double room, double textSize) {
    return std::ranges::all_of(
        ticks, [&](const Tick& tick) { return textWidth(tick.label, textSize) + 0.6 * textSize <= room; });
}

/// Every label, or every second, fifth and so on. Long ones, and all of a few, are cut short instead.
Scale categoryScale(const QStringList& categories, double length, double textSize) {
    const auto size = static_cast<int>(categories.size());
    const double slot = length / size;
    for (double step = 1;; step = roundStep(step + 1)) {
        Scale scale{-0.5, size - 0.5, {}};
        for (int i = step > 2 && step < size ? static_cast<int>(step) - 1 : 0; i < size;
             i += static_cast<int>(step))
            scale.ticks.push_back({static_cast<double>(i), categories[i]});
        const double room = std::min(step * slot, length);
        if (size > fewCategories && step < size && room < 5 * textSize
            && !labelsFit(scale.ticks, room, textSize))
            continue;
        for (Tick& tick : scale.ticks)
            tick.label = elided(tick.label, room - 0.5 * textSize, textSize);
        return scale;
    }
}

} // namespace

double barStep(const ChartData& data) {
    std::vector<double> xs;
    for (const Series& series : data.series)
        if (series.kind == Series::Kind::Bars)
            for (const QPointF& point : series.points)
                xs.push_back(point.x());
    std::ranges::sort(xs);
    xs.erase(std::unique(xs.begin(), xs.end()), xs.end());
    if (!data.categories.isEmpty() || xs.size() < 2)
        return 1;
    double step = xs.back() - xs.front();
    for (std::size_t i = 1; i < xs.size(); ++i)
        step = std::min(step, xs[i] - xs[i - 1]);
    return std::max(step, (xs.back() - xs.front()) / mostBars);
}

Scale verticalScale(const ChartData& data, double length, double textSize) {
    double low = 0;
    double high = data.yMax.value_or(0);
    for (const Series& series : data.series) {
        for (const QPointF& point : series.points) {
            low = std::min(low, point.y());
            high = std::max(high, point.y());
        }
    }
    if (high <= low)
        high = low + 1;
    const double intervals = std::clamp(length / (1.35 * textSize), 1.0, 7.0);
    const double step = std::max(roundStep((high - low) / intervals), data.wholeY ? 1.0 : 0.0);

    // The axis ends on a tick, unless that would leave much of it empty.
    const double nextTick = std::ceil(high / step - slack) * step;
    if (nextTick - high <= 0.25 * (high - low))
        high = nextTick;
    return {low, high, ticksEvery(step, low, high)};
}

Scale horizontalScale(const ChartData& data, double length, double textSize) {
    if (!data.categories.isEmpty())
        return categoryScale(data.categories, length, textSize);
    const double halfBar = barStep(data) / 2;
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    bool whole = true;
    for (const Series& series : data.series) {
        const double reach = series.kind == Series::Kind::Bars ? halfBar : 0;
        for (const QPointF& point : series.points) {
            low = std::min(low, point.x() - reach);
            high = std::max(high, point.x() + reach);
            whole = whole && point.x() == std::round(point.x());
        }
    }
    if (low > high)
        return {};
    if (high - low <= slack * std::abs(high)) {
        const double margin = std::max(1.0, 1e-3 * std::abs(high));
        low -= margin;
        high += margin;
    }
    const double span = high - low;
    double step = std::max(roundStep(span / std::clamp(length / (2 * textSize), 1.0, 14.0)), whole ? 1.0 : 0);
    while (step < span && !labelsFit(ticksEvery(step, low, high), length * step / span, textSize))
        step = roundStep(1.5 * step);
    return {low, high, ticksEvery(step, low, high)};
}

} // namespace covsteiner::ui
