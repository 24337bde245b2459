#include "app/method_options.h"

#include "app/console.h"

namespace covsteiner::app {

OptionGroup methodOptions() {
    return {"The method",
            {{"method", "NAME",
              "paper (default): Gupta and Srinivasan's algorithm; randomized: random rounding in every "
              "iteration; union: a tree for each group, joined; exact: the optimum; best: the best tree "
              "found in the time"},
             {"seed", "S", "the seed of all random choices (default: the file's, else 1)"},
             {"lambda", "L",
              "the scaling factor λ, at least 1 (default: the file's, else the larger of 8 and 2·log₂N, "
              "where N is the size of the largest group)"},
             {"polish", "", "prune and improve the tree afterwards"},
             {"time-limit", "SECONDS", "for exact (default: none) and best (default: 2)"}}};
}

SolveOptions solveOptionsFrom(const Arguments& arguments) {
    std::vector<std::string> names;
    names.reserve(allMethods.size());
    for (const Method method : allMethods)
        names.emplace_back(methodName(method));
    const std::size_t chosen = arguments.choice("method", names).value_or(0);
    SolveOptions options{.method = allMethods.at(chosen),
                         .seed = arguments.seed(),
                         .lambda = arguments.number("lambda", 1),
                         .polish = arguments.has("polish"),
                         .timeLimit = arguments.number("time-limit", 0)};

    const auto tellIgnored = [&](const std::string& option) {
        tellRemarks("covsteiner", {"--method " + names[chosen] + " does not use --" + option + "."});
    };
    if (options.lambda && !usesLambda(options.method))
        tellIgnored("lambda");
    if (options.timeLimit && options.method != Method::Exact && options.method != Method::Best)
        tellIgnored("time-limit");
    return options;
}

} // namespace covsteiner::app
