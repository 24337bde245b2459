// Many runs of one instance, each with another seed, on all cores. Run i is exactly what solve() gives for
// its seed, and runs are summed up in the order of their seeds, so the figures do not depend on the number of
// threads. Only a search that is stopped by its time limit can differ from one time to the next.
#pragma once

#include "engine/solvers/solve.h"

namespace covsteiner {

inline constexpr int mostRuns = 1'000'000;

struct ExperimentOptions {
    SolveOptions solve; ///< Its seed is the first. Its alterations are ignored.
    int runs = 100;
    int threads = 0; ///< 0 for one on each core.
};

struct RunRecord {
    std::uint64_t seed = 1;
    double cost = 0;
    std::optional<double> lowerBound;
    bool optimal = false;
    int thresholdIterations = 0; ///< Case I.
    int randomIterations = 0;    ///< Case II.
    double meanStretch = 1;      ///< Over the pairs of vertices in this run's tree.
    double worstStretch = 1;

    int iterations() const { return thresholdIterations + randomIterations; }
    bool operator==(const RunRecord&) const = default;
};

struct EdgeFrequency {
    NodeId node = noNode;
    VertexId vertex = noVertex; ///< At its lower end; noVertex for a cluster of the embedding.
    double scaled = 0;          ///< x′
    double frequency = 0;
    bool operator==(const EdgeFrequency&) const = default;
};

/// One iteration's coins, thrown once for each run. It is the first seed's first iteration of Case II, or
/// its very first if there is none.
struct PickStudy {
    int iteration = 0;                            ///< From 0.
    RoundingCase rounding = RoundingCase::Random; ///< What the run did there.
    std::vector<EdgeFrequency> edges;             ///< Those with x > 0, without the added leaves.

    /// The largest difference between an edge's frequency and its x′.
    double largestError() const;
    bool operator==(const PickStudy&) const = default;
};

/// The pair whose stretch, averaged over the seeds, is largest. The embedding keeps that within O(log n).
struct WorstPair {
    VertexId u = noVertex;
    VertexId v = noVertex;
    double meanStretch = 1;
    bool sampled = false; ///< There were too many pairs to measure all, here and in each RunRecord.
    bool operator==(const WorstPair&) const = default;
};

struct Experiment {
    SolveOptions options;         ///< What was run, without a seed.
    std::optional<double> lambda; ///< Present when the method has iterations.
    std::vector<RunRecord> runs;
    std::optional<PickStudy> picks;     ///< Present when a run has iterations.
    std::optional<WorstPair> worstPair; ///< Present when those were on an embedded tree.

    /// The best that any run has proven.
    std::optional<double> lowerBound() const;

    /// The options that repeat one run.
    SolveOptions optionsOf(int run) const;
    bool operator==(const Experiment&) const = default;
};

/// Throws BadInput, Infeasible or Cancelled.
Experiment runExperiment(const Instance& instance, const ExperimentOptions& options,
                         const Control& control = {});

/// From far below the proof's 8 to well above it.
std::vector<double> usualLambdas();

/// The same seeds for each λ. Also throws BadInput for a method that has no λ.
std::vector<Experiment> sweepLambda(const Instance& instance, const ExperimentOptions& options,
                                    const std::vector<double>& lambdas, const Control& control = {});

/// A header, and a row for each run. Cells that do not apply to the method or the graph are empty.
std::string experimentCsv(std::span<const Experiment> experiments);

} // namespace covsteiner
