// runs JOBS RESULTS: solves what same_runs.py asks, and writes each result as `covsteiner solve --trace`
// would. The program's own readers need Qt, so the jobs are plain words:
//     METHOD SEED LAMBDA POLISH LP family NAME
//     METHOD SEED LAMBDA POLISH LP graph ROOT VERTICES "id"... EDGES (u v cost)... GROUPS ("name" r SIZE
//     v...)...
#include "app/system.h"
#include "engine/io/detail/disk.h"
#include "engine/io/files.h"
#include "engine/io/result.h"
#include "engine/lab/generate.h"
#include "engine/lp/program.h"
#include "engine/model/numbers.h"

#include <iomanip>
#include <iostream>
#include <sstream>

using namespace covsteiner;

namespace {

std::string word(std::istream& in) {
    std::string text;
    in >> std::quoted(text);
    return text;
}

int whole(std::istream& in) {
    return std::stoi(word(in));
}

Instance readGraph(std::istream& in) {
    Instance instance;
    if (const int root = whole(in); root != noVertex)
        instance.root = root;
    for (int left = whole(in); left > 0; --left)
        instance.vertices.push_back({word(in)});
    for (int left = whole(in); left > 0; --left)
        instance.edges.push_back({whole(in), whole(in), parseNumber(word(in)).value()});
    for (int left = whole(in); left > 0; --left) {
        Group& group = instance.groups.emplace_back(Group{word(in), whole(in)});
        group.members.resize(whole(in));
        for (VertexId& member : group.members)
            member = whole(in);
    }
    return instance;
}

std::string runJob(std::istream& in) {
    const SolveOptions options{.method = methodNamed(word(in)).value(),
                               .seed = whole(in),
                               .lambda = parseNumber(word(in)),
                               .polish = whole(in) != 0,
                               .lp = lpMethodNamed(word(in))};
    const Instance instance = word(in) == "family" ? generate(word(in), options.seed.value()) : readGraph(in);
    return resultJson(instance, solve(instance, options), true);
}

} // namespace

int main(int argc, char** argv) try {
    app::useUtf8Console();
    const std::vector<std::string> paths = app::commandLine(argc, argv);
    if (!lp::isThreadSafe())
        throw std::runtime_error("GLPK has no thread-local storage.");
    std::istringstream jobs(io::readFile(paths.at(0)));
    std::string results;
    while (!(jobs >> std::ws).eof())
        results += runJob(jobs) + '\f';
    writeFile(paths.at(1), "To be replaced.");
    writeFile(paths.at(1), results);
    std::cout << paths.at(1) << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
