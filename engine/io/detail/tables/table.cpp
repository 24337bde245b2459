#include "engine/io/detail/tables/table.h"

#include "engine/io/detail/tables/python_literals.h"
#include "engine/io/detail/tables/row_scanner.h"
#include "engine/io/detail/text/name_index.h"
#include "engine/io/detail/text/text.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

constexpr std::size_t sampleRows = 200;
constexpr std::size_t sampleCells = 200'000;
constexpr std::string_view delimiters = "\t;,|";

/// Whether a cell shows that the row was split at the wrong character, as "5;0" of `0,5;0,5` does.
bool straddlesDelimiter(std::string_view cell) {
    const std::size_t at = cell.find_first_of(";\t");
    return at != cell.npos && looksNumeric(cell.substr(0, at)) && looksNumeric(cell.substr(at + 1));
}

/// A tuple and a number with a decimal comma are whole, though they hold a comma.
bool isWholeBetweenBlanks(std::string_view cell) {
    return !hasAnyOf(cell, delimiters) || (cell.starts_with('(') && cell.ends_with(')'))
           || (cell.starts_with('{') && cell.ends_with('}')) || (looksNumeric(cell) && isDigit(cell.back()));
}

/// How much a row looks rightly split: 1 for two cells, and 3 for two neighbours with a value after them.
int splitScore(const Row& row, char delimiter) {
    if (row.filledCount() < 2 || straddlesDelimiter(row[1]))
        return 0;
    const auto isValue = [](std::string_view cell) { return looksNumeric(cell) || cell.starts_with('{'); };
    if (delimiter == blanks) {
        if (!isWholeBetweenBlanks(row[0]) || !isWholeBetweenBlanks(row[1]))
            return 0;
        return isValue(row[2]) ? 3 : row[0].starts_with('(') ? 2 : 1;
    }
    const bool neighbours = !row[row.firstFilled() + 1].empty();
    return neighbours && std::any_of(row.cells.begin() + 2, row.cells.end(), isValue) ? 3 : 1;
}

int splitScore(std::string_view text, char delimiter) {
    RowScanner scanner(text, delimiter, 0);
    const bool hasTabs = text.substr(0, 1 << 16).find('\t') != text.npos;
    int total = 0;
    Row row;
    std::size_t cells = 0;
    for (std::size_t count = 0; count < sampleRows && cells < sampleCells && scanner.next(row);
         count += row.isComment ? 0 : 1) {
        cells += row.isComment ? 0 : row.size();
        if (row.isComment || scanner.fault() != nullptr)
            continue;
        // Tabs count as blanks only in a plain list of edges. Elsewhere two in a row mark an empty cell.
        if (delimiter == blanks && hasTabs && row.size() != 3)
            return 0;
        total += splitScore(row, delimiter);
    }
    return total;
}

char findDelimiter(std::string_view text) {
    char best = blanks;
    int bestScore = 0;
    for (const char delimiter : std::string(delimiters) + blanks) {
        if (const int found = splitScore(text, delimiter); found > bestScore) {
            best = delimiter;
            bestScore = found;
        }
    }
    const std::size_t first =
        text.substr(0, 1000).find_first_of(delimiters); // A sparse matrix may have one cell a row.
    return bestScore == 0 && first != text.npos ? text[first] : best;
}

} // namespace

bool RowCursor::next(Row& row) {
    while (scanner_.next(row)) {
        source_.setLine(row.line);
        if (row.isComment)
            continue;
        if (scanner_.fault() != nullptr)
            source_.fail(scanner_.fault());
        return true;
    }
    return false;
}

Table::Table(Source& source) : source_(source), text_(source.text()) {
    if (std::optional<std::string> flattened = flattenedLiteral(text_)) {
        flattened_ = std::move(*flattened);
        text_ = flattened_;
    }
    skipPreamble();
    if (delimiter_ == blanks)
        delimiter_ = findDelimiter(text_);
    takeSample();
    if (skipTotals())
        takeSample();
}

