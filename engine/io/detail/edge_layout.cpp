#include "engine/io/detail/edge_layout.h"

#include "engine/io/detail/costs.h"
#include "engine/io/detail/text.h"

#include <algorithm>
#include <map>
#include <span>

namespace covsteiner::io {
namespace {

using Rows = std::span<const Row>;

constexpr std::size_t mostTitleRows = 20;

/// As `headingWord` gives them.
constexpr std::pair<std::string_view, std::string_view> endHeadings[] = {{"source", "target"},
                                                                         {"from", "to"},
                                                                         {"src", "dst"},
                                                                         {"src", "dest"},
                                                                         {"source", "destination"},
                                                                         {"origin", "destination"},
                                                                         {"u", "v"},
                                                                         {"tail", "head"},
                                                                         {"start", "end"},
                                                                         {"1", "2"},
                                                                         {"a", "b"}};

/// Lower case, and without the words that headings add: "From Node ID" gives "from", and "node_1" gives "1".
std::string headingWord(std::string_view heading) {
    std::string word = lowerCase(heading.substr(0, 40));
    std::erase_if(word, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.' || c == '#'; });
    const std::string whole = word;
    for (const std::string_view filler : {"node", "vertex", "name", "id"})
        if (const std::size_t at = word.find(filler); at != word.npos)
            word.erase(at, filler.size());
    return word == whole && isOneOf(word, {"a", "b"}) ? "" : word;
}

bool startsLikeNumber(std::string_view cell) {
    return (!cell.empty() && isDigit(cell.front())) || looksNumeric(cell);
}

/// Whether a later row has one of these two cells of the first row as an end. Then the first row is an edge.
bool endsRecur(Rows rows, std::size_t u, std::size_t v) {
    const Row& first = rows.front();
    const auto recurs = [&](std::string_view cell) {
        return !cell.empty() && (cell == first[u] || cell == first[v]);
    };
    return std::any_of(rows.begin() + 1, rows.end(), [&](const Row& row) {
        return !row.isComment && row.cells != first.cells && (recurs(row[u]) || recurs(row[v]));
    });
}

/// Succeeds if the first row has headings that we know for the two ends.
std::optional<EdgeLayout> layoutByHeadings(Rows rows) {
    const Row& row = rows.front();
    if (std::any_of(row.cells.begin(), row.cells.end(), looksNumeric))
        return std::nullopt;
    std::vector<std::string> words(row.size());
    std::transform(row.cells.begin(), row.cells.end(), words.begin(), headingWord);
    const bool hasCosts = std::any_of(row.cells.begin(), row.cells.end(), namesCosts);
    for (const auto& [uWord, vWord] : endHeadings) {
        const std::size_t u = std::find(words.begin(), words.end(), uWord) - words.begin();
        const std::size_t v = std::find(words.begin(), words.end(), vWord) - words.begin();
        if (u < row.size() && v < row.size() && (hasCosts || !endsRecur(rows, u, v)))
            return EdgeLayout{row.line + 1, row, u, v, columnNames(row, row.size())};
    }
    return std::nullopt;
}

std::optional<EdgeLayout> findKnownHeader(Rows rows) {
    for (std::size_t i = 0; i < std::min(rows.size(), mostTitleRows); ++i) {
        const Row& row = rows[i];
        if (row.isComment && (i + 1 == rows.size() || rows[i + 1].size() != row.size()))
            continue;
        // Below a full row, a row such as `u,v` is just another edge.
        const bool belowEdge =
            std::any_of(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(i), [&](const Row& above) {
                return !above.isComment && above.filledCount() >= row.size();
            });
        const bool plainlyHeader =
            std::any_of(row.cells.begin(), row.cells.end(),
                        [](const std::string& cell) { return namesCosts(cell) || sameWord(cell, "source"); });
        if (plainlyHeader || !belowEdge)
            if (std::optional<EdgeLayout> layout = layoutByHeadings(rows.subspan(i)))
                return layout;
    }
    return std::nullopt;
}

/// What the edges look like, judged by the later half of the rows, which is clear of titles.
struct Body {
    explicit Body(Rows all) {
        const Rows rows = all.subspan(all.size() / 2);
        std::map<std::size_t, int> widths;
        for (const Row& row : rows) {
            ++widths[row.size()];
            first = std::min<std::size_t>(
                first, std::find_if(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
                           return !cell.empty();
                       }) - row.cells.begin());
        }
        width = std::max_element(widths.begin(), widths.end(), [](auto a, auto b) {
                    return a.second < b.second;
                })->first;
        for (std::size_t column = 0; column < std::max(width, first + 3); ++column) {
            int balance = 0;
            for (const Row& row : rows)
                balance += row[column].empty() ? 0 : startsLikeNumber(row[column]) ? 1 : -1;
            numeric.push_back(balance > 0);
        }
    }

    /// Whether the row lacks numbers in all the columns where the edges have them.
    bool lacksNumbers(const Row& row) const {
        for (std::size_t column = 0; column < numeric.size(); ++column)
            if (numeric[column] && startsLikeNumber(row[column]))
                return false;
        return std::find(numeric.begin(), numeric.end(), true) != numeric.end();
    }

    std::size_t first = SIZE_MAX; ///< The first column in use.
    std::size_t width = 0;        ///< The commonest.
    std::vector<bool> numeric;    ///< By column.
};

void refuseOtherTables(Rows rows, Source& source) {
    const Row& top = rows.front();
    source.setLine(top.line);
    if (isOneOf(top[0], {"id", "node", "vertex"}) && isOneOf(top[1], {"label", "name", "group", "x"}))
        source.fail(
            "This is a table of vertices, not a list of edges. Give it as the node table of a graph.");
    bool isMatrix = top.size() > 2 && rows.size() > 2;
    for (std::size_t i = 1; i < std::min(top.size(), rows.size()); ++i)
        isMatrix = isMatrix && rows[i][0] == top[i] && (top[0].empty() || !looksNumeric(top[i]));
    if (isMatrix && std::all_of(rows[1].cells.begin() + 1, rows[1].cells.end(), [](const std::string& cell) {
            return cell.empty() || looksNumeric(cell);
        }))
        source.fail(
            "This is a matrix, not a list of edges. Write a row for each edge: its two ends and its cost.");
}

/// For a header in words that we do not know: the ends are the first two columns that are nothing else.
EdgeLayout layoutUnder(const Row& header, std::size_t first, Source& source) {
    std::vector<std::size_t> ends;
    for (std::size_t column = first; column < header.size(); ++column)
        if (!header[column].empty() && !namesCosts(header[column])
            && !isOneOf(header[column], {"id", "edge", "#"}))
            ends.push_back(column);
    source.setLine(header.line);
    if (ends.size() < 2)
        source.fail(
            "This header has no two columns for the ends of the edges. Name them \"source\" and \"target\".");
    source.remark("Took line " + std::to_string(header.line) + " as the header, with the ends under "
                  + inQuotes(header[ends[0]]) + " and " + inQuotes(header[ends[1]]) + ".");
    return {header.line + 1, header, ends[0], ends[1], columnNames(header, header.size())};
}

EdgeLayout layoutByShape(Rows rows, char delimiter, Source& source) {
    const Body body(rows);
    const std::size_t u = body.first;
    const Row* header = nullptr;
    for (; rows.size() > 1; rows = rows.subspan(1)) {
        const Row& row = rows.front();
        const bool hasCosts =
            row.size() > u + 2 && std::any_of(row.cells.begin() + 2, row.cells.end(), namesCosts);
        if (row.filledCount() >= 2) {
            refuseOtherTables(rows, source);
            if (!hasCosts && (!body.lacksNumbers(row) || endsRecur(rows, u, u + 1)))
                break;
        }
        if (header == nullptr && (hasCosts || (row.size() == body.width && row.filledCount() >= 2)))
            header = &row;
        else if (header != nullptr)
            break;
    }
    if (header != nullptr)
        return layoutUnder(*header, u, source);

    EdgeLayout layout{rows.front().line, {}, u, u + 1, columnNames({}, std::max(body.width, u + 3))};
    if (body.numeric[u + 2] || delimiter == Table::blanks)
        layout.names[u + 2] = "cost";
    source.remark("Found no header, so each row was read as two ends and then, if given, a cost.");
    return layout;
}

} // namespace

EdgeLayout findEdgeLayout(const Table& table, Source& source) {
    if (std::optional<EdgeLayout> layout = findKnownHeader(table.sample()))
        return *layout;
    std::vector<Row> rows = table.sample();
    std::erase_if(rows, [](const Row& row) { return row.isComment; });
    if (rows.empty())
        source.fail("There are no edges. Each row should hold two ends and, optionally, a cost.");
    return layoutByShape(rows, table.delimiter(), source);
}

} // namespace covsteiner::io
