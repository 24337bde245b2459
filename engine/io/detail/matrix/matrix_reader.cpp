#include "engine/io/detail/import/simplify.h"
#include "engine/io/detail/import/terminals.h"
#include "engine/io/detail/matrix/matrix.h"
#include "engine/io/detail/matrix/matrix_fit.h"
#include "engine/io/detail/text/text.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <memory>

namespace covsteiner::io {
namespace {

/// Programs write 9999, a power of ten or the largest int where they have no infinity.
bool standsForInfinity(double number) {
    const std::string digits = exactText(number);
    return number >= 2147483647 || (number >= 999 && digits.find_first_not_of('9') == digits.npos)
           || (number >= 1e6 && digits[0] == '1' && digits.find_first_not_of('0', 1) == digits.npos);
}

/// Which cells mean that there is no edge.
class Gaps {
public:
    Gaps(const MatrixView& view, Source& source) {
        const MatrixTraits traits(view);
        const bool towers = traits.secondLargest > 0 && traits.largest >= 10 * traits.secondLargest;
        if ((traits.largest >= 99 && traits.largest == view.at(0, 0))
            || (towers && standsForInfinity(traits.largest))) {
            huge_ = traits.largest;
            source.remark("Took " + exactText(huge_) + " to mean no edge.", Rank::Decision);
        }
        long long filledPairs = 0;
        bool hasZeroPair = false;
        view.forEachCell([&](const MatrixView::Strip& strip, VertexId v, double cell) {
            const double mirror = view.at(v, strip.vertex);
            filledPairs += !isMark(cell) && (isMark(mirror) || v > strip.vertex) ? 1 : 0;
            hasZeroPair = hasZeroPair || (cell == 0 && (mirror == 0 || isEmptyCell(mirror)));
        });
        const bool marksGaps = filledPairs < static_cast<long long>(view.size()) * (view.size() - 1) / 2;
        zeroIsEdge_ = hasZeroPair && marksGaps && view.size() == view.columnCount;
        if (zeroIsEdge_)
            source.remark("Took 0 as a cost, since the matrix marks missing edges in another way.",
                          Rank::Decision);
        else if (hasZeroPair)
            source.remark("Took 0 to mean no edge.");
    }

    bool isGap(double cell, double mirror) const {
        return isMark(cell) || (cell == 0 && !(zeroIsEdge_ && (mirror == 0 || isEmptyCell(mirror))));
    }

private:
    bool isMark(double cell) const {
        return isEmptyCell(cell) || cell == noEdgeMark || cell == -1 || cell == huge_;
    }

