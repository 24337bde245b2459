#include "engine/io/detail/edge_list/edge_headings.h"

#include "engine/io/detail/import/cost_choice.h"
#include "engine/io/detail/text/text.h"

#include <algorithm>
#include <set>

namespace covsteiner::io {
namespace {

using Ends = std::pair<std::size_t, std::size_t>;

constexpr std::pair<std::string_view, std::string_view> endHeadings[] = {
    {"source", "target"},      {"from", "to"}, {"src", "dst"},   {"src", "dest"}, {"source", "destination"},
    {"origin", "destination"}, {"u", "v"},     {"tail", "head"}, {"start", "end"}};

/// Lower case, and without what headings add to the word: "From Node ID" gives "from".
std::string headingWord(std::string_view heading) {
    std::string word = lowerCase(heading.substr(0, 40));
    std::erase_if(word, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.' || c == '#'; });
    for (const std::string_view filler : {"node", "vertex", "name", "id"})
        if (const std::size_t at = word.find(filler); at != word.npos)
            word.erase(at, filler.size());
    return word;
}

std::optional<Ends> endsByWord(const Row& row) {
    std::vector<std::string> words(row.size());
    std::transform(row.cells.begin(), row.cells.end(), words.begin(), headingWord);
    for (const auto& [uWord, vWord] : endHeadings) {
        const std::size_t u = std::find(words.begin(), words.end(), uWord) - words.begin();
        const std::size_t v = std::find(words.begin(), words.end(), vWord) - words.begin();
        if (u < row.size() && v < row.size())
            return Ends{u, v};
    }
    return std::nullopt;
}

/// Neighbours that differ only in a last 1 and 2, or A and B, unless a third follows, as in a matrix, or the
/// rows below are named that way too.
std::optional<Ends> endsByStem(Rows rows) {
    const Row& row = rows.front();
    for (std::size_t u = 0; u + 1 < row.size() && rows.size() > 1; ++u) {
        if (row[u].size() < 3 || row[u].size() != row[u + 1].size())
            continue;
        const std::string_view stem = row[u].substr(0, row[u].size() - 1);
        const bool goesOn = row[u + 2].size() == row[u].size() && row[u + 2].starts_with(stem);
        if (row[u + 1].starts_with(stem) && !goesOn
            && isOneOf(std::string{row[u].back(), row[u + 1].back()}, {"12", "ab"})
            && !rows[1][u].starts_with(stem) && !rows[1][u + 1].starts_with(stem))
            return Ends{u, u + 1};
    }
    return std::nullopt;
}

/// R, and pandas when it prints, number the rows in a first column that the header lacks.
EdgeLayout layoutBelow(Rows rows, Ends ends, EdgeLayout::Basis basis, char delimiter) {
    Row header = rows.front();
    const auto isNumbered = [&](const Row& row) {
        return row.size() == header.size() + 1 && parseCount(row[0]);
    };
    const auto breaksOrder = [](const Row& a, const Row& b) { return parseCount(a[0]) >= parseCount(b[0]); };
    const Rows below = rows.subspan(1);
    const bool hasIndex =
        below.size() > 1 && std::all_of(below.begin(), below.end(), isNumbered)
        && std::adjacent_find(below.begin(), below.end(), breaksOrder) == below.end()
        && (header.hasQuotes ? below[0].hasQuotes : delimiter == blanks && below[0][0] == "0")
        && !header.isComment;
    const std::size_t shift = hasIndex ? 1 : 0;
    header.cells.insert(header.cells.begin(), shift, "");
    return {header.line + 1,
            header,
            ends.first + shift,
            ends.second + shift,
            columnNames(header, header.size()),
            basis};
}

} // namespace

std::optional<EdgeLayout> findKnownHeader(Rows rows, char delimiter) {
    std::size_t fullestAbove = 0;
    std::set<std::string_view> cellsAbove;
    for (; !rows.empty(); rows = rows.subspan(1)) {
        const Row& row = rows.front();
        const bool fits = !row.isComment || (rows.size() > 1 && rows[1].size() == row.size());
        std::optional<Ends> ends = endsByWord(row);
        if (!ends)
            ends = endsByStem(rows);
        if (ends && fits && !cellsAbove.contains(row[ends->first]) && !cellsAbove.contains(row[ends->second])
            && std::none_of(row.cells.begin(), row.cells.end(), looksNumeric)) {
            const auto [u, v] = *ends;
            if (sameWord(row[u], "source") || std::any_of(row.cells.begin(), row.cells.end(), namesCosts))
                return layoutBelow(rows, *ends, EdgeLayout::Basis::NamedEnds, delimiter);
            // Below a full row, or with ends that recur, `u,v` is just an edge.
            if (fullestAbove < row.size() && !endsRecur(rows, u, v))
                return layoutBelow(rows, *ends, EdgeLayout::Basis::LikelyEnds, delimiter);
        }
        if (!row.isComment && row.filledCount() >= 2) {
            fullestAbove = std::max(fullestAbove, row.filledCount());
            if (row.size() == rows.back().size())
                cellsAbove.insert(row.cells.begin(), row.cells.end());
        }
    }
    return std::nullopt;
}

bool endsRecur(Rows rows, std::size_t u, std::size_t v) {
    const Row& first = rows.front();
    const auto recurs = [&](std::string_view cell) {
        return !cell.empty() && (cell == first[u] || cell == first[v]);
    };
    return std::any_of(rows.begin() + 1, rows.end(), [&](const Row& row) {
        return !row.isComment && row.cells != first.cells && (recurs(row[u]) || recurs(row[v]));
    });
}

bool headEnds(std::string_view first, std::string_view second) {
    const auto has = [](std::string_view heading, std::string_view word) {
        const std::vector<std::string_view> parts = splitAt(heading, " _-.");
        return std::any_of(parts.begin(), parts.end(),
                           [&](std::string_view part) { return sameWord(part, word); });
    };
    return std::any_of(std::begin(endHeadings), std::end(endHeadings), [&](const auto& words) {
        return has(first, words.first) && has(second, words.second);
    });
}

} // namespace covsteiner::io
