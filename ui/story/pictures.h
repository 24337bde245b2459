// What the canvas shows at a step.
#pragma once

#include "ui/canvas/placement.h"
#include "ui/story/focus.h"
#include "ui/story/storyboard.h"

namespace covsteiner::ui {

enum class Pane { Graph, Tree };

struct Pictures {
    Picture graph;
    std::optional<Picture> tree; ///< At every step of an embedded run, to stand beside the graph.
};

Pictures picturesAt(const Storyboard& board, const Step& step, const Focus& focus = {});

/// A tree drawn on the instance's graph.
Picture solutionPicture(const Instance& instance, const std::vector<QPointF>& positions,
                        const Solution& solution);

/// "The graph" or "Its random tree".
QString paneTitle(Pane pane);

/// What pointing at a part of a pane's picture means.
Focus focusOf(const Storyboard& board, Pane pane, const Hit& hit);

/// The vertices of a cluster of the embedding.
const std::vector<VertexId>& clusterVertices(const Embedding& embedding, NodeId cluster);

} // namespace covsteiner::ui