    double huge_ = noEdgeMark;
    bool zeroIsEdge_ = false;
};

void addMatrixEdges(const MatrixView& view, Draft& draft, Source& source) {
    const Gaps gaps(view, source);
    Tally uneven;
    view.forEachCell([&](const MatrixView::Strip& strip, VertexId v, double cell) {
        const VertexId u = strip.vertex;
        source.setLine(strip.row->line);
        const double mirror = view.at(v, u);
        if (gaps.isGap(cell, mirror))
            return;
        checkCost(cell, view.names[u], view.names[v], source);
        const bool bothWays = !gaps.isGap(mirror, cell);
        if (bothWays && v < u)
            return;
        if (bothWays && !sameCost(cell, mirror))
            uneven.add([&] { return inQuotes(view.names[u]) + " and " + inQuotes(view.names[v]); });
        draft.addEdge(u, v, source, bothWays ? std::min(cell, mirror) : cell);
    });
    if (uneven)
        source.remark("The matrix is not symmetric. Kept the cheaper way for " + uneven.text("pair") + ".",
                      Rank::Decision);
}

Draft readMatrix(const MatrixView& view, RowCursor rows, Source& source) {
    for (const MatrixView::Strip& strip : view.strips)
        if (std::find(strip.cells.begin(), strip.cells.end(), textCell) != strip.cells.end())
            source.failAt(strip.row->line, "In the matrix, "
                                               + inQuotes(strip.row->firstText.empty() ? strip.row->firstCell
                                                                                       : strip.row->firstText)
                                               + " is not a number, or not clearly one.");
    source.remark(std::string("Read a matrix")
                  + (view.hasHeader || view.hasRowNames ? "." : ", and numbered its rows from 1."));
    if (view.namesDiffer)
        source.remark(std::string("The rows and the columns differ in their names. ")
                          + (view.size() > view.columnCount ? "Made a vertex of each name."
                                                            : "Matched them by their order."),
                      Rank::Decision);
    Draft draft{.hasCosts = true};
    for (const std::string& name : view.names)
        draft.vertexNamed(name, source);
    addMatrixEdges(view, draft, source);
    const NamedGroups groups = TerminalList(rows, view.lastLine + 1, source).groups(std::nullopt, source);
    if (!groups.empty() && !view.hasHeader && !view.hasRowNames)
        source.remark("The terminals too were taken to be numbered from 1.", Rank::Decision);
    addGroups(draft, groups, source);
    return draft;
}

/// A frame of empty cells around the numbers is no vertex.
bool startsWithFrame(const MatrixView& view) {
    const auto startsEmpty = [](const MatrixView::Strip& strip) {
        return isEmptyCell(strip.row->cells.front());
    };
    const std::vector<double>& top = view.strips.front().row->cells;
    return std::all_of(top.begin(), top.end(), isEmptyCell)
           && std::all_of(view.strips.begin(), view.strips.end(), startsEmpty);
}

class MatrixSearch {
public:
    explicit MatrixSearch(const Table& table) : table_(table) {}

    /// Of two views that fit alike, one with names on both sides wins, and else the first.
    void tryWith(char delimiter, RowScanner::Mode mode) {
        if (best_ && bestRank_ == std::pair(Fit::Certain, true))
            return;
        Source& source = table_.source();
        const auto grid =
            std::make_shared<NumberGrid>(table_.rows(delimiter, mode), table_.decimals(), source);
        for (MatrixView& view : matrixViews(*grid, delimiter != blanks)) {
            const std::optional<Fit> fit = fitOf(view);
            const std::pair rank(fit.value_or(Fit::OnRequest), view.hasHeader && view.hasRowNames);
            if (!fit || (best_ && rank <= bestRank_) || startsWithFrame(view))
                continue;
            bestRank_ = rank;
            best_ = {*fit, [grid, rows = table_.rows(delimiter), &source, view = std::move(view)] {
                         if (!grid->totalsName.empty())
                             source.remark("Left out the last column, " + inQuotes(grid->totalsName)
                                               + ", as one of totals.",
                                           Rank::Decision);
                         return readMatrix(view, rows, source);
                     }};
        }
    }

    const std::optional<Candidate>& best() const { return best_; }

private:
    const Table& table_;
    std::optional<Candidate> best_;
    std::pair<Fit, bool> bestRank_;
};

} // namespace

Candidate considerMatrix(Table& table, const ReadOptions& /*options*/) {
    const std::string_view text = table.text();
    const bool hasTabs = hasAnyOf(text.substr(0, 1000), "\t");
    const char delimiter = table.delimiter() == blanks && hasTabs ? '\t' : table.delimiter();
    MatrixSearch search(table);
    // In what we and NetworkX write, the vertices could be named so as to look like a matrix.
    if (!table.hasNetworkXPreamble()
        && !text.starts_with(std::string("source") + delimiter + "target" + delimiter + "weight\n")) {
        if (delimiter != blanks
            && (text.find(std::string{delimiter, '\n'}) != text.npos || text.ends_with(delimiter)))
            search.tryWith(delimiter, RowScanner::Mode::GridWithGaps);
        search.tryWith(delimiter, RowScanner::Mode::Grid);
        if (delimiter == '\t') // Tabs may only line the columns up.
            search.tryWith(blanks, RowScanner::Mode::Grid);
    }
    if (const std::optional<Candidate>& best = search.best())
        return *best;
    table.source().failAt(0, "The rows are no matrix: they form neither a square nor a triangle of numbers.");
}

} // namespace covsteiner::io
