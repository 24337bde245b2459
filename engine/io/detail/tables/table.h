// Delimited text as rows of cells. The delimiter is found by trying each on the first rows.
#pragma once

#include "engine/io/detail/tables/row_scanner.h"
#include "engine/io/detail/text/decimals.h"
#include "engine/io/detail/text/source.h"

namespace covsteiner::io {

/// Walks over the rows that are not comments, and keeps the source's line.
class RowCursor {
public:
    RowCursor(RowScanner scanner, Source& source) : scanner_(scanner), source_(source) {}

    /// Returns false at the end. Fails on a row that is not well formed.
    bool next(Row& row);

private:
    RowScanner scanner_;
    Source& source_;
};

class Table {
public:
    explicit Table(Source& source);
    Table(const Table&) = delete;
    Table& operator=(const Table&) = delete;

    Source& source() const { return source_; }
    char delimiter() const { return delimiter_; }
    Decimals decimals() const { return delimiter_ == ';' ? Decimals::Comma : Decimals::Point; }

    /// Without a preamble, which has `linesBefore` lines, and without a last row of totals.
    std::string_view text() const { return text_; }
    int linesBefore() const { return linesBefore_; }

    /// Whether it had the preamble that NetworkX gives to adjacency lists.
    bool hasNetworkXPreamble() const { return hasNetworkXPreamble_; }

    /// The first rows that are not empty, from which readers work out the layout.
    const std::vector<Row>& sample() const { return sample_; }
    std::vector<Row> sampleWithoutComments() const;

    RowCursor rows() const { return rows(delimiter_); }
    RowCursor rows(char delimiter, RowScanner::Mode mode = RowScanner::Mode::Lists) const {
        return {RowScanner(text_, delimiter, linesBefore_, mode), source_};
    }

    /// Calls `readRow` for each row from `firstLine` on, but for empty rows, comments and repeats of
    /// `header`. Fails on a row with more than `width` cells.
    void forEachRow(int firstLine, const Row& header, std::size_t width,
                    const std::function<void(const Row&)>& readRow);

    /// For whoever reads the table, to say what is left out of `text`.
    void remarkOnTotals() const;

private:
    void skipPreamble();
    void takeSample();
    bool skipTotals();

    Source& source_;
    std::string flattened_; ///< The text, if the file is a Python literal.
    std::string_view text_;
    bool hasNetworkXPreamble_ = false;
    int linesBefore_ = 0;
    char delimiter_ = blanks;
    std::vector<Row> sample_;
    std::string totalsName_; ///< The first cell of that row, if there is one.
};

/// Such as "Total" or "Average:".
bool namesTotals(std::string_view cell);

/// A distinct name for each of `width` columns: its heading, or else "column 3".
std::vector<std::string> columnNames(const Row& header, std::size_t width);

} // namespace covsteiner::io
