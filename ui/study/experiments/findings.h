// What an experiment shows, page by page: charts, and a few sentences with its numbers.
#pragma once

#include "engine/lab/experiment.h"
#include "ui/base/theme.h"
#include "ui/charts/chart_data.h"

namespace covsteiner::ui {

/// A run that a click opens.
struct RunChoice {
    std::uint64_t seed = 1;
    std::optional<double> lambda; ///< If it is not the experiment's.
};

struct Figure {
    ChartData chart;
    std::vector<RunChoice> runs; ///< By point, in any series. Empty if a click opens nothing.
};

struct Finding {
    QString caption;
    std::vector<Figure> figures; ///< Up to two. None where the question does not apply; the caption says why.
};

Finding costFinding(const Experiment& experiment, std::optional<double> optimum, const Theme& theme);
Finding iterationsFinding(const Experiment& experiment, const Theme& theme);
Finding picksFinding(const Instance& instance, const Experiment& experiment, const Theme& theme);
Finding stretchFinding(const Instance& instance, const Experiment& experiment, const Theme& theme);

/// The sweep is empty for a method that has no λ.
Finding sweepFinding(const std::vector<Experiment>& sweep, const Theme& theme);

} // namespace covsteiner::ui
