// Linear expressions and constraints over typed columns, so that a model reads like its mathematics:
//     program.addRow(flow <= r * x[e]);
#pragma once

#include <limits>
#include <vector>

namespace covsteiner::lp {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

/// A variable. Columns are numbered from 0, in the order in which they were added.
struct Column {
    int id = -1;

    explicit operator bool() const { return id >= 0; }
    bool operator==(const Column&) const = default;
};

/// A constraint of a program. It stays valid when other rows are removed.
struct Row {
    int id = -1;

    explicit operator bool() const { return id >= 0; }
    bool operator==(const Row&) const = default;
};

struct Term {
    Column column;
    double coefficient = 1;
};

/// A column's coefficient in one row.
struct Entry {
    Row row;
    double coefficient = 1;
};

/// A sum of terms. A column may appear more than once.
struct Expression {
    Expression() = default;
    Expression(Column column) : terms{{column, 1}} {}
    Expression(Term term) : terms{term} {}

    Expression& operator+=(Term term) {
        terms.push_back(term);
        return *this;
    }
    Expression& operator+=(Column column) { return *this += Term{column, 1}; }

    std::vector<Term> terms;
};

/// lower ≤ expression ≤ upper.
struct Constraint {
    Expression expression;
    double lower = -unbounded;
    double upper = unbounded;
};

inline Term operator*(double coefficient, Column column) {
    return {column, coefficient};
}

inline Expression operator+(Expression left, const Expression& right) {
    left.terms.insert(left.terms.end(), right.terms.begin(), right.terms.end());
    return left;
}

inline Expression operator-(Expression left, const Expression& right) {
    for (const Term& term : right.terms)
        left += -term.coefficient * term.column;
    return left;
}

inline Constraint operator<=(Expression left, double right) {
    return {std::move(left), -unbounded, right};
}

inline Constraint operator>=(Expression left, double right) {
    return {std::move(left), right, unbounded};
}

inline Constraint operator==(Expression left, double right) {
    return {std::move(left), right, right};
}

inline Constraint operator<=(Expression left, const Expression& right) {
    return std::move(left) - right <= 0;
}

inline Constraint operator>=(Expression left, const Expression& right) {
    return std::move(left) - right >= 0;
}

} // namespace covsteiner::lp
