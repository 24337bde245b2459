#include "engine/lp/program.h"

#include "engine/lp/detail/glpk_calls.h"
#include "engine/lp/detail/glpk_search.h"

#include <algorithm>

namespace covsteiner::lp {
namespace {

/// The simplex method has no callback, so it runs in slices. They are counted in pivots, not in time, so
/// that the result is the same on every machine; a pivot takes longer in a larger program.
int pivotsPerSlice(glp_prob* problem) {
    const int size = glp_get_num_rows(problem) + glp_get_num_cols(problem) + glp_get_num_nz(problem) / 4;
    return std::clamp(8'000'000 / (size + 1), 30, 2000);
}

Status statusOf(int glpkStatus) {
    switch (glpkStatus) {
    case GLP_OPT:
        return Status::Optimal;
    case GLP_NOFEAS:
        return Status::Infeasible;
    case GLP_UNBND:
        return Status::Unbounded;
    default:
        return Status::Stopped;
    }
}

} // namespace

bool isThreadSafe() {
    return glp_config("TLS") != nullptr;
}

void Program::Deleter::operator()(glp_prob* problem) const {
    deleteProblem(problem);
}

Program::Program() : problem_(createProblem()) {}

int Program::indexOf(Column column) const {
    return columnIndex(problem_.get(), column);
}

int Program::indexOf(Row row) const {
    if (row.id < 0 || row.id >= std::ssize(rowIndex_) || rowIndex_[row.id] == 0)
        throw std::invalid_argument("The linear program has no such row.");
    return rowIndex_[row.id];
}

Column Program::addColumn(const Variable& variable, std::span<const Entry> entries) {
    const Column column{glp_add_cols(problem_.get(), 1) - 1};
    setCost(column, variable.cost);
    if (variable.integer)
        glp_set_col_kind(problem_.get(), indexOf(column), GLP_IV);
    setBounds(column, variable.lower, variable.upper);
    if (!entries.empty())
        setEntries(column, entries);
    return column;
}

void Program::setEntries(Column column, std::span<const Entry> entries) {
    std::vector<std::pair<int, double>> indexed;
    indexed.reserve(entries.size());
    for (const auto& [row, coefficient] : entries)
        indexed.emplace_back(indexOf(row), coefficient);
    const SparseVector vector(std::move(indexed));
    glp_set_mat_col(problem_.get(), indexOf(column), vector.size(), vector.indices.data(),
                    vector.values.data());
}

void Program::startEqual(Column part, Column whole, Row link) {
    const int status = glp_get_col_stat(problem_.get(), indexOf(whole));
    glp_set_col_stat(problem_.get(), indexOf(part), status == GLP_NS ? GLP_NU : status);
    if (status == GLP_BS)
        glp_set_row_stat(problem_.get(), indexOf(link), GLP_NU);
}

void Program::startBasic(Column column, Row row) {
    glp_set_col_stat(problem_.get(), indexOf(column), GLP_BS);
    glp_set_row_stat(problem_.get(), indexOf(row), GLP_NL);
}

void Program::startAtUpper(Column column) {
    glp_set_col_stat(problem_.get(), indexOf(column), GLP_NU);
}

Row Program::addRow(const Constraint& constraint) {
    rowIndex_.push_back(appendRow(problem_.get(), constraint));
    return {static_cast<int>(rowIndex_.size()) - 1};
}

void Program::removeRows(std::span<const Row> rows) {
    std::vector<int> indices{0};
    for (const Row row : rows)
        indices.push_back(indexOf(row));
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    if (indices.size() == 1)
        return;
    glp_del_rows(problem_.get(), static_cast<int>(indices.size()) - 1, indices.data());
    for (const Row row : rows)
        rowIndex_[row.id] = 0;
    int next = 0;
    for (int& index : rowIndex_)
        index = index == 0 ? 0 : ++next;
}

void Program::setBounds(Column column, double lower, double upper) {
    glp_set_col_bnds(problem_.get(), indexOf(column), boundsType(lower, upper), lower, upper);
}

void Program::setBounds(Row row, double lower, double upper) {
    glp_set_row_bnds(problem_.get(), indexOf(row), boundsType(lower, upper), lower, upper);
}

void Program::setCost(Column column, double cost) {
    glp_set_obj_coef(problem_.get(), indexOf(column), requireFinite(cost));
}

int Program::columnCount() const {
    return glp_get_num_cols(problem_.get());
}

int Program::rowCount() const {
    return glp_get_num_rows(problem_.get());
}

Status Program::solve(const Control& control, Simplex simplex) {
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = simplex == Simplex::Dual ? GLP_DUALP : GLP_PRIMAL;
    const int slice = std::max(16, pivotsPerSlice(problem_.get()) / sliceDivisor_);
    options.it_lim = slice;
    for (int freshStarts = 0; freshStarts < 3;) {
        control.checkpoint();
        if (mostPivots_ && glp_get_it_cnt(problem_.get()) > *mostPivots_)
            return Status::Stopped;
        const double before = objective();
        const int code = glp_simplex(problem_.get(), &options);
        // GLPK's defence against cycling starts afresh in each slice, so slices grow while they gain nothing.
        options.it_lim = objective() == before ? options.it_lim + slice / 8 : slice;
        const Status status = statusOf(glp_get_status(problem_.get()));
        if (code == 0 && status != Status::Stopped)
            return status;
        if (code == 0 && options.meth != GLP_PRIMAL) {
            options.meth = GLP_PRIMAL; // Only it can tell an unbounded program from an infeasible one.
        } else if (code != GLP_EITLIM) {
            glp_std_basis(problem_.get()); // The basis had lost a row, or become singular.
            ++freshStarts;
        }
    }
    throw std::runtime_error("GLPK could not solve a linear program.");
}

Status Program::solveExactly(const Control& control) {
    if (rowCount() == 0 || columnCount() == 0)
        return solve(control);
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.it_lim = 20;
    int code = GLP_EITLIM;
    while (code == GLP_EITLIM) {
        control.checkpoint();
        code = glp_exact(problem_.get(), &options);
    }
    return code == 0 ? statusOf(glp_get_status(problem_.get())) : solve(control);
}

double Program::objective() const {
    return glp_get_obj_val(problem_.get());
}

double Program::value(Column column) const {
    return glp_get_col_prim(problem_.get(), indexOf(column));
}

std::vector<double> Program::values() const {
    return columnValues(problem_.get(), glp_get_col_prim);
}

double Program::reducedCost(Column column) const {
    return glp_get_col_dual(problem_.get(), indexOf(column));
}

double Program::activity(Row row) const {
    return glp_get_row_prim(problem_.get(), indexOf(row));
}

double Program::dual(Row row) const {
    return glp_get_row_dual(problem_.get(), indexOf(row));
}

bool Program::isBinding(Row row) const {
    return glp_get_row_stat(problem_.get(), indexOf(row)) != GLP_BS;
}

SearchResult Program::branchAndCut(const Search& search, const Control& control) {
    const Status relaxation = solve(control);
    return relaxation == Status::Optimal ? searchWithGlpk(problem_.get(), search, control)
                                         : SearchResult{relaxation};
}

} // namespace covsteiner::lp
