#include "engine/io/detail/matrix/number_grid.h"

#include "engine/io/detail/text/limits.h"
#include "engine/io/detail/text/text.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

double cellValue(std::string_view cell, const NumberStyle& style) {
    if (cell.empty())
        return emptyCell;
    if (const std::optional<double> number = style.parse(cell))
        return *number;
    if (isOneOf(cell, {"true", "false"}))
        return sameWord(cell, "true") ? 1 : 0;
    return isOneOf(cell, {"-", "--",  "---", "–",   "—",    "−",    "inf",  "+inf", "infinity", "∞", "oo",
                          "x", "nan", "na",  "n/a", "#n/a", "none", "null", ".",    "_",        "*", "/"})
               ? noEdgeMark
               : textCell;
}

std::vector<Row> firstRows(RowCursor cursor) {
    std::vector<Row> rows;
    std::size_t cells = 0;
    for (Row row; rows.size() < 200 && cells < maxCellsInRow && cursor.next(row); cells += row.size())
        rows.push_back(row);
    return rows;
}

} // namespace

NumberGrid::NumberGrid(RowCursor cursor, Decimals decimals, Source& source) {
    const std::vector<Row> sample = firstRows(cursor);
    std::size_t margin = maxCellsInRow;
    std::size_t width = 0;
    std::vector<std::string_view> sampleCells;
    for (const Row& row : sample) {
        margin = std::min(margin, row.cells.back().empty() ? 0 : row.firstFilled());
        width = std::max(width, row.size());
        sampleCells.insert(sampleCells.end(), row.cells.begin(), row.cells.end());
    }
    const NumberStyle style(sampleCells, decimals);
    const auto headsTotals = [&](const Row& row) {
        const auto isItsRow = [&](const Row& other) { return other[margin] == row.cells.back(); };
        return row.size() > margin + 2 && namesTotals(row.cells.back())
               && std::ranges::none_of(sample, isItsRow);
    };
    const Rows first = Rows(sample).first(std::min(sample.size(), topRows));
    const auto header = std::ranges::find_if(first, headsTotals);
    if (header != first.end())
        totalsName = header->cells.back();
    std::size_t cellCount = 0;
    for (Row row; cursor.next(row);) {
        if (header != first.end() && row.line >= header->line && row.size() >= header->size())
            row.cells.pop_back();
        width = std::max(width, row.size());
        // A matrix that is wrapped into short lines has more rows, but no more than its count allows.
        const std::size_t count =
            rows.empty() || rows[0].cells.size() != 1 ? 0 : parseCount(rows[0].firstCell).value_or(0);
        if (row.firstFilled() < margin || (rows.size() > width + topRows && cellCount > count * count + 1)) {
            isWhole = false;
            return;
        }
        source.checkLimit(cellCount += row.size(), maxValues, "cells");
        row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<std::ptrdiff_t>(margin));
        GridRow& numbers = rows.emplace_back(GridRow{row.line, row.cells.front()});
        numbers.cells.reserve(row.size());
        for (const std::string& cell : row.cells) {
            source.tick();
            numbers.cells.push_back(cellValue(cell, style));
            if (numbers.cells.back() == textCell && numbers.cells.size() > 1 && numbers.firstText.empty())
                numbers.firstText = cell;
        }
        if (top.size() < topRows)
            top.push_back(row);
    }
}

} // namespace covsteiner::io
