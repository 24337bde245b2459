#include "ui/study/lp/formula.h"

#include "ui/base/text.h"
#include "ui/story/wording.h"

#include <algorithm>

namespace covsteiner::ui {

FormulaWriter::FormulaWriter(const RoundingStory& story, const LpListing& listing, bool showsX)
    : story_(story), listing_(listing), showsX_(showsX) {
    for (const LpTerm& paid : listing.objective())
        objectiveEdges_.push_back(paid.edge);
}

FormulaCell FormulaWriter::cell(const QString& symbol, const QString& value) const {
    return {.symbol = symbol, .value = showsX_ ? value : QString()};
}

FormulaCell FormulaWriter::term(NodeId edge, double coefficient) const {
    const QString x = fraction(listing_.x()[edge]);
    FormulaCell written =
        coefficient == 1 ? cell("x", x) : cell(number(coefficient) + "x", number(coefficient) + "×" + x);
    written.subscript = story_.edgeName(edge);
    written.edge = edge;
    return written;
}

/// Ascending, as `edges` are.
std::vector<NodeId> FormulaWriter::chosen(std::span<const NodeId> edges, int most, NodeId favourite) const {
    std::vector<NodeId> taken;
    const auto take = [&](NodeId edge) {
        if (std::ssize(taken) < most && std::ranges::find(taken, edge) == taken.end())
            taken.push_back(edge);
    };
    if (std::ranges::binary_search(edges, favourite))
        take(favourite);
    for (const NodeId edge : edges)
        if (showsX_ && listing_.x()[edge] > 0)
            take(edge);
    std::ranges::for_each(edges, take);
    std::ranges::sort(taken);
    return taken;
}

Formula FormulaWriter::sum(std::span<const NodeId> edges, bool withCosts, int most, NodeId favourite) const {
    if (edges.empty())
        return {cell("0", "0")};
    const auto weight = [&](NodeId edge) { return withCosts ? listing_.problem().cost[edge] : 1; };
    const std::vector<NodeId> written = chosen(edges, most, favourite);
    Formula formula;
    for (const NodeId edge : written)
        formula.insert(formula.end(), {term(edge, weight(edge)), cell("+", "+")});
    if (written.size() == edges.size()) {
        formula.pop_back();
        return formula;
    }
    double rest = 0;
    for (const NodeId edge : edges)
        if (listing_.x()[edge] > 0 && !std::ranges::binary_search(written, edge))
            rest += weight(edge) * listing_.x()[edge];
    formula.push_back(cell("(" + QString::number(edges.size() - written.size()) + " more)", amount(rest)));
    return formula;
}

Formula FormulaWriter::objective(int most, NodeId favourite) const {
    Formula formula = sum(objectiveEdges_, true, most, favourite);
    formula.insert(formula.end(),
                   {cell("=", "="),
                    cell(story_.result().lp == LpMethod::Simplex ? "Z*" : "c·x", amount(listing_.value()))});
    return formula;
}

Formula FormulaWriter::constraint(const LpRow& row, int most, NodeId favourite) const {
    Formula formula = sum(listing_.leftEdges(row), false, most, favourite);
    if (const std::optional<LpTerm> right = listing_.rightTerm(row))
        formula.insert(formula.end(), {cell("≤", "≤"), term(right->edge, right->coefficient)});
    else
        formula.insert(formula.end(), {cell("=", "="), cell(number(row.right), number(row.right))});
    return formula;
}

QString FormulaWriter::meaning(const LpRow& row) const {
    if (row.kind == RowKind::Monotone)
        return "The edge " + story_.edgeName(row.edge) + " gets no more than the edge above it, "
               + story_.edgeName(listing_.tree()[row.edge].parent) + ".";
    const QString group = "Group " + story_.groupName(row.group);
    const QString residual = "r′ = " + QString::number(listing_.problem().requirement[row.group]);
    if (row.kind == RowKind::Requirement)
        return group + " receives exactly what it still needs, " + residual + ", at its uncovered leaves.";
    if (listing_.tree()[row.edge].group != noGroup)
        return "The edge " + story_.edgeName(row.edge)
               + " ends in a single leaf, so (4.2) holds there whatever x is.";
    return group + " receives through " + story_.edgeName(row.edge) + " at most " + residual
           + " times that edge’s x.";
}

QString plainFormula(const Formula& formula) {
    QStringList symbols;
    QStringList values;
    for (const FormulaCell& cell : formula) {
        symbols << cell.symbol + (cell.edge == noNode ? QString() : "(" + cell.subscript + ")");
        values << cell.value;
    }
    return (symbols.join(' ') + '\n' + values.join(' ')).trimmed();
}

} // namespace covsteiner::ui
