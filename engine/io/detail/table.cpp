#include "engine/io/detail/table.h"

#include "engine/io/detail/csv_cells.h"
#include "engine/io/detail/limits.h"
#include "engine/io/detail/name_index.h"
#include "engine/io/detail/text.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

constexpr std::size_t sampleRows = 200;
constexpr std::string_view delimiters = "\t;,|";

class RowScanner {
public:
    RowScanner(std::string_view text, char delimiter, int linesBefore)
        : rest_(text), delimiter_(delimiter), line_(linesBefore) {}

    /// Skips empty rows. Returns false at the end.
    bool next(Row& row) {
        for (row.cells.clear(); row.cells.empty() && !rest_.empty();) {
            row.line = ++line_;
            fault_ = nullptr;
            row.isComment = (rest_[0] == '#' || rest_[0] == '%')
                            && (rest_.size() == 1 || isBlank(rest_[1]) || rest_[1] == rest_[0]);
            if (row.isComment) {
                std::string_view comment = takeUntil(rest_, '\n').substr(1);
                RowScanner(comment, delimiter_, 0).readCells(row.cells);
            } else {
                readCells(row.cells);
            }
        }
        return !row.cells.empty();
    }

    /// What is wrong with the last row, or null.
    const char* fault() const { return fault_; }

private:
    void readCells(std::vector<std::string>& cells) {
        std::size_t filled = 0;
        for (std::size_t count = 1;; ++count) {
            std::string cell = readCell();
            if (!cell.empty() && count > maxAttributes) {
                fault_ = "This row has more than 1000 cells, which is the limit.";
            } else if (!cell.empty()) {
                cells.resize(count - 1);
                cells.push_back(std::move(cell));
                filled = count;
            }
            if (rest_.empty() || takeCharacter() == '\n')
                break;
        }
        if (delimiter_ == Table::blanks && filled > 2 && isOneOf(cells[1], {"-", "--", "->", "–", "→"}))
            cells.erase(cells.begin() + 1);
    }

    std::string readCell() {
        while (!rest_.empty() && rest_[0] != '\n' && isBlank(rest_[0])
               && (rest_[0] != '\t' || delimiter_ != '\t'))
            rest_.remove_prefix(1);
        std::string cell = rest_.starts_with('"') ? readQuoted() : "";
        const std::size_t length = std::find_if(rest_.begin(), rest_.end(),
                                                [this](char c) {
                                                    return c == '\n' || c == delimiter_
                                                           || (delimiter_ == Table::blanks && isBlank(c));
                                                })
                                   - rest_.begin();
        const std::string_view plain = rest_.substr(0, length);
        if (!cell.empty() && !trimmed(plain).empty() && fault_ == nullptr)
            fault_ = "A cell goes on after its closing quote. Is a quote missing, or one too many?";
        rest_.remove_prefix(length);
        return std::string(withoutFormulaGuard(trimmed(cell.append(plain))));
    }

    std::string readQuoted() {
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

    char takeCharacter() {
        const char c = rest_.front();
        rest_.remove_prefix(1);
        return c;
    }

    std::string_view rest_;
    char delimiter_;
    int line_;
    const char* fault_ = nullptr;
};

/// How well a delimiter splits the first rows: into two names or more, and best with a number after them.
int merit(std::string_view text, char delimiter) {
    text = text.substr(0, 1 << 16);
    RowScanner scanner(text, delimiter, 0);
    const bool hasTabs = text.find('\t') != text.npos;
    int total = 0;
    Row row;
    for (std::size_t count = 0; count < sampleRows && scanner.next(row); count += row.isComment ? 0 : 1) {
        if (row.isComment || scanner.fault() != nullptr || row.filledCount() < 2)
            continue;
        const auto holdsDelimiter = [&](std::size_t column) {
            return row[column].find_first_of(delimiters) != text.npos;
        };
        if (delimiter != Table::blanks || !(hasTabs || holdsDelimiter(0) || holdsDelimiter(1)))
            total +=
                row.size() > 2 && std::any_of(row.cells.begin() + 2, row.cells.end(), looksNumeric) ? 3 : 1;
    }
    return total;
}

char findDelimiter(std::string_view text) {
    char best = Table::blanks;
    int bestMerit = 0;
    for (const char delimiter : std::string(delimiters) + Table::blanks) {
        if (const int found = merit(text, delimiter); found > bestMerit) {
            best = delimiter;
            bestMerit = found;
        }
    }
    return best;
}

} // namespace

std::size_t Row::filledCount() const {
    return std::count_if(cells.begin(), cells.end(), [](const std::string& cell) { return !cell.empty(); });
}

Table::Table(Source& source) : source_(source), text_(source.text()) {
    std::string_view rest = text_;
    const std::string_view first = takeUntil(rest, '\n');
    if (first.size() == 5 && sameWord(first.substr(0, 4), "sep=")
        && delimiters.find(first[4]) != first.npos) { // Excel's hint.
        text_ = rest;
        linesBefore_ = 1;
        delimiter_ = first[4];
    } else {
        delimiter_ = findDelimiter(text_);
    }
    RowScanner scanner(text_, delimiter_, linesBefore_);
    for (Row row; sample_.size() < sampleRows && scanner.next(row);) {
        source_.tick();
        if (!sample_.empty() && sample_.back().isComment && row.isComment)
            sample_.pop_back(); // Only the last of a run of comments can be a header.
        sample_.push_back(row);
    }
}

void Table::forEachRow(int firstLine, const Row& header, std::size_t width,
                       const std::function<void(const Row&)>& readRow) {
    RowScanner scanner(text_, delimiter_, linesBefore_);
    Tally above;
    Tally skipped;
    for (Row row; scanner.next(row);) {
        source_.setLine(row.line);
        const auto describe = [&] { return "line " + std::to_string(row.line); };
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
        source_.remark("Skipped " + above.text("line") + " above the table.");
    if (skipped)
        source_.remark("Skipped " + skipped.text("comment or repeated header", "comments or repeated headers")
                       + ".");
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
