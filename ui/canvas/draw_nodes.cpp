#include "ui/canvas/draw_nodes.h"

#include "ui/canvas/importance.h"

#include <algorithm>
#include <map>

namespace covsteiner::ui {
namespace {

/// Up to this many nodes, those in no group are as bold as the members.
constexpr std::size_t mostNodesAllBold = 24;

struct NodePaint {
    QColor fill;
    Stroke rim;
    QColor ink;
    bool bold = true;
};

class NodeArtist {
public:
    NodeArtist(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme)
        : surface_(surface), picture_(picture), placement_(placement), sizes_(placement.sizes), theme_(theme),
          isIdle_(picture.nodes.size()) {
        for (const int n : placement.nodes)
            isIdle_[n] =
                picture.nodes[n].look == Look::Faded && picture.nodes[n].shape != Shape::Root
                && (placement.forms[n] == Form::Dot || (placement.forms[n] == Form::Disc && !picture.inRows));
        for (const int e : placement.edges)
            if (const PictureEdge& edge = picture.edges[e]; standsOut(edge))
                for (const int end : {edge.from, edge.to})
                    isIdle_[end] = isIdle_[end] && placement.forms[end] == Form::Dot;
    }

    void drawFaces(bool idle) {
        for (const int n : placement_.nodes)
            if (isIdle_[n] == idle)
                drawFace(n);
    }

    /// Nodes that look alike are drawn in one batch.
    void drawBodies(bool idle) {
        using Kind = std::tuple<Form, GroupId, Look, Shape, double>;
        std::map<Kind, std::pair<int, std::vector<QPointF>>> batches;
        for (const int n : placement_.nodes) {
            const PictureNode& node = picture_.nodes[n];
            const Form form = placement_.forms[n];
            if (node.shape == Shape::Root || form == Form::Pip || isIdle_[n] != idle)
                continue;
            auto& [example, centers] =
                batches[{form, batchGroup(n), node.look, node.shape, placement_.radii[n]}];
            example = n;
            centers.push_back(placement_.centers[n]);
        }
        for (const auto& [kind, batch] : batches) {
            const NodePaint paint = paintOf(batch.first);
            surface_.circles(batch.second, placement_.radii[batch.first], paint.fill, paint.rim);
        }
    }

    /// The root's square, a pip that is its own vertex, and whatever is written inside a node.
    void drawFace(int n) {
        const PictureNode& node = picture_.nodes[n];
        const Form form = placement_.forms[n];
        if (form == Form::Dot && node.shape != Shape::Root)
            return;
        const QPointF center = placement_.centers[n];
        const double radius = placement_.radii[n];
        NodePaint paint = paintOf(n);
        if (node.shape == Shape::Root) {
            if (form == Form::Ring)
                surface_.box(squareAround(center, radius + 3), 0.45 * radius, theme_.paper, {});
            paint.rim.width *= form == Form::Disc ? 1.7 : 1.3;
            surface_.box(squareAround(center, radius), 0.35 * radius, paint.fill, paint.rim);
        }
        if (form == Form::Pip) {
            if (node.look != Look::Plain && node.look != Look::Faded)
                surface_.circle(center, radius + 1, theme_.paper, {paint.rim.color, 0.13 * sizes_.text});
            drawPip(surface_, center, radius, picture_.groups[node.pips[0].group], node.pips[0].look, theme_);
        }
        if (node.shape == Shape::Fold)
            drawPlus(surface_, center, radius, node.look == Look::Faded ? theme_.line : paint.ink);
        if (form != Form::Disc)
            return;
        if (node.number > 0 && node.number < 100)
            surface_.text(center, "#" + QString::number(node.number),
                          {(node.number < 10 ? 0.72 : 0.56) * sizes_.text, paint.ink, false, Align::Center});
        if (const double size = Ornament::innerNameSize(node, sizes_); size > 0)
            surface_.text(center, node.name, {size, paint.ink, paint.bold, Align::Center});
    }

    void drawOrnament(const PlacedOrnament& placed) {
        const auto& [n, ornament, block] = placed;
        const PictureNode& node = picture_.nodes[n];
        const double radius = sizes_.pipRadius();
        const int shown = static_cast<int>(ornament.pips().size());
        for (int slot = 0; node.pipsHang && slot < shown; ++slot)
            surface_.circle(ornament.pipCenter(block, slot), (picture_.inRows ? 1.2 : 1.4) * radius,
                            theme_.glow, {});
        for (int slot = 0;
             node.pipsHang && !picture_.inRows && placement_.forms[n] == Form::Disc && slot < shown; ++slot)
            surface_.line({placement_.centers[n], ornament.pipCenter(block, slot)},
                          {theme_.ink, 0.11 * sizes_.text});
        if (!node.tag.isEmpty())
            drawTag(surface_, ornament.tagBox(block), node.tag, ornament.nameSize(), theme_);
        if (!ornament.name().isEmpty()) {
            const QRectF box = ornament.nameBox(block);
            const bool quiet = recedes(node) || node.shape == Shape::Fold || node.name.isEmpty();
            if (node.region < 0 || picture_.inRows)
                surface_.box(box, 0.3 * box.height(), theme_.paper, {});
            surface_.text(box.center(), ornament.name(),
                          {ornament.nameSize(),
                           node.look == Look::Faded ? theme_.line
                           : quiet                  ? theme_.muted
                                                    : theme_.ink,
                           !quiet && (node.look != Look::Faded || placement_.forms[n] == Form::Disc),
                           Align::Center});
        }
        for (int slot = 0; slot < shown; ++slot) {
            const Pip& pip = node.pips[ornament.pips()[slot]];
            drawPip(surface_, ornament.pipCenter(block, slot), radius, picture_.groups[pip.group], pip.look,
                    theme_);
        }
        if (ornament.slotCount() > shown)
            drawPip(surface_, ornament.pipCenter(block, shown), radius,
                    {"+" + QString::number(std::ssize(node.pips) - shown), {}, theme_.line}, PipLook::Open,
                    theme_);
    }

private:
    bool recedes(const PictureNode& node) const {
        return node.shape == Shape::Vertex && node.pips.empty()
               && (node.look == Look::Plain || node.look == Look::Faded) && !picture_.groups.empty()
               && picture_.nodes.size() > mostNodesAllBold;
    }

