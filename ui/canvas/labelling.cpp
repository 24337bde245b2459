#include "ui/canvas/labelling.h"

#include "ui/base/text.h"
#include "ui/canvas/bundles.h"
#include "ui/canvas/free_room.h"
#include "ui/canvas/importance.h"

#include <cmath>
#include <limits>

namespace covsteiner::ui {
namespace {

using LabelKind = PlacedLabel::Kind;

/// With more edges in view, the costs of those that do not stand out would be noise.
constexpr std::size_t mostEdgesWithCosts = 220;

/// In a larger tree, the clusters' numbers would be noise.
constexpr std::size_t mostNodesNumbered = 40;

/// Bounds the work of one frame, where the picture is not roomy.
constexpr std::size_t mostLabelsTried = 500;

/// Where along its edge a label may sit, best first. Values keep to the lower end, where edges fan out.
constexpr std::array valueSpots{0.72, 0.8, 0.64, 0.56, 0.88, 0.48, 0.4, 0.32, 0.24, 0.16};
constexpr std::array costSpots{0.46, 0.54, 0.38, 0.62, 0.3, 0.7, 0.22, 0.78, 0.86, 0.14};

/// How full a page that is not roomy may be, for a label of this rank still to be added.
double fullestFor(Rank rank) {
    return rank <= Rank::Fraction ? 0.3 : rank <= Rank::Minor ? 0.14 : 0.11;
}

struct Wish {
    Rank rank;
    unsigned order;
    int part;                      ///< A node or an edge.
    std::optional<LabelKind> kind; ///< For an edge.
};

class Labeller {
public:
    Labeller(const Picture& picture, Placement& placement)
        : picture_(picture), placement_(placement), roomy_(placement.sizes.detail == Sizes::Detail::Roomy),
          room_(picture, placement), valueFans_(bundleSizes(picture, placement, 0.5)),
          costFans_(bundleSizes(picture, placement, 0.28)) {}

    void placeAll() {
        std::vector<Wish> wishes = gatherWishes();
        const std::size_t tried = std::min(wishes.size(), roomy_ ? wishes.size() : mostLabelsTried);
        std::ranges::partial_sort(wishes, wishes.begin() + static_cast<std::ptrdiff_t>(tried), {},
                                  [](const Wish& wish) { return std::pair(wish.rank, wish.order); });
        placement_.leftOut += static_cast<int>(wishes.size() - tried);
        wishes.resize(tried);
        std::vector<int> named;
        for (const Wish& wish : wishes)
            if (!wish.kind)
                named.push_back(wish.part);
        const std::vector<std::vector<QPointF>> directions =
            edgeDirections(picture_, named, placement_.stretch);
        for (const Wish& wish : wishes) {
            const bool placed = (roomy_ || picture_.inRows || room_.fullness() < fullestFor(wish.rank))
                                && (wish.kind ? placeLabel(wish.part, *wish.kind)
                                              : placeOrnament(wish.part, directions[wish.part], wish.rank));
            placement_.leftOut += placed ? 0 : 1;
        }
    }

private:
    /// Counts what is not even worth trying as left out.
    std::vector<Wish> gatherWishes() {
        std::vector<Wish> wishes;
        const auto wish = [&](bool hopeful, Rank rank, int part, std::optional<LabelKind> kind) {
            if (hopeful)
                wishes.push_back({rank,
                                  roomy_ || picture_.inRows ? static_cast<unsigned>(part) : scattered(part),
                                  part, kind});
            else
                ++placement_.leftOut;
        };
        const bool dense = placement_.sizes.detail == Sizes::Detail::Dense;
        const bool fewEdges = placement_.edges.size() <= mostEdgesWithCosts;
        // The name of a dot among plain costs would be taken for one of them.
        const bool namesDots =
            fewEdges && (picture_.inRows || std::ranges::all_of(placement_.edges, [&](int e) {
                             return picture_.edges[e].cost.isEmpty();
                         }));
        for (const int n : placement_.nodes) {
            const PictureNode& node = picture_.nodes[n];
            const Rank rank = rankOf(node);
            // A disc's ornament never yields to a cost, so that it stays put from step to step.
            const bool needsNumber = node.number > 0 && placement_.forms[n] == Form::Ring
                                     && picture_.nodes.size() <= mostNodesNumbered;
            if (needsNumber || !node.name.isEmpty() || !node.pips.empty() || !node.tag.isEmpty())
                wish(placement_.forms[n] != Form::Dot
                         || (!dense && !node.minor && (rank <= Rank::Outline || namesDots)),
                     placement_.forms[n] == Form::Disc ? (node.pips.empty() ? Rank::Whole : Rank::Pinned)
                                                       : rank,
                     n, std::nullopt);
        }
        for (const int e : placement_.edges) {
            const PictureEdge& edge = picture_.edges[e];
            if (!edge.value.isEmpty() && valueFans_[e] > 0)
                wish(true, rankOfValue(picture_, edge), e, LabelKind::Value);
            if (!edge.cost.isEmpty() && costFans_[e] > 0)
                wish(standsOut(edge) || (fewEdges && (roomy_ || picture_.inRows || edge.look == Look::Plain)),
                     rankOfCost(picture_, edge), e, LabelKind::Cost);
        }
        return wishes;
    }

    /// Takes the first of the spots with the fewest flaws, if they are at most `tolerated`.
    template <typename FlawsOf>
    std::optional<QRectF> takeBest(const std::vector<QRectF>& spots, int tolerated, FlawsOf flawsOf) {
        std::optional<QRectF> best;
        for (std::size_t i = 0; i < spots.size() && tolerated >= 0; ++i) {
            if (const std::optional<int> flaws = flawsOf(spots[i]); flaws && *flaws <= tolerated) {
                tolerated = *flaws - 1;
                best = spots[i];
            }
        }
        if (best)
            room_.take(*best);
        return best;
    }

