#include "ui/canvas/layout.h"

#include "engine/model/adjacency.h"
#include "ui/canvas/picture.h"

#include <QLineF>
#include <QPolygonF>

#include <algorithm>
#include <cmath>
#include <map>

namespace covsteiner::ui {
namespace {

constexpr double canvasAspect = 1.7;
constexpr int mostLeavesInLine = 28;

QRectF boundsOf(const std::vector<QPointF>& places) {
    return QPolygonF(QList<QPointF>(places.begin(), places.end())).boundingRect();
}

/// A component's vertices in breadth-first order, each with the index of its parent.
struct Walk {
    std::vector<VertexId> vertices;
    std::vector<int> parents;
};

/// `index` holds -1 for the component's vertices, and receives their places in the walk.
Walk walkFrom(const Adjacency& graph, VertexId start, std::vector<int>& index) {
    Walk walk{{start}, {-1}};
    index[start] = 0;
    for (int i = 0; i < std::ssize(walk.vertices); ++i) {
        for (const Arc& arc : graph[walk.vertices[i]]) {
            if (index[arc.to] < 0) {
                index[arc.to] = static_cast<int>(walk.vertices.size());
                walk.vertices.push_back(arc.to);
                walk.parents.push_back(i);
            }
        }
    }
    return walk;
}

/// The middle of a tree's longest path, from which it hangs least deep.
VertexId treeCenter(const Adjacency& graph, VertexId start, std::vector<int>& index) {
    Walk walk;
    for (int sweep = 0; sweep < 2; ++sweep) {
        walk = walkFrom(graph, sweep == 0 ? start : walk.vertices.back(), index);
        for (const VertexId v : walk.vertices)
            index[v] = -1;
    }
    std::vector<VertexId> path;
    for (int i = static_cast<int>(walk.vertices.size()) - 1; i >= 0; i = walk.parents[i])
        path.push_back(walk.vertices[i]);
    return path[path.size() / 2];
}

struct Piece {
    std::vector<VertexId> vertices;
    std::vector<QPointF> places;
    QRectF bounds;
};

Piece layOutPiece(const Adjacency& graph, VertexId top, bool isTree, std::vector<int>& index) {
    Walk walk = walkFrom(graph, top, index);
    Piece piece{std::move(walk.vertices)};
    if (isTree) {
        // In a breadth-first walk, the children of one parent stand together.
        std::vector<int> inner = walk.parents;
        const auto parents = std::unique(inner.begin(), inner.end()) - inner.begin() - 1;
        piece.places = std::ssize(inner) - parents > mostLeavesInLine ? radialTree(walk.parents)
                                                                      : tidyTree(walk.parents, canvasAspect);
    } else {
        std::vector<std::vector<int>> neighbours(piece.vertices.size());
        for (const VertexId v : piece.vertices)
            for (const Arc& arc : graph[v])
                neighbours[index[v]].push_back(index[arc.to]);
        piece.places = springLayout(neighbours);
    }
    piece.bounds = boundsOf(piece.places);
    piece.bounds.adjust(0, 0, 1.5 * layoutSpacing, 1.5 * layoutSpacing);
    return piece;
}

/// Sets the pieces in rows, the tallest first.
std::vector<QPointF> shelve(std::vector<Piece> pieces, int vertexCount) {
    std::stable_sort(pieces.begin(), pieces.end(),
                     [](const Piece& a, const Piece& b) { return a.bounds.height() > b.bounds.height(); });
    double area = 0;
    for (const Piece& piece : pieces)
        area += piece.bounds.width() * piece.bounds.height();
    std::vector<QPointF> places(vertexCount);
    QPointF corner;
    double bottom = 0;
    for (const Piece& piece : pieces) {
        if (corner.x() > std::sqrt(canvasAspect * area))
            corner = {0, bottom};
        for (std::size_t i = 0; i < piece.vertices.size(); ++i)
            places[piece.vertices[i]] = (piece.places[i] - piece.bounds.topLeft() + corner).toPoint();
        bottom = std::max(bottom, corner.y() + piece.bounds.height());
        corner.rx() += piece.bounds.width();
    }
    return places;
}

/// Turning by the golden angle, no direction comes twice.
QPointF spiralDirection(int turn) {
    constexpr double goldenAngle = 2.39996;
    return {std::cos(goldenAngle * turn), std::sin(goldenAngle * turn)};
}

/// Files do give two vertices one position, and one would hide the other.
void partTwins(std::vector<QPointF>& places) {
    const double spacing = typicalSpacing(places);
    std::map<std::pair<double, double>, int> earlier;
    for (QPointF& place : places)
        if (const int twins = earlier[{place.x(), place.y()}]++; twins > 0)
            place += 0.7 * spacing * std::sqrt(twins) * spiralDirection(twins);
}

/// Spreads outwards from the placed vertices: each new one goes near the middle of its placed neighbours.
void placeTheRest(const Instance& instance, std::vector<VertexId> queue, std::vector<QPointF>& places) {
    constexpr std::size_t mostVerticesAvoided = 500;
    const Adjacency graph(instance);
    std::vector<bool> placed(places.size());
    std::vector<QPointF> known;
    for (const VertexId v : queue) {
        placed[v] = true;
        known.push_back(places[v]);
    }
    const double spacing = typicalSpacing(known);
    QPointF spare = boundsOf(known).bottomLeft() + QPointF(0, 2 * spacing);
    const auto put = [&](VertexId v, QPointF at) {
        places[v] = at;
        placed[v] = true;
        queue.push_back(v);
    };
    // Of a dozen spots round the middle, the first that has room, or else the roomiest.
    const auto spotNear = [&](QPointF middle, VertexId v) {
        QPointF best;
        double most = -1;
        for (int turn = 0; turn < 12 && most < spacing; ++turn) {
            const QPointF spot = middle + 1.5 * spacing * spiralDirection(v + turn);
            double room = spacing;
            for (std::size_t i = 0; i < queue.size() && places.size() <= mostVerticesAvoided; ++i)
                room = std::min(room, QLineF(spot, places[queue[i]]).length());
            if (room > most)
                std::tie(best, most) = std::pair(spot, room);
        }
        return best;
    };
    VertexId stray = 0;
    for (std::size_t i = 0; queue.size() < places.size(); ++i) {
        if (i == queue.size()) {
            while (placed[stray])
                ++stray;
            put(stray, std::exchange(spare, spare + QPointF(2 * spacing, 0)));
        }
        for (const Arc& arc : graph[queue[i]]) {
            if (placed[arc.to])
                continue;
            QPointF sum;
            int neighbours = 0;
            for (const Arc& back : graph[arc.to]) {
                sum += placed[back.to] ? places[back.to] : QPointF();
                neighbours += placed[back.to] ? 1 : 0;
            }
            put(arc.to, spotNear(sum / neighbours, arc.to));
        }
    }
}

} // namespace

std::vector<QPointF> automaticLayout(const Instance& instance) {
    const Adjacency graph(instance);
    const Components components(instance);
    std::vector<int> index(instance.vertices.size(), -1);
    std::vector<Piece> pieces;
    for (VertexId v = 0; v < instance.vertexCount(); ++v) {
        if (index[v] >= 0)
            continue;
        const bool isTree = components.isTree(components.of[v]);
        const bool hasRoot = instance.root && components.of[*instance.root] == components.of[v];
        const VertexId top = !isTree ? v : hasRoot ? *instance.root : treeCenter(graph, v, index);
        pieces.push_back(layOutPiece(graph, top, isTree, index));
    }
    return shelve(std::move(pieces), instance.vertexCount());
}

QPointF withinReach(QPointF at) {
    constexpr double farthest = 1e15;
    const auto limited = [&](double value) {
        return std::isnan(value) ? 0 : std::clamp(value, -farthest, farthest);
    };
    return {limited(at.x()), limited(at.y())};
}

bool isQuickToLayOut(const Instance& instance) {
    const bool hasPositions = std::ranges::any_of(
        instance.vertices, [](const Vertex& vertex) { return vertex.position.has_value(); });
    // Springs are slow even on a small graph; the other layouts take linear time.
    const bool needsSprings = !hasPositions && instance.edgeCount() >= instance.vertexCount();
    return instance.vertexCount() <= (needsSprings ? 40 : 10'000);
}

bool sameLayout(const Instance& a, const Instance& b) {
    const auto ends = [](const Edge& edge) { return std::pair(edge.u, edge.v); };
    return a.root == b.root
           && std::ranges::equal(a.vertices, b.vertices, {}, &Vertex::position, &Vertex::position)
           && std::ranges::equal(a.edges, b.edges, {}, ends, ends);
}

std::vector<QPointF> vertexPositions(const Instance& instance) {
    std::vector<QPointF> places(instance.vertices.size());
    std::vector<VertexId> placed;
    for (VertexId v = 0; v < instance.vertexCount(); ++v) {
        if (const std::optional<Point>& own = instance.vertices[v].position) {
            places[v] = withinReach({own->x, own->y});
            placed.push_back(v);
        }
    }
    if (placed.empty())
        return automaticLayout(instance);
    if (placed.size() < places.size())
        placeTheRest(instance, std::move(placed), places);
    partTwins(places);
    return places;
}

} // namespace covsteiner::ui
