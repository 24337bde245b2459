// A picture of a graph or a tree, as a plain value: what is there and how each part looks, but not yet
// how large it is or where its labels go.
#pragma once

#include "ui/base/group_style.h"

#include <QPointF>

#include <optional>

namespace covsteiner::ui {

/// In the order of drawing.
enum class Look {
    Hidden,
    Faded,
    Discarded, ///< By its coin or the threshold.
    Plain,
    Flow,     ///< An edge as wide as its `flow`.
    Bought,   ///< In an earlier iteration. An edge still shows its `flow`, inside.
    Picked,   ///< Newly, or as part of an answer.
    Kept,     ///< By its coin, before we know whether it joins the root.
    Stranded, ///< Kept, but cut off from the root.
    Problem,
};

enum class Shape {
    Vertex,
    Root,
    Cluster,
    Fold, ///< It stands for several vertices, and its name counts them.
};

struct Pip {
    GroupId group = noGroup;
    PipLook look = PipLook::Open;
};

struct PictureNode {
    QPointF at;
    QString name;
    Shape shape = Shape::Vertex;
    Look look = Look::Plain;
    std::vector<Pip> pips;
    bool lit = false;      ///< Selected, or pointed at in some view.
    bool pipsHang = false; ///< The pips are leaves of the working tree, and hang from a stalk.
    int number = 0;        ///< A cluster's, written inside it.
    int region = -1;       ///< Nodes with one number are shaded as one cluster.
    QString tag;           ///< A word or number that the step gives it, written on a badge.
    bool minor = false;    ///< It and the edge to it are labelled after all others of their kind.
};

enum class Badge { Flow, TooThin, CoinKept, CoinLost };

constexpr bool isCoin(Badge badge) {
    return badge == Badge::CoinKept || badge == Badge::CoinLost;
}

struct PictureEdge {
    int from = 0; ///< In a rooted tree, the upper end.
    int to = 0;
    QString cost;
    Look look = Look::Plain;
    double flow = 0; ///< From 0 to 1.
    QString value;   ///< Written on a badge, if not empty.
    Badge badge = Badge::Flow;
    bool lit = false;
    std::optional<QPointF> knee; ///< Where it bends. Its labels lie between there and `to`.
};

/// A disc under the graph. Later ones lie on earlier ones, and so make rings.
struct Disc {
    int node = 0;
    double radius = 0; ///< In the picture's units, from the node's centre.
    int shade = 0;     ///< One number is one colour.
    bool pale = false;
};

/// A broad stripe under part of an edge.
struct Band {
    int edge = 0;
    double from = 0; ///< As shares of the way from the edge's `from` to its `to`.
    double to = 1;
    int shade = 0;
    bool pale = false;
};

struct Picture {
    std::vector<PictureNode> nodes;
    std::vector<PictureEdge> edges;
    std::vector<GroupStyle> groups;
    double spacing = 100;        ///< The usual room between neighbouring nodes, which limits their size.
    bool sharesLabels = false;   ///< A tight fan of like edges may be labelled once, with "each".
    GroupId flowGroup = noGroup; ///< If set, flow is this group's alone and takes its colour.
    std::vector<Disc> discs;
    std::vector<Band> bands;
    double margin = 0;        ///< Kept free round the nodes when it is fitted, in its own units.
    double mostStretch = 1;   ///< How far a view may stretch it, either way, to fill its area.
    bool inRows = false;      ///< Its leaves stand in rows `spacing` apart, with their labels at the side.
    std::vector<int> closeUp; ///< If any, a fitted view shows these nodes and what lies round them.
};

/// What lies at a point. A pip gives its node and its group.
struct Hit {
    int node = -1;
    int edge = -1;
    GroupId group = noGroup;
    bool operator==(const Hit&) const = default;
};

/// Node v is vertex v and edge e is edge e, with names, costs, pips and the root.
Picture instancePicture(const Instance& instance, const std::vector<QPointF>& positions);

/// How far a place usually is from its nearest neighbour.
double typicalSpacing(const std::vector<QPointF>& positions);

/// A value for Picture::spacing that also leaves room for trays of pips, and for labels on the edges.
double comfortableSpacing(const Picture& picture);

} // namespace covsteiner::ui
