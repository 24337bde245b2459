// What the canvas shows at a step, and the marks that every story puts on the instance's graph.
#pragma once

#include "engine/model/solution.h"
#include "ui/canvas/picture.h"
#include "ui/story/focus.h"
#include "ui/story/view.h"

#include <map>

namespace covsteiner::ui {

enum class Pane { Graph, Tree };

struct Pictures {
    Picture graph;
    std::optional<Picture> tree; ///< The working tree, where it is not drawn on the graph.
    QString treeTitle;
    double treeShare = 0;   ///< How much of the canvas the step would give the tree, from 0 to 1.
    bool treeFolds = false; ///< It is large enough to be folded.

    // For the legend.
    QString costMeaning = "cost";
    std::map<Look, QString> meanings; ///< Of the edges' looks.
    bool explainsClusters = false;
    QString discMeaning;
    QString bandMeaning;
    QString tagMeaning;
    QString valueMeaning; ///< Of the badges on edges, where their look does not tell.
};

QString paneTitle(const Pictures& pictures, Pane pane);

/// The tree's share of the canvas, as the user wants it.
double treeShare(const Pictures& pictures, Panes panes);

struct ShownPane {
    Pane pane;
    const Picture& picture;
    double share; ///< Of the canvas's width.
};

/// One or two, from the left.
std::vector<ShownPane> shownPanes(const Pictures& pictures, Panes panes);

/// Starts the cost of an edge that stands for several.
inline const QString sumSign = "Σ ";

void fadeAll(Picture& picture);

/// Gives the node that look, and fills its pips.
void markReached(PictureNode& node, Look look);
void markSolution(Picture& graph, const Solution& solution);

/// The polished tree, and what polishing removed.
void markPolished(Picture& graph, const Solution& before, const Solution& after);

/// One group holds every vertex, so a pip says nothing until it is covered.
bool isKMst(const Picture& graph);

/// A graph up to this size is not large.
inline constexpr std::size_t mostNodesLeftAlone = 24;

/// Gives the room to what is marked. In a large graph the idle edges lose their costs, and a small answer is
/// seen in close-up.
void presentAnswer(Picture& graph);

/// What keeps the instance from being solved.
void markProblems(Picture& graph, const Instance& instance);

/// Lights a group's members, and fades the other pips.
void lightGroup(Picture& picture, GroupId group);

/// A tree drawn on the instance's graph.
Picture solutionPicture(const Instance& instance, const std::vector<QPointF>& positions,
                        const Solution& solution);

} // namespace covsteiner::ui
