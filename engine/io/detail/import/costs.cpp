#include "engine/io/detail/import/costs.h"

#include "engine/io/detail/import/cost_choice.h"
#include "engine/io/detail/import/simplify.h"
#include "engine/io/detail/text/text.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::io {
namespace {

/// The name under which the distances between the ends are chosen.
constexpr std::string_view straightLine = "straight-line";

/// Points out the first value of a column that holds numbers and other text too.
std::string whyNotNumeric(const Column* column) {
    bool hasNumber = false;
    std::string_view other;
    if (column != nullptr)
        column->forEach([&](int, std::string_view value) {
            if (looksNumeric(splitUnit(value).number))
                hasNumber = true;
            else if (other.empty())
                other = value;
        });
    return hasNumber && !other.empty()
               ? " In " + inQuotes(column->name()) + ", " + inQuotes(other) + " is not a number."
               : "";
}

/// Returns the unit, and fails if there are two.
std::string_view removeUnit(std::vector<std::string_view>& values, const Draft& draft, Source& source) {
    std::string_view unit;
    for (std::size_t e = 0; e < values.size(); ++e) {
        const Quantity quantity = splitUnit(values[e]);
        if (quantity.unit.empty() || !looksNumeric(quantity.number))
            continue;
        if (!unit.empty() && !sameWord(unit, quantity.unit))
            source.failAt(draft.edgeLines[e], "The cost " + inQuotes(values[e]) + " is not in "
                                                  + inQuotes(unit)
                                                  + " like those before it. Give all in one unit.");
        unit = quantity.unit;
        values[e] = quantity.number;
    }
    return unit;
}

void readCosts(Draft& draft, const Column& column, Source& source) {
    std::vector<std::string_view> values = column.values(draft.instance.edgeCount());
    const std::string_view unit = removeUnit(values, draft, source);
    const NumberStyle style(values, draft.decimals);
    Tally missing;
    for (EdgeId e = 0; e < draft.instance.edgeCount(); ++e) {
        Edge& edge = draft.instance.edges[e];
        const std::string& u = draft.ids[edge.u];
        const std::string& v = draft.ids[edge.v];
        source.setLine(draft.edgeLines[e]);
        if (values[e].empty()) {
            missing.add([&] { return "from " + inQuotes(u) + " to " + inQuotes(v); });
            continue;
        }
        const std::optional<double> cost = style.parse(values[e]);
        if (!cost)
            source.fail(
                "The " + edgeText(u, v) + " has " + inQuotes(values[e]) + " as its " + inQuotes(column.name())
                + (looksNumeric(values[e])
                       ? ", where the mark could be a decimal one or separate thousands. Write the number "
                         "without the mark, or with a fourth decimal."
                       : ", which is not a finite number."));
        checkCost(*cost, u, v, source);
        edge.cost = *cost;
    }
    source.setLine(0);
    if (style.hasDecimalCommas())
        source.remark("Commas in " + inQuotes(column.name()) + " were read as decimal marks.");
    if (!unit.empty())
        source.remark("The costs are in " + inQuotes(unit) + ".", Rank::Detail);
    if (missing)
        source.remark("Assumed a cost of 1 for " + missing.text("edge") + " with no "
                          + inQuotes(column.name()) + ".",
                      Rank::Decision);
}

void measureEdges(Instance& instance, const Positions& degrees, Source& source) {
    Tally unplaced;
    for (Edge& edge : instance.edges) {
        source.tick();
        const Vertex& u = instance.vertices[edge.u];
        const Vertex& v = instance.vertices[edge.v];
        const auto onMap = [&](VertexId end) {
            return end < std::ssize(degrees) ? degrees[end] : std::nullopt;
        };
        const std::optional<Point> from = onMap(edge.u);
        const std::optional<Point> to = onMap(edge.v);
        if (!u.position || !v.position) {
            unplaced.add([&] { return "from " + inQuotes(u.name()) + " to " + inQuotes(v.name()); });
            edge.cost = 0;
        } else {
            edge.cost = from && to ? kilometresBetween(*from, *to)
                                   : std::hypot(u.position->x - v.position->x, u.position->y - v.position->y);
        }
        if (!std::isfinite(edge.cost))
            source.fail("The " + edgeText(u.name(), v.name()) + " is too long to measure.");
    }
    if (unplaced)
        source.remark("Assumed a cost of 0 for " + unplaced.text("edge")
                          + " with an end that has no position.",
                      Rank::Decision);
}

bool isMostlyPlaced(const Instance& instance) {
    const auto placed = std::count_if(instance.vertices.begin(), instance.vertices.end(),
                                      [](const Vertex& vertex) { return vertex.position.has_value(); });
    return 2 * placed > instance.vertexCount();
}

void remarkOnZeroCosts(const Instance& instance, Source& source) {
    const std::vector<Edge>& edges = instance.edges;
    if (!edges.empty()
        && std::all_of(edges.begin(), edges.end(), [](const Edge& edge) { return edge.cost == 0; }))
        source.remark("All costs are 0, so any tree that meets the requirements is optimal.", Rank::Decision);
}

} // namespace

CostChoice assignCosts(Draft& draft, const std::string& wanted, const Positions& degrees, Source& source) {
    const std::vector<ColumnSurvey> surveys = surveyEdgeAttributes(draft, source);
    const Column* column = wanted.empty() ? likeliestCosts(draft, surveys) : draft.ofEdges.find(wanted);
    CostChoice costs{column != nullptr ? column->name() : ""};
    for (const ColumnSurvey& survey : surveys)
        if (survey.isNumeric)
            costs.choices.push_back(survey.column->name());
    const bool canMeasure = isMostlyPlaced(draft.instance);
    const bool measures = column == nullptr && canMeasure && sameWord(wanted, straightLine);
    std::vector<std::string> others = costs.choices;
    std::erase(others, costs.chosen);
    if (measures || (canMeasure && !draft.hasCosts && !namesCosts(costs.chosen)))
        costs.choices.emplace_back(straightLine);
    if (canMeasure && column == nullptr)
        others.emplace_back(straightLine);
    const std::string offer = others.empty() ? "" : " You could choose " + listedInQuotes(others, "or") + ".";
    const bool hasRival =
        namesCosts(costs.chosen) ? std::any_of(others.begin(), others.end(), namesCosts) : !others.empty();
    if (column != nullptr) {
        if (wanted.empty())
            source.remark("The costs come from " + inQuotes(column->name()) + "." + offer,
                          hasRival ? Rank::Decision : Rank::Notice);
        readCosts(draft, *column, source);
    } else if (measures) {
        costs.chosen = straightLine;
        measureEdges(draft.instance, degrees, source);
    } else if (!wanted.empty()) {
        source.fail("No edge has the attribute " + inQuotes(wanted) + "." + offer);
    } else if (!draft.hasCosts && !draft.instance.edges.empty()) {
        const auto nearly = std::ranges::find_if(surveys, [](const ColumnSurvey& survey) {
            return survey.numbers < survey.filled && survey.isMostlyNumbers();
        });
        source.remark("No costs were found, so every edge costs 1."
                          + whyNotNumeric(nearly != surveys.end()
                                              ? nearly->column
                                              : draft.ofEdges.findFirstOf({"value", "label"}))
                          + offer,
                      Rank::Decision);
    }
    if (draft.choices.reading != "csteiner")
        remarkOnZeroCosts(draft.instance, source);
    return costs;
}

} // namespace covsteiner::io
