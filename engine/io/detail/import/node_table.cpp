#include "engine/io/detail/import/node_table.h"

#include "engine/io/detail/tables/table.h"
#include "engine/io/detail/text/spelling.h"
#include "engine/io/detail/text/text.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

bool namesIds(std::string_view heading) {
    return isOneOf(heading, {"id", "node", "vertex", "node id", "node_id", "key", "name", "label"});
}

/// The row with a heading for the ids, or else the first of two cells or more, unless that is a vertex's.
Row findHeader(const std::vector<Row>& rows, const NameIndex& ids) {
    Row header;
    for (const Row& row : rows) {
        if (std::any_of(row.cells.begin(), row.cells.end(), namesIds)
            && (row.filledCount() > 1 || rows.back().size() == 1))
            return row;
        if (row.isComment)
            continue;
        if (findHoweverAccented(ids, row[0]))
            break;
        if (row.filledCount() > header.filledCount() && row.filledCount() > 1)
            header = row;
    }
    return header;
}

/// Of the columns that are headed as ids, and then the first: the one that names the most vertices.
std::size_t findIdColumn(const std::vector<Row>& rows, const Row& header, const NameIndex& ids) {
    std::vector<std::size_t> candidates;
    for (std::size_t column = 0; column < header.size(); ++column)
        if (namesIds(header[column]))
            candidates.push_back(column);
    candidates.push_back(0);
    const auto matches = [&](std::size_t column) {
        return std::count_if(rows.begin(), rows.end(), [&](const Row& row) {
            return findHoweverAccented(ids, row[column]).has_value();
        });
    };
    return *std::max_element(candidates.begin(), candidates.end(),
                             [&](std::size_t a, std::size_t b) { return matches(a) < matches(b); });
}

} // namespace

NodeTable readNodeTable(Draft& draft, Source& source) {
    Table table(source);
    const std::vector<Row>& sample = table.sample();
    const Row header = findHeader(sample, draft.ids);
    const std::size_t idColumn = findIdColumn(sample, header, draft.ids);
    std::size_t width = header.size();
    int firstLine = header.line + 1;
    if (header.cells.empty() && !sample.empty()) {
        width = std::max_element(sample.begin(), sample.end(), [](const Row& a, const Row& b) {
                    return a.size() < b.size();
                })->size();
        const auto first = std::find_if(sample.begin(), sample.end(), [&](const Row& row) {
            return findHoweverAccented(draft.ids, row[0]);
        });
        firstLine = first != sample.end() ? first->line : 1;
        source.remark("Found no header, so the columns after the ids are named \"column 2\" and so on.");
    }

    table.remarkOnTotals();
    NodeTable nodes{.decimals = table.decimals()};
    for (const std::string& name : columnNames(header, width))
        nodes.attributes.declare(name, source);
    const int known = draft.ids.size();
    std::vector<bool> hasRow(known);
    Tally added;
    Tally repeated;
    table.forEachRow(firstLine, header, width, [&](const Row& row) {
        if (row[idColumn].empty())
            source.fail("This row names no vertex.");
        const std::optional<VertexId> found = findHoweverAccented(draft.ids, row[idColumn]);
        const VertexId v = found ? *found : draft.vertexNamed(row[idColumn], source);
        const auto name = [&] { return inQuotes(row[idColumn]); };
        if (!found)
            added.add(name);
        else if (hasRow[v])
            repeated.add(name);
        hasRow.resize(draft.ids.size());
        hasRow[v] = true;
        for (std::size_t column = 0; column < row.size(); ++column)
            if (column != idColumn && !row[column].empty())
                nodes.attributes.set(static_cast<int>(column), v, row[column], source);
    });
    if (known > 0 && std::find(hasRow.begin(), hasRow.begin() + known, true) == hasRow.begin() + known)
        source.fail("No row names a vertex of the graph, such as " + inQuotes(draft.ids[0])
                    + ". Head the column of ids \"id\".");
    if (added)
        source.remark("Added " + added.text("vertex", "vertices") + " that the graph lacks.");
    if (repeated)
        source.remark("Merged " + repeated.text("repeated row")
                      + ". Each adds a group, and the last gives the label.");
    return nodes;
}

} // namespace covsteiner::io
