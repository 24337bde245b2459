// Reingold and Tilford's layout: sibling subtrees are pushed together until their outlines touch, and
// each parent is centred above its children.
#include "ui/canvas/layout.h"

#include <algorithm>

namespace covsteiner::ui {
namespace {

/// The leftmost and rightmost place of a subtree on each level, the deepest level first.
struct Outline {
    struct Span {
        double left;
        double right;
    };
    std::vector<Span> levels;
    double shift = 0; ///< Added to every span, so that moving an outline takes one step.

    Span fromTop(std::size_t level) const {
        const Span& span = levels[levels.size() - 1 - level];
        return {span.left + shift, span.right + shift};
    }
    void setFromTop(std::size_t level, Span span) {
        levels[levels.size() - 1 - level] = {span.left - shift, span.right - shift};
    }
};

/// Puts `next` to the right of `row`, merges it in, and returns how far it moved.
double append(Outline& row, Outline next) {
    const std::size_t shared = std::min(row.levels.size(), next.levels.size());
    double move = 0;
    for (std::size_t level = 0; level < shared; ++level)
        move = std::max(move, row.fromTop(level).right + 1 - next.fromTop(level).left);
    next.shift += move;
    Outline& deeper = next.levels.size() > row.levels.size() ? next : row;
    for (std::size_t level = 0; level < shared; ++level)
        deeper.setFromTop(level, {row.fromTop(level).left, next.fromTop(level).right});
    if (&deeper == &next)
        row = std::move(next);
    return move;
}

} // namespace

std::vector<QPointF> tidyTree(const std::vector<int>& parents, double aspect) {
    const int size = static_cast<int>(parents.size());
    std::vector<std::vector<int>> children(size);
    for (int n = 1; n < size; ++n)
        children[parents[n]].push_back(n);

    std::vector<Outline> outlines(size);
    std::vector<double> fromParent(size);
    for (int n = size - 1; n >= 0; --n) {
        Outline row;
        for (const int child : children[n])
            fromParent[child] = append(row, std::move(outlines[child]));
        const double middle = children[n].empty() ? 0 : fromParent[children[n].back()] / 2;
        for (const int child : children[n])
            fromParent[child] -= middle;
        row.shift -= middle;
        row.levels.push_back({-row.shift, -row.shift});
        outlines[n] = std::move(row);
    }

    std::vector<QPointF> places(size);
    double left = 0;
    double right = 0;
    double depth = 1;
    for (int n = 1; n < size; ++n) {
        places[n] = places[parents[n]] + QPointF(fromParent[n], 1);
        left = std::min(left, places[n].x());
        right = std::max(right, places[n].x());
        depth = std::max(depth, places[n].y());
    }
    // Stretch whichever direction is short, within reason.
    const double width = std::max(right - left, 1.0);
    const double levelGap = std::max(1.4, width / aspect / depth);
    const double siblingGap = std::clamp(aspect * levelGap * depth / width, 1.0, 2.5);
    for (QPointF& place : places)
        place = layoutSpacing * QPointF(siblingGap * place.x(), levelGap * place.y());
    return places;
}

} // namespace covsteiner::ui
