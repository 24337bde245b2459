// What the table and the chart say of the runs that are compared. All of it is plain text.
#pragma once

#include "ui/charts/chart_data.h"
#include "ui/study/compare/comparison.h"

namespace covsteiner::ui {

/// "Paper, polished" or "Pin 2".
QString contenderName(const Contender& contender);

/// How the method works, in a sentence.
QString methodSummary(const SolveOptions& options);

/// The same in a few words.
QString methodGist(Method method);

/// With enough digits to tell close rivals apart.
QString costText(double cost);

/// The cost over the optimum, "1.64"; or over a lower bound, "≤ 1.64"; or "–".
QString ratioText(double cost, const Yardstick& yardstick);

/// "0.4 ms", "120 ms" or "2.0 s".
QString durationText(double seconds);

/// Such as "proven optimal", "through the embedding", "polished" and "altered".
QStringList contenderLabels(const Contender& contender);

/// What the ratios are measured against.
QString yardstickSentence(const Comparison& comparison);

/// A category for each run on the current problem, in order, with a bar once it has a result.
/// If there are more than `mostNames`, they go by their rows' numbers.
ChartData comparisonChart(const Comparison& comparison, const Theme& theme, int mostNames);

} // namespace covsteiner::ui
