// A sum that keeps what rounding takes from each term, after Neumaier, so that a small bound survives among
// large terms that cancel. `long double` would not do: on MSVC and Apple's processors it is a plain double.
#pragma once

#include <cmath>

namespace covsteiner::solvers {

class PreciseSum {
public:
    explicit PreciseSum(double first = 0) : sum_(first) {}

    /// The terms and the sum must be finite.
    void add(double term) {
        const double next = sum_ + term;
        lost_ += std::abs(sum_) >= std::abs(term) ? (sum_ - next) + term : (term - next) + sum_;
        sum_ = next;
    }

    void addProduct(double a, double b) {
        const double product = a * b;
        add(product);
        lost_ += std::fma(a, b, -product);
    }

    double value() const { return sum_ + lost_; }

private:
    double sum_;
    double lost_ = 0;
};

} // namespace covsteiner::solvers
