#include "engine/io/detail/edge_list/edge_doubts.h"
#include "engine/io/detail/edge_list/edge_headings.h"
#include "engine/io/detail/edge_list/edge_list.h"
#include "engine/io/detail/edge_list/end_columns.h"
#include "engine/io/detail/import/terminals.h"
#include "engine/io/detail/tables/python_literals.h"
#include "engine/io/detail/text/spelling.h"
#include "engine/io/detail/text/text.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

using Basis = EdgeLayout::Basis;

ReadChoices choicesOf(const EdgeLayout& layout, std::size_t u, std::size_t v) {
    return {.columns = layout.names, .ends = {layout.names[u], layout.names[v]}};
}

/// Never guesses between two pairs of columns, unless the headings of one settle it.
EdgeLayout withSettledEnds(EdgeLayout layout, Rows edges, const Source& source) {
    if (layout.basis != Basis::Position && layout.basis != Basis::None)
        return layout;
    const std::optional<std::size_t> other = likelierEnds(edges, layout);
    if (!other && layout.basis == Basis::Position)
        return layout;
    const std::size_t u = other.value_or(layout.u);
    if (other && headEnds(layout.header[u], layout.header[u + 1]))
        return {layout.firstLine, layout.header, u, u + 1, layout.names, Basis::LikelyEnds};
    const auto pair = [&](std::size_t first) {
        return inQuotes(layout.names[first]) + " and " + inQuotes(layout.names[first + 1]);
    };
    const std::string doubt =
        other ? "The ends of the edges could be under " + pair(layout.u) + ", or under " + pair(u) + "."
              : "This header has no two columns for the ends of the edges.";
    const auto spelled = [&](std::size_t column) {
        const bool isPlain = !layout.header[column].empty() && !hasAnyOf(layout.names[column], " ,\"'()#");
        return isPlain ? excerpt(layout.names[column]) : std::to_string(column + 1);
    };
    throw AmbiguousInput(source.name() + ": " + doubt + " Name their columns, as in --ends " + spelled(u)
                             + "," + spelled(u + 1) + ".",
                         doubt, choicesOf(layout, u, u + 1));
}

/// pandas writes a column of whole numbers as 2.0 if it once had a gap, and NumPy writes 2.000e+00.
void unifyNumerals(Draft& draft, Source& source) {
    NameIndex plain;
    std::vector<VertexId> merged;
    bool hasExponent = false;
    for (const std::string& id : draft.ids.names()) {
        if (!parseCount(id))
            return;
        merged.push_back(plain.add(plainNumeral(id)).index);
        hasExponent = hasExponent || (hasAnyOf(id, ".") && hasAnyOf(id, "e"));
    }
    if (plain.size() == draft.ids.size() && !hasExponent)
        return;
    draft.ids = std::move(plain);
    draft.instance.vertices.clear();
    for (const std::string& id : draft.ids.names())
        draft.instance.vertices.push_back({id});
    for (Edge& edge : draft.instance.edges)
        edge = {merged[edge.u], merged[edge.v], edge.cost};
    source.remark("Took the ends as whole numbers, so that 2.0 is the vertex 2.");
}

void readEdgeRow(const Row& row, const EdgeLayout& layout, Draft& draft, Source& source) {
    if (row[layout.u].empty() || row[layout.v].empty())
        source.fail("An edge needs two ends, but this row has "
                    + (row[layout.u] == row[layout.v]
                           ? "none"
                           : "only " + inQuotes(row[row[layout.u].empty() ? layout.v : layout.u]))
                    + ".");
    const VertexId u = draft.vertexNamed(row[layout.u], source);
    const EdgeId e = draft.addEdge(u, draft.vertexNamed(row[layout.v], source), source);
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (column == layout.u || column == layout.v || row[column].empty())
            continue;
        if (isDict(row[column])) {
            for (const auto& [key, value] : dictItems(row[column]))
                draft.ofEdges.set(key, e, value, source);
            continue;
        }
        const std::size_t next = column + 1;
        if (next != layout.u && next != layout.v
            && isOneOf(row[next], {"km", "m", "cm", "mm", "mi", "ft", "min"}) && looksNumeric(row[column]))
            draft.ofEdges.set(static_cast<int>(column), e, row.cells[column] + ' ' + row.cells[next], source);
        else
            draft.ofEdges.set(static_cast<int>(column), e, row[column], source);
        if (sameWord(layout.names[column], "type") && sameWord(row[column], "directed")) // As Gephi writes.
            ++draft.directedEdges;
    }
}

