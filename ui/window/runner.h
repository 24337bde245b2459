// Keeps the playback supplied with the run of the document. It solves in the background whenever the
// problem or an option changes, and afterwards looks for the optimum. A run is never shown on a problem
// other than its own. Options belong to the sitting, not to the file, until keepInFile().
#pragma once

#include "ui/base/worker.h"
#include "ui/story/playback.h"

namespace covsteiner::ui {

class Document;

class Runner : public QObject {
    Q_OBJECT

public:
    Runner(Document& document, Playback& playback, QObject* parent = nullptr);

    /// The document's instance, with the root that was chosen here, and without any notes on steps that were
    /// written for another problem.
    const std::shared_ptr<const Instance>& instance() const { return instance_; }
    const SolveOptions& options() const { return options_; }
    std::uint64_t seed() const;
    double lambda() const;

    void setOptions(const SolveOptions& options);

    /// These drop any alterations, which speak of one particular run.
    void setSeed(std::uint64_t seed);
    void setLambda(std::optional<double> lambda);
    void setMethod(Method method);
    void setRoot(std::optional<VertexId> root);

    /// Both forget what was altered in later iterations.
    void throwAgain(int iteration);
    void forceCoin(int iteration, NodeId edge, bool keep);
    void restoreCoins();

    /// Writes the seed, λ and root into `instance`, a copy of the document's.
    void keepInFile(Instance& instance) const;

    /// Why there is no run, if one is not on its way either.
    const QString& trouble() const { return trouble_; }
    bool wasCancelled() const { return cancelled_; }
    Worker& worker() { return solver_; }
    void cancel();
    void solve();

signals:
    void optionsChanged();
    void troubleChanged();

private:
    struct RootChoice {
        std::optional<std::string> id;
    };

    void follow();
    std::shared_ptr<const Instance> chosenInstance() const;
    static Alteration& alterationAt(SolveOptions& options, int iteration);
    void publish();
    void giveUp(const QString& trouble, bool cancelled);
    void seekOptimum();

    Document& document_;
    Playback& playback_;
    SolveOptions options_;
    std::optional<RootChoice> rootChoice_;
    std::shared_ptr<const Instance> original_;  ///< The document's, as last seen.
    std::shared_ptr<const Instance> annotated_; ///< The document's, when its notes on steps last changed.
    std::shared_ptr<const Instance> instance_;
    std::vector<QPointF> positions_;
    std::shared_ptr<const Result> result_;
    std::optional<double> optimum_;
    bool optimumSought_ = false;
    QString trouble_;
    bool cancelled_ = false;
    Worker solver_;
    Worker optimizer_;
};

} // namespace covsteiner::ui
