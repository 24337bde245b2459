// Summing up one figure of an experiment's runs.
#pragma once

#include "engine/lab/experiment.h"

#include <functional>

namespace covsteiner {

/// One figure of each run, such as `valuesOf(experiment, &RunRecord::cost)`.
std::vector<double> valuesOf(const Experiment& experiment,
                             const std::function<double(const RunRecord&)>& figure);

struct Summary {
    double least = 0;
    double median = 0;
    double mean = 0;
    double most = 0;
    double deviation = 0; ///< The sample's standard deviation.
};

/// All zero for no values.
Summary summarize(std::vector<double> values);

struct HistogramBin {
    std::string label; ///< "14", or "10–19" for whole numbers, or "1.5–2", where 2 is excluded.
    int count = 0;
    int first = -1; ///< The index of the first value in it, if it has any.
};

/// Bins of equal width, ascending. Each holds a single value where that is possible; otherwise the width
/// is round. `mostBins` is at least 2.
std::vector<HistogramBin> histogram(const std::vector<double>& values, int mostBins = 24);

} // namespace covsteiner