/// A title or a footnote can have the form of an edge. It is then the only one that touches no other.
void remarkOnStrayEdge(const Draft& draft, Source& source) {
    const std::vector<Edge>& edges = draft.instance.edges;
    std::vector<int> degree(draft.ids.size());
    for (const Edge& edge : edges) {
        ++degree[edge.u];
        ++degree[edge.v];
    }
    const auto isAlone = [&](const Edge& edge) { return degree[edge.u] == 1 && degree[edge.v] == 1; };
    if (edges.size() < 3 || std::ranges::count_if(edges, isAlone) != 1)
        return;
    for (const std::size_t e : {std::size_t{0}, edges.size() - 1})
        if (isAlone(edges[e]))
            source.remark("Line " + std::to_string(draft.edgeLines[e])
                              + " gave an edge that touches no other, from " + inQuotes(draft.ids[edges[e].u])
                              + " to " + inQuotes(draft.ids[edges[e].v])
                              + ". If it is a title or a footnote, start it with \"# \".",
                          Rank::Decision);
}

Draft readEdgeList(Table& table, const EdgeLayout& layout) {
    Source& source = table.source();
    if (layout.header.cells.empty() && layout.basis == Basis::Position)
        source.remark("Found no header, so took the first two cells of each row as the ends of an edge.");
    else if (layout.basis != Basis::NamedEnds)
        source.remark("Took line " + std::to_string(layout.header.line)
                          + " as the header, with the ends under " + inQuotes(layout.header[layout.u])
                          + " and " + inQuotes(layout.header[layout.v]) + ".",
                      layout.header[0] == "0" ? Rank::Decision : Rank::Notice);
    if (layout.header.cells.empty() && table.text().starts_with("0,1,2\n"))
        source.remark("Took line 1 as an edge. If pandas wrote it as the header, delete it.", Rank::Decision);
    Draft draft{.decimals = table.decimals(),
                .likelyCosts = layout.likelyCosts,
                .choices = choicesOf(layout, layout.u, layout.v)};
    for (const std::string& name : layout.names)
        draft.ofEdges.declare(name, source);
    bool quotesText = false; // Quotes that the header lacks say that "2.0" is a name.
    table.forEachRow(layout.firstLine, layout.header, layout.names.size(), [&](const Row& row) {
        readEdgeRow(row, layout, draft, source);
        quotesText = quotesText || (row.hasQuotes && layout.header.line > 0 && !layout.header.hasQuotes);
    });
    if (!quotesText)
        unifyNumerals(draft, source);
    remarkOnLookalikes(draft.ids, source);
    remarkOnStrayEdge(draft, source);
    if (draft.instance.edges.empty())
        source.remark("There are no edges below the header.", Rank::Decision);
    return draft;
}

bool listsVerticesFirst(const Table& table, Rows edges) {
    return parseCount(edges.front()[0]) && !looksNumeric(edges.front()[1])
           && table.text().find("\n#\n") != std::string_view::npos && parseCount(edges.back()[0]);
}

} // namespace

Candidate considerEdgeList(Table& table, const ReadOptions& options) {
    const EdgeLayout layout = findEdgeLayout(table, options.ends);
    std::vector<Row> edges = sampledEdges(table, layout);
    Candidate candidate = judgeEdges(edges, layout);
    candidate.mayNeedEnds =
        candidate.fit < Fit::Certain && (layout.basis == Basis::None || likelierEnds(edges, layout));
    if (candidate.fit == Fit::Plausible && listsVerticesFirst(table, edges))
        candidate = {.doubt = "It lists vertices above a line with a #, as the Trivial Graph Format does."};
    candidate.read = [&table, layout, edges = std::move(edges)] {
        return readEdgeList(table, withSettledEnds(layout, edges, table.source()));
    };
    return candidate;
}

} // namespace covsteiner::io
