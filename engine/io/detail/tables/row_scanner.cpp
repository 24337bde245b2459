#include "engine/io/detail/tables/row_scanner.h"

#include "engine/io/detail/tables/csv_cells.h"
#include "engine/io/detail/text/decimals.h"
#include "engine/io/detail/text/limits.h"
#include "engine/io/detail/text/text.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

/// Turns `a -- b 3` and `a b = 3` into `a b 3`.
void dropEdgeSymbol(std::vector<std::string>& cells) {
    if (cells.size() > 2 && isOneOf(cells[1], {"-", "--", "->", "–", "→"}))
        cells.erase(cells.begin() + 1);
    if (cells.size() > 2 && cells[cells.size() - 2] == "=" && looksNumeric(cells.back()))
        cells.erase(cells.end() - 2);
}

/// A line that is drawn across a table, as below the header in Markdown.
bool isRule(const Row& row) {
    const auto isDashes = [](const std::string& cell) { return cell.find_first_not_of("-:+=") == cell.npos; };
    const auto isLong = [](const std::string& cell) { return cell.size() >= 3; };
    return std::all_of(row.cells.begin(), row.cells.end(), isDashes)
           && std::any_of(row.cells.begin(), row.cells.end(), isLong);
}

/// "2 # a bridge" gives "2".
std::string_view withoutRemark(std::string_view cell) {
    const std::size_t mark = cell.find(" #");
    return mark != cell.npos && looksNumeric(trimmed(cell.substr(0, mark))) ? cell.substr(0, mark) : cell;
}

} // namespace

std::size_t Row::filledCount() const {
    return std::count_if(cells.begin(), cells.end(), [](const std::string& cell) { return !cell.empty(); });
}

std::size_t Row::firstFilled() const {
    return std::find_if(cells.begin(), cells.end(), [](const std::string& cell) { return !cell.empty(); })
           - cells.begin();
}

bool startsComment(std::string_view text) {
    // `#ai,#ml` is no comment but an edge. A code fence comes along when text is copied from a README.
    return text.starts_with("```") || text.starts_with("// ")
           || ((text.starts_with('#') || text.starts_with('%'))
               && (text.size() == 1 || isBlank(text[1]) || text[1] == text[0]));
}

bool RowScanner::next(Row& row) {
    for (row.cells.clear(); row.cells.empty() && !rest_.empty();) {
        row.line = ++line_;
        fault_ = nullptr;
        row.hasQuotes = false;
        row.isComment = startsComment(rest_);
        if (row.isComment)
            RowScanner(takeUntil(rest_, '\n').substr(1), delimiter_, 0).readCells(row);
        else
            readCells(row);
        if (isRule(row))
            row.cells.clear();
    }
    return !row.cells.empty();
}

void RowScanner::readCells(Row& row) {
    std::size_t column = 0;
    do {
        std::string cell = readCell(row);
        if (!cell.empty() && column >= maxCellsInRow) {
            fault_ = "This row has more than 2000002 cells, which is the limit.";
        } else if (!cell.empty()) {
            row.cells.resize(column);
            row.cells.push_back(std::move(cell));
        }
        ++column;
    } while (!rest_.empty() && takeCharacter() != '\n');
    if (mode_ == Mode::GridWithGaps && column > 1 && column <= maxCellsInRow)
        row.cells.resize(column);
    if (delimiter_ == blanks && mode_ == Mode::Lists)
        dropEdgeSymbol(row.cells);
}

bool RowScanner::endsCell(char c) const {
    return c == '\n' || c == delimiter_ || (delimiter_ == blanks && isBlank(c));
}

/// Between blanks, a lone # could also be the second end of an edge, and #f00 a colour after the ends.
bool RowScanner::atTrailingRemark(const Row& row) const {
    if (row.isComment || !(rest_.starts_with('#') || rest_.starts_with("//")))
        return false;
    if (delimiter_ != blanks) { // The last cell, after a number.
        const std::size_t end = rest_.find_first_of(std::string{delimiter_, '\n'});
        return row.size() > 2 && startsComment(rest_) && looksNumeric(row.cells.back())
               && (end == rest_.npos || rest_[end] == '\n');
    }
    return row.size() > 2 || (startsComment(rest_) && (row.size() != 1 || looksNumeric(row[0])));
}

/// Of a Python value that starts here and is one cell: a tuple such as (0, 1), or a dict that ends the line.
std::size_t RowScanner::bracketedLength(const Row& row) const {
    if (rest_.starts_with('(')) {
        const std::size_t end = rest_.substr(0, 100).find_first_of(")\n\"");
        const bool closes = end != rest_.npos && rest_[end] == ')';
        return closes && (end + 1 == rest_.size() || endsCell(rest_[end + 1])) ? end + 1 : 0;
    }
    if (row.size() == 0 || row.size() > 4 || !(rest_.starts_with("{'") || rest_.starts_with("{\"")))
        return 0;
    const std::string_view line = trimmed(rest_.substr(0, rest_.find('\n')));
    return line.ends_with('}') ? line.size() : 0;
}

std::string RowScanner::readCell(Row& row) {
    while (!rest_.empty() && rest_[0] != '\n' && isBlank(rest_[0])
           && (rest_[0] != '\t' || delimiter_ != '\t'))
        rest_.remove_prefix(1);
    if (atTrailingRemark(row))
        rest_.remove_prefix(std::min(rest_.size(), rest_.find('\n')));
    const bool quoted = rest_.starts_with('"');
    row.hasQuotes = row.hasQuotes || quoted;
    std::string cell = quoted ? readQuoted() : "";
    const auto end = std::find_if(rest_.begin() + (quoted ? 0 : bracketedLength(row)), rest_.end(),
                                  [this](char c) { return endsCell(c); });
    std::string_view plain = rest_.substr(0, end - rest_.begin());
    if (!cell.empty() && !trimmed(plain).empty() && fault_ == nullptr)
        fault_ = "A cell goes on after its closing quote. Is a quote missing, or one too many?";
    if (const std::string_view number = withoutRemark(plain); number.size() < plain.size()) {
        plain = number;
        rest_.remove_prefix(std::min(rest_.size(), rest_.find('\n')));
    } else {
        rest_.remove_prefix(plain.size());
    }
    return std::string(withoutFormulaGuard(trimmed(cell.append(plain))));
}

std::string RowScanner::readQuoted() {
    std::string cell;
    rest_.remove_prefix(1);
    while (true) {
        if (rest_.find('"') == rest_.npos)
            fault_ = "A cell has no closing quote.";
        cell += takeUntil(rest_, '"');
        if (!rest_.starts_with('"'))
            break;
        cell += takeCharacter();
    }
    line_ += static_cast<int>(std::count(cell.begin(), cell.end(), '\n'));
    return cell;
}

char RowScanner::takeCharacter() {
    const char c = rest_.front();
    rest_.remove_prefix(1);
    return c;
}

} // namespace covsteiner::io
