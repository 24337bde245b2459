// A run, cut into steps. It is immutable, so any thread may read it. What a step shows, says and asks is
// derived from it by pictures.h, narration.h, standing.h and questions.h; the screen and every export use
// those, and so cannot disagree.
#pragma once

#include "engine/solvers/solve.h"
#include "ui/canvas/picture.h"
#include "ui/story/step.h"
#include "ui/story/tree_diagram.h"

#include <memory>

namespace covsteiner::ui {

class Storyboard {
public:
    /// Without a result that has a trace, the only step is the instance. Without `positions`, the
    /// vertices are laid out. `optimum` is the instance's, if it is proven.
    explicit Storyboard(std::shared_ptr<const Instance> instance, std::shared_ptr<const Result> result = {},
                        std::vector<QPointF> positions = {}, std::optional<double> optimum = {});

    const Instance& instance() const { return *instance_; }
    const std::shared_ptr<const Instance>& sharedInstance() const { return instance_; }
    const std::vector<QPointF>& positions() const { return positions_; }
    const std::vector<GroupStyle>& groups() const { return picture_.groups; }

    /// The instance as it is before the run.
    const Picture& picture() const { return picture_; }
    std::optional<double> optimum() const { return optimum_; }

    bool hasRun() const { return result_ && result_->trace; }
    bool isEmbedded() const { return hasRun() && trace().embedding; }
    const std::shared_ptr<const Result>& sharedResult() const { return result_; }

    // These need a run.
    const Result& result() const { return *result_; }
    const Trace& trace() const { return *result_->trace; }
    const TreeDiagram& diagram() const { return diagram_; }
    const Iteration& iteration(const Step& step) const { return trace().iterations[step.iteration]; }

    int stepCount() const { return static_cast<int>(steps_.size()); }
    const std::vector<Step>& steps() const { return steps_; }

    /// The index of that step, or else of the last one that would come before it.
    int nearest(const Step& step) const;

    /// Whether an iteration, or the part before or after them all, starts at this index. True out of range.
    bool startsPart(int index) const;

    /// How many iterations have made their purchase by this step.
    int iterationsDone(const Step& step) const;

    QString vertexName(VertexId v) const;

    /// From 1; 0 for a node that is not a cluster.
    int clusterNumber(NodeId n) const { return clusterNumber_[n]; }

    /// A node of the working tree: "h1", "A at h1" for an added leaf, or "cluster 2".
    QString nodeName(NodeId n) const;

    /// The edge above a node: "r–h1", or "h1–(A)" for an added leaf.
    QString edgeName(NodeId n) const;

    /// For a sentence: the group's own name, shortened if it is long.
    QString groupName(GroupId g) const;

private:
    void cutIntoSteps();

    std::shared_ptr<const Instance> instance_;
    std::shared_ptr<const Result> result_;
    std::vector<QPointF> positions_;
    std::optional<double> optimum_;
    Picture picture_;
    TreeDiagram diagram_;
    std::vector<int> clusterNumber_; ///< By node.
    std::vector<Step> steps_;
};

/// The instance's optimum, if it can be proven in that many seconds.
std::optional<double> provenOptimum(const Instance& instance, double seconds, const Control& control);

/// "G₁", "G₂" or "G₃"; empty for an inactive group.
QString className(GroupClass groupClass);

/// "I" or "II".
QString caseNumeral(RoundingCase rounding);

} // namespace covsteiner::ui
