#include "ui/panels/legend.h"

#include <algorithm>

namespace covsteiner::ui {
namespace {

using Sample = LegendEntry::Sample;

/// Members are explained only while the legend is shorter than this.
constexpr std::size_t fullLegend = 5;

class LegendWriter {
public:
    LegendWriter(const Pictures& pictures, const std::vector<DrawnPane>& panes)
        : pictures_(pictures), panes_(panes) {}

    std::vector<LegendEntry> write() {
        const bool costsAreImplied = pictures_.costMeaning != Pictures().costMeaning;
        add(costsAreImplied || anyLabel([](const PlacedLabel& label, const PictureEdge&) {
                return label.kind == PlacedLabel::Kind::Cost;
            }),
            {.sample = Sample::Cost, .meaning = pictures_.costMeaning, .sign = "c"});
        addEdges();
        add(anyLabel([](const PlacedLabel& label, const PictureEdge& edge) {
                return label.kind == PlacedLabel::Kind::Value && isCoin(edge.badge);
            }),
            {.sample = Sample::Value, .meaning = "coin", .badge = Badge::CoinKept, .sign = "p"});
        add(anyLabel([](const PlacedLabel& label, const PictureEdge&) {
                return label.kind == PlacedLabel::Kind::Value;
            }),
            {.sample = Sample::Value, .meaning = pictures_.valueMeaning, .sign = "+"});
        add(anyPane([](const DrawnPane& pane) { return !pane.picture.discs.empty(); }),
            {Sample::Disc, pictures_.discMeaning});
        for (const DrawnPane& pane : panes_)
            if (const std::vector<Band>& bands = pane.picture.bands; !bands.empty())
                add(true,
                    {.sample = Sample::Band, .meaning = pictures_.bandMeaning, .shade = bands.front().shade});
        add(anyPane([](const DrawnPane& pane) {
                return std::ranges::any_of(pane.placement.ornaments, [&](const PlacedOrnament& placed) {
                    return !pane.picture.nodes[placed.node].tag.isEmpty();
                });
            }),
            {.sample = Sample::Tag, .meaning = pictures_.tagMeaning, .sign = "1"});
        if (anyNode([](const PictureNode& node) { return node.region >= 0; }))
            add(true, {Sample::Region, "cluster"});
        else
            add(pictures_.explainsClusters
                    && anyNode([](const PictureNode& node) { return node.shape == Shape::Cluster; }),
                {Sample::Cluster, "cluster"});
        add(anyNode([](const PictureNode& node) { return node.shape == Shape::Fold; }),
            {Sample::Fold, "folded"});
        add(anyLabel(
                [](const PlacedLabel& label, const PictureEdge&) { return label.text.startsWith(sumSign); }),
            {.sample = Sample::Cost, .meaning = "cost of several", .sign = sumSign.trimmed()});
        addMember(PipLook::Open, "member of that group");
        addMember(PipLook::Covered, "covered member");
        return std::move(legend_);
    }

private:
    void add(bool drawn, LegendEntry entry) {
        if (drawn && !entry.meaning.isEmpty())
            legend_.push_back(std::move(entry));
    }

    template <typename Test>
    bool anyPane(Test test) const {
        return std::ranges::any_of(panes_, test);
    }

    template <typename Test>
    bool anyLabel(Test test) const {
        return anyPane([&](const DrawnPane& pane) {
            return std::ranges::any_of(pane.placement.labels, [&](const PlacedLabel& label) {
                return test(label, pane.picture.edges[label.edge]);
            });
        });
    }

    template <typename Test>
    bool anyNode(Test test) const {
        return anyPane([&](const DrawnPane& pane) {
            return std::ranges::any_of(pane.placement.nodes,
                                       [&](int n) { return test(pane.picture.nodes[n]); });
        });
    }

    void addEdges() {
        for (const Look look :
             {Look::Flow, Look::Kept, Look::Picked, Look::Stranded, Look::Discarded, Look::Bought}) {
            const auto user = std::ranges::find_if(panes_, [&](const DrawnPane& pane) {
                return std::ranges::any_of(pane.placement.edges,
                                           [&](int e) { return pane.picture.edges[e].look == look; });
            });
            if (user == panes_.end() || !pictures_.meanings.contains(look))
                continue;
            const GroupId group = user->picture.flowGroup;
            add(true, {Sample::Edge, pictures_.meanings.at(look), look,
                       group == noGroup ? GroupStyle() : user->picture.groups[group]});
        }
    }

    /// The sample is of the first group that is drawn so.
    void addMember(PipLook look, const QString& meaning) {
        for (const DrawnPane& pane : panes_) {
            const auto& [picture, placement] = pane;
            std::vector<GroupId> lettered;
            std::vector<GroupId> ringed;
            for (const PlacedOrnament& placed : placement.ornaments)
                for (const int index : placed.ornament.pips())
                    if (const Pip& pip = picture.nodes[placed.node].pips[index]; pip.look == look)
                        lettered.push_back(pip.group);
            for (const int n : placement.nodes) {
                const PictureNode& node = picture.nodes[n];
                if (node.pips.size() == 1 && node.pips[0].look == look && placement.forms[n] == Form::Pip)
                    lettered.push_back(node.pips[0].group);
                if (node.pips.size() == 1 && look == PipLook::Open && node.look == Look::Plain
                    && placement.forms[n] == Form::Ring)
                    ringed.push_back(node.pips[0].group);
            }
            if (legend_.size() >= fullLegend || (lettered.empty() && ringed.empty()))
                continue;
            return add(true, {.sample = lettered.empty() ? Sample::Ring : Sample::Pip,
                              .meaning = lettered.empty() ? "member" : meaning,
                              .group = picture.groups[std::ranges::min(lettered.empty() ? ringed : lettered)],
                              .pipLook = look});
        }
    }

    const Pictures& pictures_;
    const std::vector<DrawnPane>& panes_;
    std::vector<LegendEntry> legend_;
};

} // namespace

std::vector<LegendEntry> legendOf(const Pictures& pictures, const std::vector<DrawnPane>& panes) {
    return LegendWriter(pictures, panes).write();
}

} // namespace covsteiner::ui
