#include "engine/io/detail/points/point_layout.h"

#include "engine/io/detail/import/cost_choice.h"
#include "engine/io/detail/points/as_edges.h"
#include "engine/io/detail/text/text.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace covsteiner::io {
namespace {

/// The column whose heading is one of the words, perhaps with a unit or a word such as "coordinate".
std::optional<std::size_t> columnHeaded(const Row& row, std::initializer_list<std::string_view> wanted) {
    for (const std::string_view word : wanted) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string heading =
                lowerCase(row[column].substr(0, std::min<std::size_t>(40, row[column].find_first_of("(["))));
            std::vector<std::string_view> parts = splitAt(heading, " _-.#");
            std::erase_if(parts, [](std::string_view part) {
                return isOneOf(part,
                               {"coord", "coordinate", "pos", "position", "deg", "km", "m", "stop", "point"});
            });
            if (parts.size() == 1 && (parts[0] == word || parts[0] == std::string(word) + "coord"))
                return column;
        }
    }
    return std::nullopt;
}

bool isNumberColumn(Rows rows, std::size_t column) {
    const auto numbers =
        std::count_if(rows.begin(), rows.end(), [&](const Row& row) { return looksNumeric(row[column]); });
    return numbers > 0 && 4 * numbers >= 3 * std::ssize(rows);
}

bool isDistinct(Rows rows, std::size_t column) {
    NameIndex names;
    return std::all_of(rows.begin(), rows.end(),
                       [&](const Row& row) { return !row[column].empty() && names.add(row[column]).isNew; });
}

bool countsUp(Rows rows, std::size_t column) {
    const int first = parseCount(rows.front()[column]).value_or(2);
    int next = std::min(first, 1);
    return std::all_of(rows.begin(), rows.end(),
                       [&](const Row& row) { return parseCount(row[column]) == next++; });
}

std::optional<PointLayout> layoutUnderAxes(const Row& header, Rows below) {
    const auto longitude = columnHeaded(header, {"longitude", "lon", "lng", "long"});
    const auto latitude = columnHeaded(header, {"latitude", "lat"});
    const auto x = columnHeaded(header, {"x", "easting", "east"});
    const auto y = columnHeaded(header, {"y", "northing", "north"});
    const bool inDegrees = longitude && latitude && !(x && y);
    const auto across = inDegrees ? longitude : x;
    const auto down = inDegrees ? latitude : y;
    const auto isPlaced = [&](const Row& row) {
        return std::ranges::all_of(std::array{across, down}, [&](std::optional<std::size_t> column) {
            const std::string_view cell = row[column.value_or(0)];
            return inDegrees
                       ? !cell.empty() && (isDigit(cell.front()) || looksNumeric(withoutBearing(cell).number))
                       : looksNumeric(cell);
        });
    };
    if (!across || !down || below.empty()
        || 2 * std::count_if(below.begin(), below.end(), isPlaced) < std::ssize(below))
        return std::nullopt;
    PointLayout layout{Fit::Certain, header.line + 1, header, header.size(), *across, *down};
    layout.z = inDegrees ? std::nullopt : columnHeaded(header, {"z"});
    layout.id = columnHeaded(header, {"id", "node", "vertex", "name", "label", "city"});
    for (std::size_t column = 0; column < header.size() && !layout.id; ++column)
        if (column != layout.x && column != layout.y && column != layout.z && isDistinct(below, column)
            && (!isNumberColumn(below, column) || (column == 0 && countsUp(below, 0))))
            layout.id = column;
    layout.namesAxes = true;
    layout.isInDegrees = inDegrees;
    const auto isWhole = [&](const Row& row) {
        return parseCount(row[layout.x]) && parseCount(row[layout.y]);
    };
    // The ends of edges are sometimes headed x and y too, and then a cost stands beside them.
    if (!inDegrees && !layout.id && std::all_of(below.begin(), below.end(), isWhole)
        && (layout.z || std::any_of(header.cells.begin(), header.cells.end(), namesCosts)))
        layout.fit = Fit::Doubtful;
    return layout;
}

/// Unnamed numbers are points where they would make a senseless graph.
Fit fitOfUnnamed(const AsEdges& graph, bool startsWithId, bool idsAreWords) {
    if (graph.hasFractions)
        return graph.pieces > 1 || graph.loops > 0 || startsWithId ? Fit::Plausible : Fit::OnRequest;
    const bool fallsApart = startsWithId
                                ? graph.pieces > 1 && (idsAreWords || !graph.isDense)
                                : !graph.isDense && graph.isSparse && (graph.pieces > 2 || graph.isDust);
    const bool isLoopy = graph.loops >= 2 && 8 * graph.loops >= graph.rows;
    return graph.rows >= 3 && (fallsApart || isLoopy) ? Fit::Doubtful : Fit::OnRequest;
}

