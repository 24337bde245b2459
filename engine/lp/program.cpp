#include "engine/lp/program.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <exception>
#include <utility>

namespace covsteiner::lp {
namespace {

/// Whether we set GLPK up on this thread, and not the program that links the engine.
thread_local bool ownsEnvironment = false;

glp_prob* createProblem() {
    if (glp_init_env() == 0)
        ownsEnvironment = true;
    glp_term_out(GLP_OFF);
    return glp_create_prob();
}

/// A thread's last program takes GLPK's memory along. That cannot wait for the thread's end, where MinGW
/// frees GLPK's thread-local pointer before it runs any destructor of ours.
void deleteProblem(glp_prob* problem) {
    glp_delete_prob(problem);
    int blocksInUse = 0;
    glp_mem_usage(&blocksInUse, nullptr, nullptr, nullptr);
    if (blocksInUse == 0 && std::exchange(ownsEnvironment, false))
        glp_free_env();
}

double finite(double number) {
    if (!std::isfinite(number))
        throw std::invalid_argument("A coefficient of the linear program is not finite.");
    return number;
}

int boundsType(double lower, double upper) {
    if (!(lower <= upper) || lower == unbounded || upper == -unbounded)
        throw std::invalid_argument("Bounds in the linear program leave no value between them.");
    if (lower == -unbounded)
        return upper == unbounded ? GLP_FR : GLP_UP;
    if (upper == unbounded)
        return GLP_LO;
    return lower == upper ? GLP_FX : GLP_DB;
}

int columnIndex(glp_prob* problem, Column column) {
    if (column.id < 0 || column.id >= glp_get_num_cols(problem))
        throw std::invalid_argument("The linear program has no such column.");
    return column.id + 1;
}

/// A row or column as GLPK takes it: counted from 1, with no index twice.
struct SparseVector {
    explicit SparseVector(std::vector<std::pair<int, double>> entries) {
        std::sort(entries.begin(), entries.end());
        for (const auto& [index, value] : entries) {
            if (index != indices.back()) {
                indices.push_back(index);
                values.push_back(0);
            }
            values.back() += finite(value);
        }
    }

    int size() const { return static_cast<int>(indices.size()) - 1; }

    std::vector<int> indices{0};
    std::vector<double> values{0};
};

int appendRow(glp_prob* problem, const Constraint& constraint) {
    std::vector<std::pair<int, double>> entries;
    entries.reserve(constraint.expression.terms.size());
    for (const Term& term : constraint.expression.terms)
        entries.emplace_back(columnIndex(problem, term.column), term.coefficient);
    const SparseVector row(std::move(entries));
    const int type = boundsType(constraint.lower, constraint.upper);
    const int index = glp_add_rows(problem, 1);
    glp_set_row_bnds(problem, index, type, constraint.lower, constraint.upper);
    glp_set_mat_row(problem, index, row.size(), row.indices.data(), row.values.data());
    return index;
}

std::vector<double> columnValues(glp_prob* problem, double (*valueOf)(glp_prob*, int)) {
    std::vector<double> values(glp_get_num_cols(problem));
    for (int j = 0; j < std::ssize(values); ++j)
        values[j] = valueOf(problem, j + 1);
    return values;
}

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

/// One run of glp_intopt. No exception may pass through GLPK, so the callback keeps it for afterwards.
class Searcher {
public:
    Searcher(glp_prob* problem, const Search& search, const Control& control)
        : problem_(problem), search_(search), control_(control) {}

    SearchResult run() {
        glp_iocp options;
        glp_init_iocp(&options);
        options.msg_lev = GLP_MSG_OFF;
        options.sr_heur = GLP_OFF;    // It would accept solutions that break lazy rows.
        options.br_tech = GLP_BR_MFV; // The other rules work for long between callbacks.
        options.tol_obj = 1e-9;
        options.cb_info = this;
        options.cb_func = [](glp_tree* tree, void* self) { static_cast<Searcher*>(self)->onCallback(tree); };
        bound_ = glp_get_obj_val(problem_);
        const int code = glp_intopt(problem_, &options);
        if (failure_)
            std::rethrow_exception(failure_);
        if (code != 0)
            throw std::runtime_error("GLPK's branch and cut failed.");
        if (glp_mip_status(problem_) != GLP_OPT)
            return {Status::Infeasible};
        return {Status::Optimal, columnValues(problem_, glp_mip_col_val), glp_mip_obj_val(problem_)};
    }

private:
    void onCallback(glp_tree* tree) {
        try {
            if (failure_)
                return;
            noteBound(tree);
            control_.checkpoint();
            if (glp_ios_reason(tree) == GLP_IROWGEN && search_.lazyRows)
                for (const Constraint& row : search_.lazyRows(columnValues(problem_, glp_get_col_prim)))
                    appendRow(problem_, row);
        } catch (...) {
            failure_ = std::current_exception();
            glp_ios_terminate(tree);
        }
    }

    void noteBound(glp_tree* tree) {
        const int reason = glp_ios_reason(tree);
        if (reason != GLP_ISELECT && reason != GLP_IROWGEN)
            return;
        if (const int best = glp_ios_best_node(tree))
            bound_ = std::max(bound_, glp_ios_node_bound(tree, best));
        const double best = glp_mip_status(problem_) == GLP_FEAS ? glp_mip_obj_val(problem_) : unbounded;
        if (search_.onProgress)
            search_.onProgress(best, std::min(bound_, best));
    }

    glp_prob* problem_;
    const Search& search_;
    const Control& control_;

    double bound_ = -unbounded;

    std::exception_ptr failure_;
};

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
    glp_set_obj_coef(problem_.get(), indexOf(column), finite(cost));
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
    return relaxation == Status::Optimal ? Searcher(problem_.get(), search, control).run()
                                         : SearchResult{relaxation};
}

} // namespace covsteiner::lp