    /// What matters little is shown only where it disturbs nothing.
    int toleranceFor(Rank rank) const {
        return roomy_ || rank <= Rank::Outline ? std::numeric_limits<int>::max() : 0;
    }

    /// Returns whether the name is shown.
    bool placeOrnament(int n, const std::vector<QPointF>& directions, Rank rank) {
        const Form form = placement_.forms[n];
        const double radius =
            form == Form::Disc && !picture_.inRows ? placement_.sizes.radius() : placement_.radii[n];
        for (const bool brief : {form == Form::Dot, true}) {
            const Ornament ornament(picture_, n, placement_.sizes, form, brief);
            if (ornament.size().isEmpty())
                return !brief;
            // Pips that are higher than their row would take the room of the next row's name.
            const bool isRow = picture_.inRows && directions.size() == 1
                               && picture_.nodes[n].shape != Shape::Root && !roomy_;
            if (isRow && !brief && placement_.sizes.detail == Sizes::Detail::Compact
                && ornament.size().height() > picture_.spacing * placement_.scale)
                continue;
            const auto flawsOf = [&](const QRectF& block) { return room_.flawsBeside(n, block); };
            std::vector<QRectF> spots =
                spotsAround(placement_.centers[n], radius, ornament.size(), directions);
            // Between two rows, a name could be either's.
            if (isRow)
                std::erase_if(spots, [&](const QRectF& spot) {
                    return std::abs(spot.center().y() - placement_.centers[n].y())
                           > 0.2 * placement_.sizes.text;
                });
            // Questions and the LP name the clusters by their numbers.
            const bool isNumbered = picture_.nodes[n].number > 0 && picture_.nodes[n].look != Look::Faded;
            if (const auto block =
                    takeBest(spots, form == Form::Dot ? 0 : toleranceFor(isNumbered ? Rank::Outline : rank),
                             flawsOf)) {
                placement_.ornaments.push_back({n, ornament, *block});
                return !brief || form != Form::Disc;
            }
            if (brief)
                break;
        }
        return false;
    }

    bool placeLabel(int e, LabelKind kind) {
        const PictureEdge& edge = picture_.edges[e];
        const bool isValue = kind == LabelKind::Value;
        const std::vector<int>& fans = isValue ? valueFans_ : costFans_;
        QString text = isValue ? edge.value : edge.cost;
        if (fans[e] > 1)
            text = (isValue ? "" : "cost ") + text + " each";
        const int tolerated =
            toleranceFor(isValue ? rankOfValue(picture_, edge) : rankOfCost(picture_, edge));
        double tried = 0;
        for (const double shrink : {1.0, 0.84}) {
            const double size = placement_.sizes.label(shrink * (isValue ? 0.95 : roomy_ ? 0.9 : 0.82));
            if (std::exchange(tried, size) == size)
                break;
            const double padding = (isValue ? 0.6 : 0.5) + (isValue && isCoin(edge.badge) ? 0.9 : 0);
            const double height = size * ((isValue ? 1.4 : 1.25) - (roomy_ ? 0 : 0.12));
            const QSizeF extent(std::max(textWidth(text, size, isValue) + padding * size, height), height);
            const auto flawsOf = [&](const QRectF& spot) { return room_.flawsAlong(e, spot, fans); };
            if (const auto box = takeBest(spotsAlong(e, extent, isValue), tolerated, flawsOf)) {
                placement_.labels.push_back({e, kind, *box, size, text, fans[e]});
                return true;
            }
        }
        return false;
    }

    /// On the edge, and as a last resort beside it.
    std::vector<QRectF> spotsAlong(int e, QSizeF size, bool isValue) const {
        std::vector<QRectF> spots;
        const auto add = [&](QPointF center) {
            spots.emplace_back(center - QPointF(size.width(), size.height()) / 2, size);
        };
        const Route route = placement_.route(picture_, e);
        if (route.size > 1) {
            // Counted from the row's end, so that the labels of all rows stand in columns.
            const QLineF& row = route.lines[1];
            const double first = 1.1 * placement_.radii[picture_.edges[e].to] + size.width() / 2 + 2;
            const double last = std::min(row.length(), first + 12 * size.height());
            for (double back = first + (last > 2 * first ? 0.4 * size.height() : 0); back <= last;
                 back += 0.25 * size.height())
                add(row.pointAt(1 - back / row.length()));
        }
        std::optional<QLineF> line = clipped(route.lines[0], placement_.area);
        if (!line || line->length() == 0)
            return spots;
        for (const double t : isValue || size.width() > 3 * size.height() ? valueSpots : costSpots)
            add(line->pointAt(t));
        if (route.size > 1 && route.lines[1].length() > 0)
            line = route.lines[1];
        if (line->length() > 9 * size.height() || !room_.knowsAllEdges()
            || (!roomy_ && !standsOut(picture_.edges[e])))
            return spots;
        const QPointF normal = QPointF(line->dy(), -line->dx()) / line->length();
        const double away = (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2;
        for (const double clearance : {0.3, 0.75})
            for (const double t : costSpots)
                for (const double side : {1.0, -1.0})
                    add(line->pointAt(t) + normal * side * (away + clearance * size.height()));
        return spots;
    }

    const Picture& picture_;
    Placement& placement_;
    bool roomy_;
    FreeRoom room_;
    std::vector<int> valueFans_;
    std::vector<int> costFans_;
};

} // namespace

void placeLabels(const Picture& picture, Placement& placement) {
    Labeller(picture, placement).placeAll();
}

} // namespace covsteiner::ui
