#include "engine/io/detail/edge_list/edge_layout.h"

#include "engine/io/detail/edge_list/edge_headings.h"
#include "engine/io/detail/import/cost_choice.h"
#include "engine/io/detail/tables/python_literals.h"
#include "engine/io/detail/text/text.h"

#include <algorithm>
#include <map>

namespace covsteiner::io {
namespace {

bool startsLikeNumber(std::string_view cell) {
    return (!cell.empty() && isDigit(cell.front())) || looksNumeric(cell);
}

/// What the edges look like, judged by the later half of the rows, which is clear of titles.
struct EdgeRowShape {
    explicit EdgeRowShape(Rows all) {
        const Rows rows = all.subspan(all.size() / 2);
        std::map<std::size_t, int> widths;
        for (const Row& row : rows) {
            ++widths[row.size()];
            first = std::min(first, row.firstFilled());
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
        source.fail("This is a table of vertices, not a list of edges. Give it as the node table of a graph: "
                    "open the edges and choose Import Options, or use --nodes.");
    if (std::all_of(rows.begin(), rows.end(), [](const Row& row) {
            const bool isPair = hasAnyOf(row[0].substr(row[0].empty() ? 0 : 1), "-")
                                || (row[0].starts_with('(') && hasAnyOf(row[0], ","));
            return row.size() == 2 && isPair && !looksNumeric(row[0]) && looksNumeric(row[1]);
        }))
        source.fail(inQuotes(top[0]) + " could be one vertex or two. Write each edge as in \"a b 3\".");
}

/// For a header in words that we do not know: the ends are the first two columns that are nothing else.
EdgeLayout layoutUnder(const Row& header, const EdgeRowShape& shape) {
    std::vector<std::size_t> plain;
    for (std::size_t column = shape.first; column < header.size(); ++column)
        if (!header[column].empty() && !namesCosts(header[column])
            && !isOneOf(header[column], {"id", "edge", "#"}))
            plain.push_back(column);
    EdgeLayout layout{header.line + 1,        header, 0, 1, columnNames(header, header.size()),
                      EdgeLayout::Basis::None};
    if (plain.size() < 2 || plain[1] != plain[0] + 1)
        return layout;
    layout.u = plain[0];
    layout.v = plain[1];
    layout.basis = EdgeLayout::Basis::Position;
    if (plain.size() == 3 && plain[2] < shape.numeric.size() && shape.numeric[plain[2]])
        layout.likelyCosts = layout.names[plain[2]];
    return layout;
}

/// pandas heads nameless columns 0, 1, 2. That is an edge too, unless the rows below are of another kind.
bool isNumberedHeader(Rows rows, char delimiter) {
    const Row& top = rows.front();
    const std::size_t u = top.firstFilled();
    for (std::size_t column = u; column < top.size(); ++column)
        if (top[column] != std::to_string(column - u))
            return false;
    const Rows below = rows.subspan(1);
    const auto all = [&](const auto& test) {
        return !below.empty() && std::all_of(below.begin(), below.end(), test);
    };
    const auto hasWholeFloat = [](const Row& row) { return row.cells.back().ends_with(".0"); };
    const auto lacksZero = [&](const Row& row) { return row[u] != "0" && row[u + 1] != "0"; };
    const auto repeatsTop = [&](const Row& row) {
        return row[u] == "0" && row[u + 1] == "1" && row[u + 2] != "2";
    };
    return (top.size() == 3 && delimiter == ',' && std::any_of(below.begin(), below.end(), repeatsTop))
           || all([&](const Row& row) { return !looksNumeric(row[u]) && !looksNumeric(row[u + 1]); })
           || (u == 1 && all([](const Row& row) { return !row[0].empty(); }))
           || (top.size() == u + 3 && all([&](const Row& row) { return hasAnyOf(row[u + 2], "."); })
               && (std::any_of(below.begin(), below.end(), hasWholeFloat)
                   || (delimiter == ',' && below.size() > 2 && all(lacksZero))));
}

/// The first row stands apart above the others, has another width, and starts with a word that is no end.
bool startsWithTitle(Rows rows, const EdgeRowShape& shape) {
    const Row& top = rows.front();
    const std::size_t u = shape.first;
    const bool standsApart =
        rows.size() > 2 && rows[1].line > top.line + 1 && rows[2].line == rows[1].line + 1;
    const auto hasItAsEnd = [&](const Row& row) { return row[u] == top[u] || row[u + 1] == top[u]; };
    return standsApart && top.size() != shape.width && !looksNumeric(top[u])
           && std::none_of(rows.begin() + 1, rows.end(), hasItAsEnd);
}

EdgeLayout layoutByShape(Rows rows, char delimiter, Source& source) {
    const EdgeRowShape shape(rows);
    const std::size_t u = shape.first;
    if (const Row& top = rows.front(); top.filledCount() >= 2 && isNumberedHeader(rows, delimiter)) {
        EdgeLayout layout = layoutUnder(top, shape);
        layout.likelyCosts = layout.u + 2 < top.size() && looksNumeric(rows[1][layout.u + 2])
                                 ? layout.names[layout.u + 2]
                                 : "";
        return layout;
    }
    const Row* header = nullptr;
    for (; rows.size() > 1; rows = rows.subspan(1)) {
        const Row& row = rows.front();
        const std::size_t filled = row.filledCount();
        const bool hasCosts = row.size() > u + 2 && !isDict(row.cells.back())
                              && std::any_of(row.cells.begin(), row.cells.end(), namesCosts)
                              && std::none_of(row.cells.begin(), row.cells.end(), looksNumeric);
        if (filled >= 2)
            refuseOtherTables(rows, source);
        const bool isEdge = filled >= 2 && !hasCosts && !startsWithTitle(rows, shape)
                            && (!shape.lacksNumbers(row) || endsRecur(rows, u, u + 1)
                                || (filled > 2 && looksNumeric(row.cells.back())));
        if (isEdge || header != nullptr)
            break;
        if (filled >= 2 && (row.size() == shape.width || (hasCosts && delimiter != blanks)))
            header = &row;
    }
    if (header != nullptr)
        return layoutUnder(*header, shape);

    EdgeLayout layout{rows.front().line, {}, u, u + 1, columnNames({}, std::max(shape.width, u + 3))};
    if (delimiter == blanks
        || std::any_of(rows.begin(), rows.end(), [&](const Row& row) { return looksNumeric(row[u + 2]); }))
        layout.likelyCosts = layout.names[u + 2];
    return layout;
}

EdgeLayout recognizedLayout(const Table& table) {
    if (std::optional<EdgeLayout> layout = findKnownHeader(table.sample(), table.delimiter()))
        return *layout;
    const std::vector<Row> rows = table.sampleWithoutComments();
    if (std::all_of(rows.begin(), rows.end(), [](const Row& row) { return row.filledCount() < 2; }))
        table.source().failAt(0,
                              "There are no edges. Each row should hold two ends and, optionally, a cost.");
    return layoutByShape(rows, table.delimiter(), table.source());
}

std::optional<std::size_t> columnNamed(const std::vector<std::string>& names, const std::string& name) {
    auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
        found = std::find_if(names.begin(), names.end(),
                             [&](const std::string& other) { return sameWord(other, name); });
    return found != names.end() ? std::optional<std::size_t>(found - names.begin()) : std::nullopt;
}

/// The header is the first row with both names, if one has them.
EdgeLayout chosenLayout(const Table& table, const std::vector<std::string>& ends) {
    Source& source = table.source();
    const std::vector<Row>& rows = table.sample();
    const auto header = std::find_if(rows.begin(), rows.end(), [&](const Row& row) {
        return !parseCount(ends[0]) && columnNamed(row.cells, ends[0]) && columnNamed(row.cells, ends[1]);
    });
    const std::optional<EdgeLayout> known = findKnownHeader(rows, table.delimiter());
    EdgeLayout layout =
        header == rows.end() || (known && known->header.line == header->line)
            ? recognizedLayout(table)
            : EdgeLayout{header->line + 1, *header, 0, 1, columnNames(*header, header->size())};
    const auto column = [&](const std::string& name) -> std::size_t {
        if (const std::optional<std::size_t> found = columnNamed(layout.names, name))
            return *found;
        const int number = parseCount(name).value_or(0);
        if (number < 1 || number > std::ssize(layout.names))
            source.failAt(0, "There is no column " + inQuotes(name) + ". You could choose "
                                 + listedInQuotes(layout.names, "or") + ".");
        return number - 1;
    };
    layout.u = column(ends[0]);
    layout.v = column(ends[1]);
    if (layout.u == layout.v)
        source.failAt(0, "The two ends must be in different columns.");
    const std::size_t next = std::max(layout.u, layout.v) + 1;
    const bool costsFollow =
        layout.header.cells.empty() && next < layout.names.size() && looksNumeric(rows.back()[next]);
    if (costsFollow || layout.likelyCosts == layout.names[layout.u]
        || layout.likelyCosts == layout.names[layout.v])
        layout.likelyCosts = costsFollow ? layout.names[next] : "";
    layout.basis = EdgeLayout::Basis::NamedEnds;
    return layout;
}

} // namespace

EdgeLayout findEdgeLayout(const Table& table, const std::vector<std::string>& ends) {
    if (!ends.empty() && ends.size() != 2)
        table.source().failAt(0, "An edge has two ends, so name two columns.");
    return ends.empty() ? recognizedLayout(table) : chosenLayout(table, ends);
}

std::vector<Row> sampledEdges(const Table& table, const EdgeLayout& layout) {
    std::vector<Row> rows = table.sampleWithoutComments();
    std::erase_if(rows, [&](const Row& row) {
        return row.line < layout.firstLine || row.cells == layout.header.cells;
    });
    return rows;
}

} // namespace covsteiner::io
