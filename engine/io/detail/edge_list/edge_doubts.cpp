#include "engine/io/detail/edge_list/edge_doubts.h"

#include "engine/io/detail/edge_list/cell_sets.h"
#include "engine/io/detail/tables/python_literals.h"
#include "engine/io/detail/text/text.h"
#include "engine/model/numbers.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

/// Such as "2 7" or "b;c": the row was split at one character, and has others.
bool holdsSeveralValues(std::string_view cell) {
    const std::vector<std::string_view> parts = splitAt(cell.substr(0, 100), " \t;,");
    return parts.size() > 1 && !looksNumeric(cell) && std::all_of(parts.begin(), parts.end(), looksNumeric);
}

bool isAllNumbers(const Row& row) {
    return std::all_of(row.cells.begin(), row.cells.end(),
                       [](const std::string& cell) { return cell.empty() || looksNumeric(cell); });
}

/// The first row names the others, or zeros run down a diagonal.
bool startsLikeMatrix(Rows edges, const Row& header) {
    if (edges.size() < 2)
        return false;
    const auto isNamedAt = [&](std::size_t offset) {
        return !edges[0][0].empty() && !looksNumeric(edges[0][0]) && edges[0][0] == header[offset]
               && edges[1][0] == header[offset + 1];
    };
    const auto hasZerosAt = [&](std::size_t offset) {
        for (std::size_t i = 0; i < 3; ++i)
            if (i >= edges.size() || edges[i].size() < offset + 4 || parseNumber(edges[i][offset + i]) != 0)
                return false;
        return true;
    };
    return isNamedAt(1) || (header.size() > 2 && isNamedAt(0)) || hasZerosAt(0) || hasZerosAt(1);
}

/// A row of numbers that is shorter than most below it. One or two rows prove little.
bool startsLikeCounts(Rows edges) {
    const Row& first = edges.front();
    const auto isLonger = [&](const Row& row) {
        return row.size() > first.size() && !isDict(row.cells.back());
    };
    return edges.size() > 3 && isAllNumbers(first) && holdsForMost(edges.subspan(1), isLonger);
}

/// Such as "b:5".
bool endsWithCost(std::string_view cell) {
    const std::size_t mark = cell.find_last_of(":=");
    return mark != cell.npos && looksNumeric(trimmed(cell.substr(mark + 1)));
}

/// Such as `AB 4` and `BC 2`, as in geometry.
bool pairsLetters(Rows edges) {
    const auto isCapital = [](char c) { return c >= 'A' && c <= 'Z'; };
    return std::ranges::all_of(edges, [&](const Row& row) {
        return row.size() == 2 && row[0].size() == 2 && std::ranges::all_of(row[0], isCapital)
               && looksNumeric(row[1]);
    });
}

/// A row such as `e1 (2, 3)` was split inside its parentheses.
bool splitsParentheses(std::string_view u, std::string_view v) {
    return hasAnyOf(u, "(") && !hasAnyOf(u, ")") && v.ends_with(')') && !hasAnyOf(v, "(");
}

std::string doubtOnRows(Rows edges, const EdgeLayout& layout) {
    if (pairsLetters(edges))
        return inQuotes(edges.front()[0]) + " could be one vertex or two. Write each edge as in \"A B 3\".";
    const auto isLoop = [&](const Row& row) { return row[layout.u] == row[layout.v]; };
    const auto loops = std::count_if(edges.begin(), edges.end(), isLoop);
    if (loops >= 2 && 2 * loops >= std::ssize(edges))
        return "Half of the edges or more would be loops.";
    const auto isWhole = [&](const Row& row) {
        return parseCount(row[layout.u]) && parseCount(row[layout.v]);
    };
    const bool isNumbered = holdsForMost(edges, isWhole);
    const bool tiesCosts = holdsForMost(
        edges, [&](const Row& row) { return endsWithCost(row[layout.v]) && !endsWithCost(row[layout.u]); });
    for (const Row& row : edges) {
        const bool isCaption = row.size() == 2 && isOneOf(row[0], {"nodes", "vertices", "edges", "terminals"})
                               && parseCount(row[1]);
        if (isCaption || tiesCosts || (!row.hasQuotes && splitsParentheses(row[layout.u], row[layout.v]))
            || (isNumbered && (isFraction(row[layout.u]) || isFraction(row[layout.v]))))
            return "Line " + std::to_string(row.line) + " does not look like an edge.";
    }
    if (sameWord(layout.header[layout.u], "x1") && sameWord(layout.header[layout.v], "y1"))
        return "The header names coordinates.";
    return {};
}

std::string doubtOnEnds(Rows edges, const EdgeLayout& layout) {
    const CellSet us = valuesIn(edges, layout.u);
    const CellSet vs = valuesIn(edges, layout.v);
    const auto hasFraction = [&](const Row& row) {
        return isFraction(row[layout.u]) || isFraction(row[layout.v]);
    };
    const auto fraction = std::find_if(edges.begin(), edges.end(), hasFraction);
    if (fraction != edges.end() && holdsForMost(edges, hasFraction)
        && 2 * overlap(us, vs) < std::min(us.size(), vs.size()))
        return "The ends on line " + std::to_string(fraction->line) + " would be fractions.";
    for (const Row& row : edges)
        for (const std::string_view end : {row[layout.u], row[layout.v]})
            if (holdsSeveralValues(end) || end.ends_with(':')
                || (!row.hasQuotes && (end.starts_with('[') != end.ends_with(']'))))
                return "On line " + std::to_string(row.line) + ", " + inQuotes(end) + " would be a vertex.";
    return {};
}

std::string doubtOnShape(Rows edges, const EdgeLayout& layout) {
    if (startsLikeMatrix(edges, layout.header))
        return "It starts like a matrix, but has a row or a cell too many or too few, or one that is no "
               "number.";
    if (!layout.header.cells.empty())
        return {};
    if (startsLikeCounts(edges))
        return "Line " + std::to_string(edges.front().line) + " is shorter than the edges below it.";
    const auto [narrowest, widest] = std::minmax_element(
        edges.begin(), edges.end(), [](const Row& a, const Row& b) { return a.size() < b.size(); });
    const std::size_t most = widest->size() - layout.u;
    if (std::all_of(edges.begin(), edges.end(), isAllNumbers)
        && (most > 5 || (most > 3 && narrowest->size() < widest->size())))
        return "Line " + std::to_string(widest->line) + " has "
               + counted(static_cast<long long>(most), "number") + ", which is many for an edge.";
    return {};
}

} // namespace

Candidate judgeEdges(Rows edges, const EdgeLayout& layout) {
    const bool isBroken = std::any_of(edges.begin(), edges.end(), [&](const Row& row) {
        return row[layout.u].empty() || row[layout.v].empty() || row.size() > layout.names.size();
    });
    if (layout.basis == EdgeLayout::Basis::NamedEnds
        || (layout.basis == EdgeLayout::Basis::LikelyEnds && !isBroken))
        return {Fit::Certain};
    if (edges.empty())
        return {Fit::OnRequest};
    for (const auto findDoubt : {doubtOnShape, doubtOnEnds, doubtOnRows})
        if (std::string doubt = findDoubt(edges, layout); !doubt.empty())
            return {.fit = Fit::OnRequest, .doubt = std::move(doubt)};
    return {isBroken ? Fit::OnRequest : Fit::Plausible};
}

} // namespace covsteiner::io
