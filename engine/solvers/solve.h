// The engine's front door: solve an instance by any of the methods.
#pragma once

#include "engine/rounding/run.h"

#include <array>
#include <string_view>

namespace covsteiner {

enum class Method { Paper, Randomized, Union, Exact, Best };

inline constexpr std::array allMethods{Method::Paper, Method::Randomized, Method::Union, Method::Exact,
                                       Method::Best};

/// "paper", "randomized", "union", "exact" or "best".
std::string_view methodName(Method method);
std::optional<Method> methodNamed(std::string_view name);

/// Whether the method rounds an LP, and so takes a λ and leaves a trace.
constexpr bool usesLambda(Method method) {
    return method == Method::Paper || method == Method::Randomized;
}

struct SolveOptions {
    Method method = Method::Paper;
    std::optional<std::uint64_t> seed; ///< Default: the instance's, else 1.
    std::optional<double> lambda;      ///< Default: the instance's, else defaultLambda.
    bool polish = false;
    std::optional<double> timeLimit; ///< Seconds, for Exact (default: none) and Best (default: 2).
    std::vector<Alteration> alterations;
    bool operator==(const SolveOptions&) const = default;
};

struct Result {
    Method method = Method::Paper;
    std::uint64_t seed = 1;
    VertexId root = noVertex; ///< The instance's root, or else a vertex of the solution.
    Solution solution;
    std::optional<Solution> unpolished; ///< The method's own tree, when `solution` is polished.
    std::optional<double> lowerBound;   ///< Proven, on this instance's optimum.
    bool optimal = false;               ///< Proven.
    bool embedded = false;              ///< The method went through a random tree.
    std::optional<Trace> trace;         ///< For Paper and Randomized.
};

/// Throws BadInput, Infeasible or Cancelled.
Result solve(const Instance& instance, const SolveOptions& options = {}, const Control& control = {});

} // namespace covsteiner
