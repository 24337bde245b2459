// Calls to GLPK that throw std::invalid_argument where it would abort the program.
#pragma once

#include "engine/lp/expression.h"

#include <glpk.h>

#include <utility>

namespace covsteiner::lp {

glp_prob* createProblem();
void deleteProblem(glp_prob* problem);

double requireFinite(double number);
int boundsType(double lower, double upper);
int columnIndex(glp_prob* problem, Column column);

/// A row or column as GLPK takes it: counted from 1, with no index twice.
struct SparseVector {
    explicit SparseVector(std::vector<std::pair<int, double>> entries);

    int size() const { return static_cast<int>(indices.size()) - 1; }

    std::vector<int> indices{0};
    std::vector<double> values{0};
};

/// Returns GLPK's number for the row.
int appendRow(glp_prob* problem, const Constraint& constraint);

std::vector<double> columnValues(glp_prob* problem, double (*valueOf)(glp_prob*, int));

} // namespace covsteiner::lp
