#include "ui/window/runner.h"

#include "engine/rounding/classes.h"
#include "ui/canvas/layout.h"
#include "ui/document/document.h"

#include <algorithm>

namespace covsteiner::ui {
namespace {

/// How long the optimum is sought for the result step, in seconds.
constexpr double patienceForOptimum = 20;

std::optional<std::string> rootIdOf(const Instance& instance) {
    return instance.root ? std::optional(instance.vertices[*instance.root].id) : std::nullopt;
}

} // namespace

Runner::Runner(Document& document, Playback& playback, QObject* parent)
    : QObject(parent), document_(document), playback_(playback) {
    connect(&document, &Document::replaced, this, [this] {
        options_ = {};
        rootChoice_.reset();
        original_.reset();
        playback_.rewind();
    });
    connect(&document, &Document::changed, this, &Runner::follow);
    connect(&solver_, &Worker::failed, this, [this](const QString& message) { giveUp(message, false); });
    follow();
}

std::uint64_t Runner::seed() const {
    return options_.seed.value_or(instance_->settings.seed.value_or(1));
}

double Runner::lambda() const {
    return options_.lambda.value_or(instance_->settings.lambda.value_or(defaultLambda(*instance_)));
}

std::shared_ptr<const Instance> Runner::chosenInstance() const {
    const bool ownRoot = !rootChoice_ || rootChoice_->id == rootIdOf(*original_);
    if (ownRoot && (original_->lesson.steps.empty() || sameProblem(*original_, *annotated_)))
        return original_;
    auto chosen = std::make_shared<Instance>(*original_);
    if (!ownRoot)
        chosen->root = rootChoice_->id ? findVertex(*original_, *rootChoice_->id) : std::nullopt;
    chosen->lesson.steps.clear();
    return chosen;
}

void Runner::follow() {
    const std::shared_ptr<const Instance> before = std::exchange(original_, document_.snapshot());
    if (!before || before->lesson.steps != original_->lesson.steps)
        annotated_ = original_;
    const bool choiceIsGone = rootChoice_ && rootChoice_->id && !findVertex(*original_, *rootChoice_->id);
    if (choiceIsGone || (before && rootIdOf(*before) != rootIdOf(*original_)))
        rootChoice_.reset();

    const std::shared_ptr<const Instance> shown = std::exchange(instance_, chosenInstance());
    const bool same = before && sameProblem(*shown, *instance_);
    if (!before || !sameLayout(*shown, *instance_))
        positions_ = vertexPositions(*instance_);
    if (!same) {
        options_.alterations.clear();
        result_.reset();
        optimum_.reset();
        optimumSought_ = false;
        optimizer_.cancel();
    }
    publish();
    if (!same || shown->settings != instance_->settings)
        solve();
    emit optionsChanged();
}

void Runner::publish() {
    playback_.setBoard(std::make_shared<Storyboard>(instance_, result_, positions_, optimum_));
}

void Runner::solve() {
    trouble_.clear();
    cancelled_ = false;
    emit troubleChanged();
    if (instance_->vertices.empty()) {
        solver_.cancel();
        return;
    }
    solver_.start(
        [instance = instance_, options = options_](const Control& control) {
            return std::make_shared<const Result>(covsteiner::solve(*instance, options, control));
        },
        [this](std::shared_ptr<const Result> result) {
            result_ = std::move(result);
            publish();
            seekOptimum();
        });
}

void Runner::seekOptimum() {
    if (std::exchange(optimumSought_, true))
        return;
    if (result_->optimal) {
        optimum_ = result_->solution.cost;
        return;
    }
    optimizer_.start(
        [instance = instance_](const Control& control) {
            return provenOptimum(*instance, patienceForOptimum, control);
        },
        [this](std::optional<double> optimum) {
            optimum_ = optimum;
            publish();
        });
}

void Runner::giveUp(const QString& trouble, bool cancelled) {
    trouble_ = trouble;
    cancelled_ = cancelled;
    result_.reset();
    publish();
    emit troubleChanged();
}

void Runner::cancel() {
    solver_.cancel();
    giveUp("Solving was cancelled.", true);
}

void Runner::setOptions(const SolveOptions& options) {
    if (std::exchange(options_, options) == options)
        return;
    solve();
    emit optionsChanged();
}

void Runner::setSeed(std::uint64_t seed) {
    setOptions({options_.method, seed, options_.lambda, options_.polish});
}

void Runner::setLambda(std::optional<double> lambda) {
    setOptions({options_.method, options_.seed, lambda, options_.polish});
}

void Runner::setMethod(Method method) {
    setOptions({method, options_.seed, options_.lambda, options_.polish});
}

void Runner::restoreCoins() {
    setMethod(options_.method);
}

void Runner::setRoot(std::optional<VertexId> root) {
    if (root && *root >= original_->vertexCount())
        return;
    rootChoice_ = RootChoice{root ? std::optional(original_->vertices[*root].id) : std::nullopt};
    follow();
}

Alteration& Runner::alterationAt(SolveOptions& options, int iteration) {
    std::vector<Alteration>& all = options.alterations;
    std::erase_if(all,
                  [iteration](const Alteration& alteration) { return alteration.iteration > iteration; });
    return !all.empty() && all.back().iteration == iteration ? all.back()
                                                             : all.emplace_back(Alteration{iteration});
}

void Runner::throwAgain(int iteration) {
    SolveOptions options = options_;
    Alteration& alteration = alterationAt(options, iteration);
    ++alteration.rethrows;
    alteration.forced.clear();
    setOptions(options);
}

void Runner::forceCoin(int iteration, NodeId edge, bool keep) {
    SolveOptions options = options_;
    std::vector<ForcedCoin>& forced = alterationAt(options, iteration).forced;
    // Flipping a coin back is no alteration at all.
    if (std::erase_if(forced, [edge](const ForcedCoin& coin) { return coin.node == edge; }) == 0)
        forced.push_back({edge, keep});
    setOptions(options);
}

void Runner::keepInFile(Instance& instance) const {
    instance.root = instance_->root;
    if (options_.seed)
        instance.settings.seed = options_.seed;
    if (options_.lambda)
        instance.settings.lambda = options_.lambda;
}

} // namespace covsteiner::ui
