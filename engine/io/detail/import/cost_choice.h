// Which attribute of the edges is likeliest to hold the costs.
#pragma once

#include "engine/io/detail/import/draft.h"

namespace covsteiner::io {

/// Whether a column's heading speaks of costs, as "Weight" and "length (km)" do.
bool namesCosts(std::string_view heading);

/// What an attribute's values are like. Only each edge's last counts.
struct ColumnSurvey {
    const Column* column = nullptr;
    int filled = 0;
    int numbers = 0;       ///< With any unit.
    bool isNumeric = true; ///< All are numbers, with at most one unit.
    bool isZero = true;
    bool isConstant = true;
    bool isIndex = true; ///< It counts the edges.

    bool isMostlyNumbers() const { return 2 * numbers > filled; }
};

std::vector<ColumnSurvey> surveyEdgeAttributes(const Draft& draft, Source& source);

/// May be null.
const Column* likeliestCosts(const Draft& draft, const std::vector<ColumnSurvey>& surveys);

} // namespace covsteiner::io
