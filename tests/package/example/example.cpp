// Solves an instance file with the installed engine, by the paper's algorithm and exactly.
#include <engine/io/files.h>
#include <engine/solvers/solve.h>
#include <iostream>

int main(int argc, char** argv) try {
    using namespace covsteiner;
    const Instance instance = readInstance(argc > 1 ? argv[1] : "instance.csteiner").instance;
    const Result paper = solve(instance, {.seed = 1});
    for (const Iteration& iteration : paper.trace->iterations)
        std::cout << "LP " << iteration.lp << ", paid " << iteration.paid << '\n';
    for (const EdgeId e : paper.solution.edges)
        std::cout << instance.vertices[instance.edges[e].u].name() << " - "
                  << instance.vertices[instance.edges[e].v].name() << '\n';
    const Result exact = solve(instance, {.method = Method::Exact});
    std::cout << "cost " << paper.solution.cost << ", optimum " << exact.solution.cost << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
