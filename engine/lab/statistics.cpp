#include "engine/lab/statistics.h"

#include "engine/model/numbers.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace covsteiner {
namespace {

/// Bin i starts at `start` + i · `width`.
struct Binning {
    double start = 0;
    double width = 1;
    bool singleValues = false;

    int binOf(double value) const {
        return static_cast<int>(std::floor((value - start) / width + (singleValues ? 0.5 : 1e-9)));
    }
};

/// One bin for each value, if they lie on a lattice with few enough points.
std::optional<Binning> latticeBinning(const std::vector<double>& values, int mostBins) {
    const double least = std::ranges::min(values);
    const double most = std::ranges::max(values);
    if (most - least <= 1e-12 * std::abs(most))
        return Binning{least, std::max(1.0, std::abs(most)), true};
    for (int steps = 1; steps < mostBins; ++steps) {
        const double width = (most - least) / steps;
        const auto onLattice = [&](double value) {
            return std::abs(std::remainder(value - least, width)) < 1e-9 * width;
        };
        if (std::ranges::all_of(values, onLattice))
            return Binning{least, width, true};
    }
    return std::nullopt;
}

Binning roundBinning(double least, double most, int mostBins) {
    for (double power = std::pow(10.0, std::floor(std::log10((most - least) / mostBins)));; power *= 10) {
        for (const double factor : {1, 2, 5}) {
            const double width = factor * power;
            const Binning binning{std::floor(least / width) * width, width};
            if (binning.binOf(most) < mostBins)
                return binning;
        }
    }
}

} // namespace

std::vector<double> valuesOf(const Experiment& experiment,
                             const std::function<double(const RunRecord&)>& figure) {
    std::vector<double> values(experiment.runs.size());
    std::ranges::transform(experiment.runs, values.begin(), figure);
    return values;
}

Summary summarize(std::vector<double> values) {
    if (values.empty())
        return {};
    std::ranges::sort(values);
    const std::size_t size = values.size();
    const double least = values.front();
    const double range = values.back() - least;

    // Shares of the range neither overflow nor give equal values a spread by rounding.
    const auto shareOf = [&](double value) { return range > 0 ? (value - least) / range : 0; };
    double mean = 0;
    for (const double value : values)
        mean += shareOf(value);
    mean /= static_cast<double>(size);
    double squares = 0;
    for (const double value : values)
        squares += (shareOf(value) - mean) * (shareOf(value) - mean);
    return {least, std::midpoint(values[(size - 1) / 2], values[size / 2]), least + mean * range,
            values.back(), size > 1 ? range * std::sqrt(squares / static_cast<double>(size - 1)) : 0};
}

std::vector<HistogramBin> histogram(const std::vector<double>& values, int mostBins) {
    if (values.empty())
        return {};
    const auto [least, most] = std::ranges::minmax(values);
    const std::optional<Binning> lattice = latticeBinning(values, mostBins);
    const Binning binning = lattice ? *lattice : roundBinning(least, most, mostBins);
    const bool whole = std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
    const int digits = 3 + static_cast<int>(std::log10(std::max(1.0, std::abs(most) / binning.width)));

    std::vector<HistogramBin> bins(binning.binOf(most) + 1);
    for (int i = 0; i < std::ssize(bins); ++i) {
        const double low = binning.start + i * binning.width;
        bins[i].label = shortText(low, std::max(4, digits));
        if (!binning.singleValues)
            bins[i].label += "–" + shortText(low + binning.width - (whole ? 1 : 0), digits);
    }
    for (int i = 0; i < std::ssize(values); ++i) {
        HistogramBin& bin = bins[std::max(0, binning.binOf(values[i]))];
        if (bin.count++ == 0)
            bin.first = i;
    }
    return bins;
}

} // namespace covsteiner
