#include "engine/lp/detail/glpk_calls.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace covsteiner::lp {
namespace {

/// Whether we set GLPK up on this thread, and not the program that links the engine.
thread_local bool ownsEnvironment = false;

} // namespace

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

double requireFinite(double number) {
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

SparseVector::SparseVector(std::vector<std::pair<int, double>> entries) {
    std::sort(entries.begin(), entries.end());
    for (const auto& [index, value] : entries) {
        if (index != indices.back()) {
            indices.push_back(index);
            values.push_back(0);
        }
        values.back() += requireFinite(value);
    }
}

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

} // namespace covsteiner::lp