void judgeDegrees(PointLayout& layout, Rows rows, Decimals decimals) {
    layout.mayBeDegrees = true;
    const NumberStyle style({}, decimals);
    for (const Row& row : rows) {
        const double latitude = std::abs(style.parse(row[layout.x]).value_or(0));
        const double longitude = std::abs(style.parse(row[layout.y]).value_or(0));
        layout.mayBeDegrees = layout.mayBeDegrees && latitude <= 90 && longitude <= 180;
        const bool isFine = std::abs(10 * latitude - std::round(10 * latitude)) > 1e-6;
        layout.looksLikeDegrees = layout.looksLikeDegrees || (isFine && latitude + longitude > 20);
    }
}

/// It heads nameless columns 0 and 1, and writes every float with a point.
bool isPandasHeader(Rows rows) {
    const std::vector<std::string>& top = rows.front().cells;
    const auto isFloats = [](const Row& row) { return hasAnyOf(row[0], ".") && hasAnyOf(row[1], "."); };
    return rows.size() > 1
           && (top == std::vector<std::string>{"", "0", "1"}
               || (top == std::vector<std::string>{"0", "1"}
                   && std::all_of(rows.begin() + 1, rows.end(), isFloats)));
}

PointLayout layoutByNumbers(const Table& table, Rows rows) {
    const std::size_t width = rows.back().size();
    PointLayout layout{.width = width};
    if (isPandasHeader(rows)) {
        layout.header = rows.front();
        rows = rows.subspan(1);
    }
    bool isCounted = false;
    for (; rows.size() > 1; rows = rows.subspan(1)) { // Titles, a header, or a count.
        const Row& row = rows.front();
        const bool hasNumber = std::any_of(row.cells.begin(), row.cells.end(), looksNumeric);
        if (hasNumber && row.size() > 1
            && !(row.size() < width && parseCount(row[0]) >= std::ssize(rows) - 1))
            break;
        isCounted = parseCount(row[0]) == std::ssize(rows) - 1;
        layout.header = !hasNumber && row.size() == width ? row : Row();
    }
    layout.firstLine = rows.front().line;
    const std::size_t first = rows.front().firstFilled();
    const bool idsAreWords = !isNumberColumn(rows, first);
    const bool startsWithId =
        idsAreWords || (width >= first + 3 && isNumberColumn(rows, first + 2) && countsUp(rows, first));
    layout.x = first + (startsWithId ? 1 : 0);
    layout.y = layout.x + 1;
    if (!isNumberColumn(rows, layout.x) || !isNumberColumn(rows, layout.y)
        || (idsAreWords && !isDistinct(rows, first)))
        table.source().failAt(0, "There are no two columns of coordinates. Head them \"x\" and \"y\", or "
                                 "\"latitude\" and \"longitude\".");
    const bool hasThird = layout.y + 1 < width;
    const bool thirdIsNumber = hasThird && isNumberColumn(rows, layout.y + 1);
    if (startsWithId)
        layout.id = first;
    else if (hasThird && !thirdIsNumber && isDistinct(rows, layout.y + 1))
        layout.id = layout.y + 1;
    const AsEdges graph(table, layout.firstLine, first);
    layout.fit = fitOfUnnamed(graph, startsWithId, idsAreWords);
    if (graph.rows >= 3
        && (isCounted ? graph.pieces > 1 || graph.loops > 0 || !graph.isDense
                      : startsWithId && graph.loops > 0))
        layout.fit = std::max(layout.fit, Fit::Doubtful);
    if (thirdIsNumber) // A cost, a height or a demand.
        layout.fit = std::min(layout.fit, graph.hasFractions || (startsWithId && layout.header.cells.empty())
                                              ? Fit::Doubtful
                                              : Fit::OnRequest);
    judgeDegrees(layout, rows, table.decimals());
    return layout;
}

} // namespace

Degrees withoutBearing(std::string_view cell) {
    const bool isNegative = cell.ends_with('S') || cell.ends_with('W');
    if (isNegative || cell.ends_with('N') || cell.ends_with('E'))
        cell = trimmed(cell.substr(0, cell.size() - 1));
    constexpr std::string_view sign = "°";
    return {cell.substr(0, cell.size() - (cell.ends_with(sign) ? sign.size() : 0)), isNegative};
}

PointLayout findPointLayout(const Table& table) {
    const Rows sample = table.sample();
    for (std::size_t at = 0; at < std::min<std::size_t>(sample.size(), 10); ++at)
        if (std::optional<PointLayout> layout = layoutUnderAxes(sample[at], sample.subspan(at + 1)))
            return *layout;
    const std::vector<Row> rows = table.sampleWithoutComments();
    if (rows.empty())
        table.source().failAt(0, "There are no points.");
    return layoutByNumbers(table, rows);
}

} // namespace covsteiner::io
