// Measures the methods against the optimum, and how soon each stops when cancelled. Prints Markdown.
//     solvers_bench DATA [TABLE...]
// DATA is a folder with optima.tsv, whose columns are the set, the file, its optimum, and perhaps "no"
// if that is only the best known. With no table named, all are printed. The exit status is 1 if any result
// contradicts a known optimum. Run it at the top of the checkout, where it finds the lessons.
#include "engine/io/files.h"
#include "engine/model/numbers.h"
#include "engine/model/random.h"
#include "engine/solvers/detail/exact/dual_ascent.h"
#include "engine/solvers/solve.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <map>
#include <mutex>
#include <numeric>
#include <set>

using namespace covsteiner;

namespace {

using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

struct Known {
    std::string name;
    Instance instance;
    double optimum = 0;
    bool isProven = true;
};
using DataSets = std::map<std::string, std::vector<Known>>;

DataSets readData(const std::string& folder) {
    std::ifstream table(folder + "/optima.tsv");
    std::string set;
    if (!std::getline(table, set))
        throw BadInput("Cannot read " + folder + "/optima.tsv.");
    DataSets sets;
    std::string file;
    std::string rest;
    for (double optimum = 0; table >> set >> file >> optimum;) {
        std::getline(table, rest);
        sets[set].push_back({file, readInstance(folder + "/" + file).instance, optimum, rest != "\tno"});
    }
    return sets;
}

struct Timed {
    Result result;
    double seconds = 0;
    double processorSeconds = 0; ///< Of all threads together.
};

Timed timedSolve(const Instance& instance, const SolveOptions& options) {
    const Clock::time_point start = Clock::now();
    const std::clock_t ticks = std::clock();
    Result result = solve(instance, options);
    return {std::move(result), secondsSince(start),
            static_cast<double>(std::clock() - ticks) / CLOCKS_PER_SEC};
}

Timed checkedSolve(const Known& known, const SolveOptions& options) {
    Timed timed = timedSolve(known.instance, options);
    const Result& result = timed.result;
    if (!isFeasible(known.instance, result.solution)
        || (known.isProven && result.solution.cost < known.optimum)
        || !costAtMost(result.lowerBound.value_or(0), known.optimum)
        || (result.optimal && result.solution.cost > known.optimum))
        throw std::runtime_error("A wrong result on " + known.name + ".");
    return timed;
}

struct Sample {
    std::vector<double> values;

