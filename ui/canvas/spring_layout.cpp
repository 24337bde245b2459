// General graphs. Distances to a few pivots give a first picture in linear time (Brandes and Pich's
// PivotMDS); Boost.Graph's Kamada–Kawai springs then refine a small graph.
#include "engine/model/random.h"
#include "ui/canvas/crowding.h"
#include "ui/canvas/layout.h"

// GCC 12 sees uninitialized values in Boost's edge iterators where there are none.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/kamada_kawai_spring_layout.hpp>
#include <boost/graph/topology.hpp>

#include <cmath>
#include <numeric>

namespace covsteiner::ui {
namespace {

using Neighbours = std::vector<std::vector<int>>;
using Column = std::vector<double>;
using SpringGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                          boost::property<boost::edge_weight_t, double>>;
using Plane = boost::rectangle_topology<>;

constexpr std::size_t mostForSprings = 160;
constexpr std::size_t mostPushedApart = 1000;

Column hopsFrom(const Neighbours& neighbours, int source) {
    Column hops(neighbours.size(), -1);
    std::vector<int> queue{source};
    hops[source] = 0;
    for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const int next : neighbours[queue[i]]) {
            if (hops[next] < 0) {
                hops[next] = hops[queue[i]] + 1;
                queue.push_back(next);
            }
        }
    }
    return hops;
}

double dot(const Column& a, const Column& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void addMultiple(Column& sum, const Column& column, double factor) {
    for (std::size_t i = 0; i < sum.size(); ++i)
        sum[i] += factor * column[i];
}

/// Squared distances to pivots that lie far apart, with row and column means removed.
std::vector<Column> pivotColumns(const Neighbours& neighbours) {
    const std::size_t size = neighbours.size();
    std::vector<Column> columns;
    Column nearest(size, static_cast<double>(size));
    Column rowSums(size);
    while (columns.size() < std::min<std::size_t>(size, 20)) {
        Column column = hopsFrom(
            neighbours, static_cast<int>(std::max_element(nearest.begin(), nearest.end()) - nearest.begin()));
        const double mean = dot(column, column) / static_cast<double>(size);
        for (std::size_t v = 0; v < size; ++v) {
            nearest[v] = std::min(nearest[v], column[v]);
            column[v] = column[v] * column[v] - mean;
        }
        addMultiple(rowSums, column, 1);
        columns.push_back(std::move(column));
    }
    for (Column& column : columns)
        addMultiple(column, rowSums, -1.0 / static_cast<double>(columns.size()));
    return columns;
}

/// The direction in which the columns vary most, by power iteration; it is then removed from them.
Column takeMainAxis(std::vector<Column>& columns, Random& random) {
    Column axis(columns[0].size());
    for (double& value : axis)
        value = random.uniform() - 0.5;
    for (int round = 0; round < 25; ++round) {
        Column next(axis.size());
        for (const Column& column : columns)
            addMultiple(next, column, dot(column, axis));
        const double length = std::sqrt(dot(next, next));
        if (length < 1e-9)
            break;
        std::transform(next.begin(), next.end(), axis.begin(),
                       [length](double value) { return value / length; });
    }
    for (Column& column : columns)
        addMultiple(column, axis, -dot(column, axis));
    return axis;
}

SpringGraph springGraph(const Neighbours& neighbours) {
    SpringGraph graph(neighbours.size());
    for (int v = 0; v < std::ssize(neighbours); ++v)
        for (const int next : neighbours[v])
            if (v < next)
                add_edge(v, next, 1.0, graph);
    return graph;
}

/// Leaves the places as they are if the springs blow up.
std::vector<QPointF> refinedBySprings(const Neighbours& neighbours, const std::vector<QPointF>& places) {
    std::vector<Plane::point_type> points(places.size());
    for (std::size_t v = 0; v < places.size(); ++v) {
        points[v][0] = places[v].x();
        points[v][1] = places[v].y();
    }
    SpringGraph graph = springGraph(neighbours);
    const double side = 1.5 * layoutSpacing * std::sqrt(static_cast<double>(places.size()));
    // Boost's own test of convergence can wait for ever.
    std::size_t moves = 0;
    const auto done = [&](double force, auto, const auto&, bool) {
        return ++moves > 60 * points.size() || force < 1e-3 * layoutSpacing;
    };
    boost::kamada_kawai_spring_layout(
        graph, boost::make_iterator_property_map(points.begin(), get(boost::vertex_index, graph)),
        get(boost::edge_weight, graph), Plane(-side, -side, side, side), boost::side_length(side), done);
    std::vector<QPointF> refined;
    for (const Plane::point_type& point : points) {
        if (!std::isfinite(point[0] + point[1]))
            return places;
        refined.emplace_back(point[0], point[1]);
    }
    return refined;
}

} // namespace

std::vector<QPointF> springLayout(const std::vector<std::vector<int>>& neighbours) {
    const auto size = static_cast<double>(neighbours.size());
    Random random(1);
    std::vector<Column> columns = pivotColumns(neighbours);
    const Column xs = takeMainAxis(columns, random);
    const Column ys = takeMainAxis(columns, random);

    // The axes have length 1, so this gives each vertex about layoutSpacing² of room. A little noise
    // parts vertices that the pivots cannot tell apart.
    std::vector<QPointF> places(neighbours.size());
    for (std::size_t v = 0; v < places.size(); ++v) {
        places[v].setX(layoutSpacing * (0.5 * size * xs[v] + random.uniform() - 0.5));
        places[v].setY(layoutSpacing * (0.5 * size * ys[v] + random.uniform() - 0.5));
    }
    if (places.size() <= mostForSprings)
        places = refinedBySprings(neighbours, places);

    return places.size() <= mostPushedApart ? pushedApart(std::move(places)) : evenedOut(std::move(places));
}

} // namespace covsteiner::ui
