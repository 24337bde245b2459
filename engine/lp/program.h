// A linear or mixed-integer minimization on GLPK. The wrapper checks whatever would make GLPK abort, and
// keeps its basis between solves. GLPK's memory belongs to a thread: make, use and destroy a program on one
// thread. Its tolerances are absolute, so scale the costs until the optimum is between 1 and a million.
#pragma once

#include "engine/lp/expression.h"
#include "engine/model/control.h"

#include <memory>
#include <optional>
#include <span>

struct glp_prob;

namespace covsteiner::lp {

/// Whether this GLPK was built with thread-local storage. The engine's threads would corrupt any other.
bool isThreadSafe();

enum class Status { Optimal, Infeasible, Unbounded, Stopped };

/// Dual suits a program that has gained rows or tighter bounds, Primal one that has gained columns.
enum class Simplex { Dual, Primal };

struct Variable {
    double cost = 0;
    double lower = 0;
    double upper = 1;
    bool integer = false;
};

/// What branch and cut asks of the model. Each callback is optional, and is given the values of a
/// subproblem's relaxation, by column.
struct Search {
    using Values = std::vector<double>;

    /// Rows that every solution must obey and that these values, whole or fractional, break.
    std::function<std::vector<Constraint>(const Values&)> lazyRows;
    /// Hears the best solution's cost (infinite while there is none) and the proven bound.
    std::function<void(double best, double bound)> onProgress;
};

struct SearchResult {
    Status status = Status::Stopped;
    std::optional<Search::Values> values; ///< The best solution, by column.
    double objective = unbounded;
};

class Program {
public:
    Program();

    /// The new column may have entries in existing rows.
    Column addColumn(const Variable& variable, std::span<const Entry> entries = {});
    Row addRow(const Constraint& constraint);

    /// The basis survives if none of the rows is binding.
    void removeRows(std::span<const Row> rows);
    void setBounds(Column column, double lower, double upper);
    void setBounds(Row row, double lower, double upper);
    void setCost(Column column, double cost);
    void setEntries(Column column, std::span<const Entry> entries);

    /// Extends the basis so that `part`, a new column split off `whole`, starts at the same value. `link` is
    /// a new row that is binding when the two are equal; it is not needed where `whole` is fixed at 1.
    void startEqual(Column part, Column whole, Row link);

    /// These set up a basis to start from: `column` enters it, and `row` becomes binding in return.
    void startBasic(Column column, Row row);
    void startAtUpper(Column column);

    int columnCount() const;
    int rowCount() const;

    /// Makes `solve` look at Control this many times as often, for a program whose pivots are slow.
    void shortenSlices(int factor) { sliceDivisor_ = factor; }

    /// `solve` returns Stopped soon after the program has seen this many pivots in all.
    void limitPivots(int count) { mostPivots_ = count; }

    /// Solves the relaxation, from the last basis. Throws Cancelled.
    Status solve(const Control& control = {}, Simplex simplex = Simplex::Dual);

    /// Goes on from the last solve in rational arithmetic, for costs of very different sizes. It is slow.
    Status solveExactly(const Control& control = {});

    /// These describe the last solve.
    double objective() const;
    double value(Column column) const;
    std::vector<double> values() const;
    double reducedCost(Column column) const;
    double activity(Row row) const; ///< The value of its expression.
    double dual(Row row) const;     ///< At most 0 for a ≤ row, at least 0 for a ≥ row.
    bool isBinding(Row row) const;  ///< Whether the basis holds it at a bound.

    /// Throws Cancelled, or what a callback throws. Rows that the callbacks add are gone afterwards.
    SearchResult branchAndCut(const Search& search, const Control& control = {});

private:
    struct Deleter {
        void operator()(glp_prob* problem) const;
    };

    int indexOf(Column column) const;
    int indexOf(Row row) const;

    std::unique_ptr<glp_prob, Deleter> problem_;
    int sliceDivisor_ = 1;
    std::optional<int> mostPivots_;
    std::vector<int> rowIndex_; ///< By Row::id: GLPK's number for it, or 0 once it is removed.
};

} // namespace covsteiner::lp