    void add(double value) { values.push_back(value); }
    double mean() const { return std::accumulate(values.begin(), values.end(), 0.0) / std::ssize(values); }
    double worst() const { return *std::max_element(values.begin(), values.end()); }
};

void printRatios(const DataSets& sets, const std::vector<std::pair<const char*, SolveOptions>>& rows) {
    std::puts("| method | set | mean ratio | worst ratio | proven | mean ms | worst ms |\n|-|-|-|-|-|-|-|");
    for (const auto& [label, options] : rows) {
        for (const auto& [set, instances] : sets) {
            Sample ratios;
            Sample milliseconds;
            int proven = 0;
            for (const Known& known : instances) {
                const Timed timed = checkedSolve(known, options);
                ratios.add(timed.result.solution.cost / known.optimum);
                milliseconds.add(1000 * timed.seconds);
                proven += timed.result.optimal ? 1 : 0;
            }
            std::printf("| %s | %s | %.4f | %.4f | %d of %zu | %.1f | %.1f |\n", label, set.c_str(),
                        ratios.mean(), ratios.worst(), proven, instances.size(), milliseconds.mean(),
                        milliseconds.worst());
        }
    }
}

void printBest(const DataSets& sets) {
    printRatios(sets, {{"best, 2 s", {.method = Method::Best}},
                       {"best, 10 ms", {.method = Method::Best, .timeLimit = 0.01}}});
}

void printRivals(const DataSets& sets) {
    printRatios(sets, {{"paper", {}},
                       {"paper, polished", {.polish = true}},
                       {"randomized", {.method = Method::Randomized}},
                       {"randomized, polished", {.method = Method::Randomized, .polish = true}},
                       {"union", {.method = Method::Union}},
                       {"union, polished", {.method = Method::Union, .polish = true}}});
}

void printExact(const DataSets& sets) {
    std::puts(
        "| set | proven in 30 s | mean s | worst s | over 1 s: seconds, and any gap left |\n|-|-|-|-|-|");
    for (const auto& [set, instances] : sets) {
        Sample seconds;
        int proven = 0;
        std::string slow;
        for (const Known& known : instances) {
            const auto [result, taken, used] =
                checkedSolve(known, {.method = Method::Exact, .timeLimit = 30});
            seconds.add(taken);
            proven += result.optimal ? 1 : 0;
            const double gap = 100 * (1 - result.lowerBound.value_or(0) / result.solution.cost);
            if (taken > 1)
                slow += known.name + " " + shortText(taken, 2)
                        + (result.optimal ? "" : ", " + shortText(gap, 2) + " %") + "; ";
        }
        std::printf("| %s | %d of %zu | %.2f | %.2f | %s|\n", set.c_str(), proven, instances.size(),
                    seconds.mean(), seconds.worst(), slow.c_str());
    }
}

void printEach(const DataSets& sets) {
    std::puts("| instance | method | % above | bound, % of it | proven | s | processor s |\n|-|-|-|-|-|-|-|");
    for (const auto& [method, limit] : {std::pair{Method::Best, 2}, {Method::Exact, 10}}) {
        for (const auto& [set, instances] : sets) {
            for (const Known& known : instances) {
                const auto [result, seconds, used] =
                    checkedSolve(known, {.method = method, .timeLimit = limit});
                std::printf("| %s | %s, %d s | %.3f | %.2f | %s | %.2f | %.2f |\n", known.name.c_str(),
                            methodName(method).data(), limit,
                            100 * (result.solution.cost / known.optimum - 1),
                            100 * result.lowerBound.value_or(0) / known.optimum,
                            result.optimal ? "yes" : "no", seconds, used);
            }
        }
    }
}

/// The first LP of a tree, or a dual ascent on a graph.
double referenceBound(const Instance& instance) {
    const Control control;
    solvers::Budget budget(control);
    const solvers::Network network(instance, budget);
    if (network.isTree())
        return solve(instance).lowerBound.value_or(0);
    Random random(1);
    const solvers::DualSolution dual = solvers::ascend(network, random, budget);
    return dual.isComplete ? dual.bound : std::nan("");
}

void printBound(const char* name, const Instance& instance) {
    const double reference = referenceBound(instance);
    const double bound = solve(instance, {.method = Method::Best}).lowerBound.value_or(0);
    std::printf("| %s | %g | %g | %.1f |\n", name, bound, reference, 100 * bound / reference);
}

void printLessons(const DataSets&) {
    std::puts("| lesson | optimum | proven | ms |\n|-|-|-|-|");
    const std::filesystem::directory_iterator lessons("resources/lessons");
    for (const std::filesystem::path& path : std::set<std::filesystem::path>(begin(lessons), end(lessons))) {
        if (path.extension() != ".csteiner")
            continue;
        const auto [result, seconds, used] =
            timedSolve(readInstance(path.string()).instance, {.method = Method::Exact});
        std::printf("| %s | %g | %s | %.1f |\n", path.stem().string().c_str(), result.solution.cost,
                    result.optimal ? "yes" : "no", 1000 * seconds);
    }
}

struct Recipe {
    int vertices = 0;
    int edges = 0;
    int groups = 0;
    int groupSize = 0;
    int largestRequirement = 0;
    int leastCost = 1; ///< The largest is 100.
    bool rooted = true;
};

Instance generate(const Recipe& recipe, Random& random) {
    Instance instance;
    for (VertexId v = 0; v < recipe.vertices; ++v)
        instance.vertices.push_back({.id = std::to_string(v)});
    std::set<std::pair<VertexId, VertexId>> present;
    while (instance.edgeCount() < recipe.edges) {
        const VertexId v = instance.edgeCount() + 1 < recipe.vertices
                               ? instance.edgeCount() + 1
                               : random.between(1, recipe.vertices - 1);
        if (const VertexId u = random.below(v); present.emplace(u, v).second)
            instance.edges.push_back({u, v, 1.0 * random.between(recipe.leastCost, 100)});
    }
    std::vector<VertexId> vertices(recipe.vertices);
    std::iota(vertices.begin(), vertices.end(), 0);
    for (GroupId g = 0; g < recipe.groups; ++g) {
        random.shuffle(vertices);
        instance.groups.push_back({letterName(g),
                                   random.between(1, recipe.largestRequirement),
                                   {vertices.begin(), vertices.begin() + recipe.groupSize}});
    }
    if (recipe.rooted)
        instance.root = 0;
    return instance;
}

void printSmall(const DataSets&) {
    std::puts("| 40 vertices, 8 groups; edges | proven in 5 s | mean ms | worst ms |\n|-|-|-|-|");
    Random random(1);
    for (const int edges : {39, 60, 120, 300, 780}) {
        Sample milliseconds;
        int proven = 0;
        for (const auto& [size, requirement] :
             {std::pair{3, 1}, {10, 1}, {4, 3}, {10, 4}, {12, 11}, {25, 20}}) {
            for (int variant = 0; variant < 16; ++variant) {
                const Recipe recipe{
                    40, edges, 8, size, requirement, variant % 2 == 0 ? 1 : 90, variant % 4 < 2};
                const Timed timed =
                    timedSolve(generate(recipe, random), {.method = Method::Exact, .timeLimit = 5});
                milliseconds.add(1000 * timed.seconds);
                proven += timed.result.optimal ? 1 : 0;
            }
        }
        std::printf("| %d | %d of %zu | %.1f | %.1f |\n", edges, proven, milliseconds.values.size(),
                    milliseconds.mean(), milliseconds.worst());
    }
}

std::vector<std::pair<const char*, Instance>> largeInstances() {
    Random random(1);
    return {{"tree of 10,000", generate({10000, 9999, 50, 200, 20}, random)},
            {"tree of 100,000", generate({100000, 99999, 50, 200, 20}, random)},
            {"graph of 1,000, unrooted", generate({1000, 3000, 40, 20, 5, 1, false}, random)},
            {"graph of 20,000", generate({20000, 60000, 50, 20, 5}, random)},
            {"graph of 1,000,000 edges", generate({200000, 1000000, 50, 20, 5}, random)}};
}

void printBounds(const DataSets& sets) {
    std::puts("| instance | best's bound at 2 s | LP or whole dual ascent | % |\n|-|-|-|-|");
    for (const auto& [set, instances] : sets)
        for (const Known& known : instances)
            printBound(known.name.c_str(), known.instance);
    for (const auto& [label, instance] : largeInstances())
        printBound(label, instance);
}

void printLarge(const DataSets&) {
    std::puts("| instance | method | cost | bound | s |\n|-|-|-|-|-|");
    for (const auto& [label, instance] : largeInstances()) {
        for (const auto& [method, limit] :
             {std::pair{Method::Best, 0.01}, {Method::Best, 2}, {Method::Exact, 10}}) {
            const auto [result, seconds, used] = timedSolve(instance, {.method = method, .timeLimit = limit});
            std::printf("| %s | %s, %g s | %g | %g | %.3f |\n", label, methodName(method).data(), limit,
                        result.solution.cost, result.lowerBound.value_or(0), seconds);
        }
    }
}

/// The longest that a request to cancel could have waited for any one thread, in a run's first seconds.
double longestWait(const Instance& instance, Method method) {
    const double cancelAt = method == Method::Exact ? 8 : 3;
    const Clock::time_point start = Clock::now();
    double lastOfAny = 0;
    double longest = 0;
    std::mutex mutex;
    const auto cancelled = [&] {
        thread_local Clock::time_point lastLook = Clock::now();
        const std::lock_guard lock(mutex);
        longest = std::max(longest, secondsSince(std::max(start, lastLook)));
        lastLook = Clock::now();
        lastOfAny = std::min(secondsSince(start), cancelAt);
        return lastOfAny == cancelAt;
    };
    cancelled();
    try {
        solve(instance, {.method = method, .polish = true, .timeLimit = method == Method::Exact ? 10 : 2},
              {cancelled, {}});
    } catch (const Cancelled&) {
    }
    return std::max(longest, secondsSince(start) - lastOfAny);
}

void printCancel(const DataSets& sets) {
    constexpr std::array methods{Method::Paper, Method::Union, Method::Exact, Method::Best};
    std::puts("| longest wait, ms | paper | union | exact | best |\n|-|-|-|-|-|");
    auto instances = largeInstances();
    for (const auto& [set, known] : sets) {
        const Known& largest =
            *std::ranges::max_element(known, {}, [](const Known& k) { return k.instance.edgeCount(); });
        instances.emplace_back(largest.name.c_str(), largest.instance);
    }
    for (const auto& [label, instance] : instances) {
        std::printf("| %s |", label);
        for (const Method method : methods)
            std::printf(" %.0f |", 1000 * longestWait(instance, method));
        std::puts("");
    }
}

} // namespace

int main(int argc, char** argv) {
    const std::map<std::string, void (*)(const DataSets&)> tables{
        {"best", printBest},       {"bounds", printBounds}, {"cancel", printCancel},
        {"each", printEach},       {"exact", printExact},   {"large", printLarge},
        {"lessons", printLessons}, {"rivals", printRivals}, {"small", printSmall}};
    const std::set<std::string> wanted(argv + std::min(argc, 2), argv + argc);
    if (argc < 2
        || !std::ranges::all_of(wanted, [&](const std::string& name) { return tables.contains(name); })) {
        std::fputs(
            "Usage: solvers_bench DATA [best|bounds|cancel|each|exact|large|lessons|rivals|small]...\n",
            stderr);
        return 2;
    }
    try {
        const DataSets sets = readData(argv[1]);
        for (const auto& [name, print] : tables) {
            if (wanted.empty() || wanted.contains(name)) {
                print(sets);
                std::puts("");
                std::fflush(stdout);
            }
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