    /// The group whose colour a small node takes: its first that has not faded.
    GroupId colorGroup(int n) const {
        const std::vector<Pip>& pips = picture_.nodes[n].pips;
        const auto live =
            std::ranges::find_if(pips, [](const Pip& pip) { return pip.look != PipLook::Faded; });
        const bool colored =
            placement_.forms[n] == Form::Dot || (placement_.forms[n] == Form::Ring && pips.size() == 1);
        return colored && live != pips.end() && picture_.nodes[n].shape == Shape::Vertex ? live->group
                                                                                         : noGroup;
    }

    /// Tells apart all nodes of one form, look and shape that paintOf does.
    GroupId batchGroup(int n) const { return recedes(picture_.nodes[n]) ? noGroup - 1 : colorGroup(n); }

    NodePaint paintOf(int n) const {
        const PictureNode& node = picture_.nodes[n];
        NodePaint paint = paintOfLook(node);
        const bool isDot = placement_.forms[n] == Form::Dot;
        const bool quiet = node.look == Look::Plain || node.look == Look::Faded;
        if (const GroupId group = colorGroup(n); group != noGroup && quiet) {
            const QColor color = blend(visibleColor(picture_.groups[group].color, theme_), theme_.paper,
                                       node.look == Look::Faded ? 0.65 : 0);
            return isDot ? NodePaint{color} : NodePaint{theme_.paper, {color, 0.17 * sizes_.text}};
        }
        if (isDot && quiet && node.shape != Shape::Root && sizes_.detail != Sizes::Detail::Thumbnail)
            return {node.look == Look::Faded ? blend(theme_.faint, theme_.line, 0.25) : theme_.line};
        if (recedes(node) && node.look == Look::Plain)
            return {theme_.paper, {theme_.line, 0.7 * paint.rim.width}, theme_.muted, false};
        paint.bold = !recedes(node);
        return paint;
    }

    NodePaint paintOfLook(const PictureNode& node) const {
        const double rim = std::max(1.0, 0.11 * sizes_.text);
        switch (node.look) {
        case Look::Faded:
            return {theme_.paper, {theme_.faint, rim}, theme_.line};
        case Look::Bought:
            return {theme_.ink, {theme_.ink, rim}, theme_.paper};
        case Look::Picked:
            return {theme_.picked, {theme_.picked, rim}, inkOn(theme_.picked)};
        case Look::Problem:
            return {theme_.paper, {theme_.bad, 2 * rim}, theme_.bad};
        case Look::Hidden:
        case Look::Discarded:
        case Look::Plain:
        case Look::Flow:
        case Look::Kept:
        case Look::Stranded:
            break;
        }
        return {node.shape == Shape::Cluster ? theme_.faint : theme_.paper, {theme_.muted, rim}, theme_.ink};
    }

    Surface& surface_;
    const Picture& picture_;
    const Placement& placement_;
    Sizes sizes_;
    const Theme& theme_;
    std::vector<bool> isIdle_; ///< By node.
};

} // namespace

void drawIdleNodes(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme) {
    NodeArtist artist(surface, picture, placement, theme);
    artist.drawBodies(true);
    artist.drawFaces(true);
}

void drawNodes(Surface& surface, const Picture& picture, const Placement& placement, const Theme& theme) {
    NodeArtist artist(surface, picture, placement, theme);
    const bool roomy = placement.sizes.detail == Sizes::Detail::Roomy;
    // A disc covers the stalks of its pips, but a name covers the dots under it.
    if (!roomy)
        artist.drawBodies(false);
    for (const PlacedOrnament& placed : placement.ornaments)
        artist.drawOrnament(placed);
    if (roomy)
        artist.drawBodies(false);
    artist.drawFaces(false);
}

void drawTag(Surface& surface, const QRectF& box, const QString& tag, double size, const Theme& theme) {
    surface.box(box.adjusted(0.5, 0, -0.5, 0), 0.25 * box.height(), theme.ink, {});
    surface.text(box.center(), tag, {size, theme.paper, true, Align::Center});
}

void drawPlus(Surface& surface, QPointF center, double radius, const QColor& color) {
    const double arm = 0.5 * radius;
    const std::array arms{QLineF(center - QPointF(arm, 0), center + QPointF(arm, 0)),
                          QLineF(center - QPointF(0, arm), center + QPointF(0, arm))};
    surface.lines(arms, {color, std::max(1.0, 0.18 * radius)});
}

} // namespace covsteiner::ui
