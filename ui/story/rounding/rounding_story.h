// The story of the methods that round an LP on a tree. What a step shows, says and asks is derived from the
// trace by the other files of this folder.
#pragma once

#include "ui/story/rounding/step.h"
#include "ui/story/rounding/tree_diagram.h"

namespace covsteiner::ui {

class RoundingStory : public Story {
public:
    explicit RoundingStory(StorySource source);

    bool isEmbedded() const { return hasRun() && trace().embedding; }
    const std::vector<Step>& steps() const { return steps_; }

    /// The index of that step, or else of the last one that would come before it.
    int indexOf(const Step& step) const { return nearest(markOf(step)); }

    // These need a run.
    const Trace& trace() const { return *result().trace; }
    const TreeDiagram& diagram() const { return diagram_; }
    const Iteration& iteration(const Step& step) const { return trace().iterations[step.iteration]; }

    /// How many iterations have made their purchase by this step.
    int iterationsDone(const Step& step) const;

    /// How many of an iteration's rounds of prices, and of its decided coins, have steps of their own.
    int roundsShown(int iteration) const;
    int decisionsShown(int iteration) const;

    /// From 1; 0 for a node that is not a cluster.
    int clusterNumber(NodeId n) const { return clusterNumber_[n]; }

    /// A node of the working tree: "h1", "A at h1" for an added leaf, or "cluster 2".
    QString nodeName(NodeId n) const;

    /// The edge above a node: "r–h1", "#2–h1" from a cluster, or "h1–(A)" for an added leaf.
    QString edgeName(NodeId n) const;

    QString heading(int step) const override;
    Speech speech(int step, const View& view) const override;
    Pictures pictures(int step, const Focus& focus, const View& view) const override;
    Pseudocode pseudocode(int step) const override;
    std::unique_ptr<SideDrawing> side(int step, const View& view) const override;
    std::vector<Question> questionsBefore(int step) const override;
    std::array<ChartData, 2> charts(int step, const Theme& theme, bool hideFuture) const override;
    PartLabel iterationLabel(int step, int horizon) const override;
    QString settings() const override;
    bool followsSettings(const Settings& own) const override;
    std::string alterations(int step) const override;
    std::optional<CoinFlip> coinFlip(int step, const Focus& focus) const override;
    Focus focusOf(int step, const View& view, Pane pane, const Hit& hit) const override;
    QString describe(int step, const View& view, Pane pane, const Hit& hit) const override;
    std::vector<Sheet> sheets(int first, int last) const override;

private:
    void cutIntoSteps();

    TreeDiagram diagram_;
    std::vector<int> clusterNumber_; ///< By node.
    std::vector<Step> steps_{1};
};

/// The story as the rounding's, or null if it tells another algorithm.
inline std::shared_ptr<const RoundingStory> asRounding(const std::shared_ptr<const Story>& story) {
    return std::dynamic_pointer_cast<const RoundingStory>(story);
}

/// "G₁", "G₂" or "G₃"; empty for an inactive group.
QString className(GroupClass groupClass);

/// "I" or "II".
QString caseNumeral(RoundingCase rounding);

} // namespace covsteiner::ui