/// A vertex may be called "sum" too. Then it has other edges, or quotes of its own, or stands in a file of
/// ours.
bool Table::skipTotals() {
    const std::size_t end = text_.find_last_not_of(std::string(delimiters) + " \n");
    const std::size_t start = end == text_.npos ? end : text_.rfind('\n', end);
    Row last;
    if (start == text_.npos || sample_.size() < 3
        || !RowScanner(text_.substr(start), delimiter_, 0).next(last) || last.isComment)
        return false;
    const Row& top = sample_.front();
    const bool isOurs = top[0] == "source" && top[2] == "weight" && last.filledCount() == 3;
    if (isOurs || (text_[start + 1] == '"' && !top.hasQuotes))
        return false;
    const std::string_view name = last[last.firstFilled()];
    const auto isValue = [](std::string_view cell) {
        return cell.empty() || looksNumeric(splitUnit(cell).number)
               || isOneOf(cell, {"cost", "cost:", "length", "weight", "distance"});
    };
    const auto hasName = [&](const Row& row) {
        return row.cells != last.cells && (row[0] == name || row[1] == name);
    };
    if (!namesTotals(name)
        || !std::all_of(last.cells.begin() + static_cast<std::ptrdiff_t>(last.firstFilled()) + 1,
                        last.cells.end(), isValue)
        || std::ranges::any_of(sample_, hasName))
        return false;
    totalsName_ = name;
    text_ = text_.substr(0, start + 1);
    return true;
}

void Table::remarkOnTotals() const {
    if (!totalsName_.empty())
        source_.remark("Left out the last row, " + inQuotes(totalsName_)
                           + ", as one of totals. If that is a vertex, put its name in quotes.",
                       Rank::Decision);
}

void Table::takeSample() {
    sample_.clear();
    RowScanner scanner(text_, delimiter_, linesBefore_);
    std::size_t cells = 0;
    for (Row row; sample_.size() < sampleRows && cells < sampleCells && scanner.next(row);) {
        source_.tick();
        if (!sample_.empty() && sample_.back().isComment && row.isComment) {
            cells -= sample_.back().size();
            sample_.pop_back(); // Only the last of a run of comments can be a header.
        }
        cells += row.size();
        sample_.push_back(row);
    }
}

void Table::skipPreamble() {
    std::string_view rest = text_;
    const std::string_view first = takeUntil(rest, '\n');
    if (first.size() == 5 && sameWord(first.substr(0, 4), "sep=")
        && delimiters.find(first[4]) != first.npos) { // Excel's hint.
        text_ = rest;
        linesBefore_ = 1;
        delimiter_ = first[4];
    } else if (first.starts_with('#') && takeUntil(rest, '\n').starts_with("# GMT ")) {
        text_ = rest;
        linesBefore_ = 2;
        hasNetworkXPreamble_ = true;
        if (const std::size_t at = rest.find_first_of("({\t;,|");
            at != rest.npos && delimiters.find(rest[at]) != rest.npos)
            delimiter_ = rest[at];
    }
}

std::vector<Row> Table::sampleWithoutComments() const {
    std::vector<Row> rows = sample_;
    std::erase_if(rows, [](const Row& row) { return row.isComment; });
    return rows;
}

void Table::forEachRow(int firstLine, const Row& header, std::size_t width,
                       const std::function<void(const Row&)>& readRow) {
    RowScanner scanner(text_, delimiter_, linesBefore_);
    Tally above;
    Tally skipped;
    for (Row row; scanner.next(row);) {
        source_.setLine(row.line);
        const auto describe = [&] {
            return "line " + std::to_string(row.line) + ", which starts " + inQuotes(row[row.firstFilled()]);
        };
        if (row.line == header.line)
            continue;
        if (row.line < firstLine) {
            above.add(describe);
            continue;
        }
        if (row.isComment || row.cells == header.cells) {
            skipped.add(describe);
            continue;
        }
        if (scanner.fault() != nullptr)
            source_.fail(scanner.fault());
        if (row.size() > width)
            source_.fail("This row has " + std::to_string(row.size()) + " cells, but the table has "
                         + std::to_string(width) + " columns. "
                         + (delimiter_ == ',' ? "A name or a number with a comma in it needs quotes."
                                              : "A name with the delimiter in it needs quotes."));
        readRow(row);
    }
    source_.setLine(0);
    if (above)
        source_.remark("Skipped " + above.text("row") + " above the table.");
    if (skipped)
        source_.remark("Skipped " + skipped.text("comment or repeated header", "comments or repeated headers")
                           + ".",
                       Rank::Detail);
}

bool namesTotals(std::string_view cell) {
    cell.remove_suffix(cell.ends_with(':') ? 1 : 0);
    return isOneOf(cell, {"total", "totals", "grand total", "total cost", "sum", "average", "mean"});
}

std::vector<std::string> columnNames(const Row& header, std::size_t width) {
    NameIndex names;
    for (std::size_t column = 0; column < width; ++column) {
        std::string name =
            header[column].empty() ? "column " + std::to_string(column + 1) : std::string(header[column]);
        while (!names.add(name).isNew)
            name += " (column " + std::to_string(column + 1) + ")";
    }
    return names.names();
}

} // namespace covsteiner::io
