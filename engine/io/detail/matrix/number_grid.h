// The rows of a file that may be a matrix, with each cell as a number.
#pragma once

#include "engine/io/detail/tables/table.h"

#include <cmath>
#include <limits>

namespace covsteiner::io {

/// What stands in for the cells that are no numbers.
inline constexpr double emptyCell = std::numeric_limits<double>::quiet_NaN();
inline constexpr double noEdgeMark = std::numeric_limits<double>::infinity(); ///< A dash, "inf" and the like.
inline constexpr double textCell = -noEdgeMark;

inline bool isEmptyCell(double cell) {
    return std::isnan(cell);
}

struct GridRow {
    int line = 0;
    std::string firstCell;
    std::vector<double> cells; ///< The first included.
    std::string firstText;     ///< Of the later cells, the first that is text.
};

/// Empty columns at the left are left out.
struct NumberGrid {
    /// Stops when there are more rows than a matrix of this width could have.
    NumberGrid(RowCursor cursor, Decimals decimals, Source& source);

    /// A matrix starts within this many rows.
    static constexpr std::size_t topRows = 8;

    std::vector<GridRow> rows;
    std::vector<Row> top; ///< The first rows as text.
    bool isWhole = true;
    std::string totalsName; ///< The heading of a last column of totals, which is left out.
};

} // namespace covsteiner::io
