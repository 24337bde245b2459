#include "ui/panels/stage.h"

#include "ui/base/stack.h"
#include "ui/base/surface_widget.h"
#include "ui/base/text.h"
#include "ui/panels/dial_strip.h"
#include "ui/panels/draw_legend.h"
#include "ui/panels/pane_bar.h"

#include <QMenu>
#include <QSplitter>

#include <algorithm>

namespace covsteiner::ui {

class LegendStrip : public SurfaceWidget {
public:
    explicit LegendStrip(const Stage& stage) : stage_(stage) {
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override { return {100, qRound(2.1 * legendText())}; }

    double magnification = 1;

protected:
    void draw(Surface& surface) override {
        drawLegend(surface, rect(), stage_.legend(), legendText(), theme());
    }

private:
    double legendText() const { return std::min(textSize() * magnification, window()->height() / 32.0); }

    const Stage& stage_;
};

Stage::Stage(Playback& playback, QWidget* parent)
    : QWidget(parent), playback_(playback), graph_(makeView(Pane::Graph)), tree_(makeView(Pane::Tree)),
      panes_(new QSplitter), bar_(new PaneBar(playback, this)), legend_(new LegendStrip(*this)) {
    setAccessibleName("Canvas");
    setFocusPolicy(Qt::StrongFocus);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    for (PictureView* view : {graph_, tree_}) {
        panes_->addWidget(view);
        connect(view, &PictureView::viewportChanged, legend_, qOverload<>(&QWidget::update));
    }
    panes_->setChildrenCollapsible(false);
    panes_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    stack(this, {bar_, panes_, new DialStrip(playback, this), legend_});

    constexpr int animationMilliseconds = 900;
    progress_.setStartValue(0.0);
    progress_.setEndValue(1.0);
    progress_.setDuration(animationMilliseconds);
    connect(&progress_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& share) { setProgress(share.toDouble()); });
    connect(&playback, &Playback::viewChanged, this, [this] { refresh(PictureView::Transition::None); });

    connect(&playback, &Playback::changed, this, &Stage::enterStep);
    connect(&playback, &Playback::focusChanged, this, [this] { refresh(PictureView::Transition::None); });
}

PictureView* Stage::makeView(Pane pane) {
    auto* view = new PictureView(this);
    view->setAccessibleName(pane == Pane::Graph ? "The graph" : "The tree");
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    view->setDescriber([this, pane](const Hit& hit) {
        const Focus focus = focusOf(pane, hit);
        return playback_.story().describe(playback_.index(), playback_.view(), pane, hit)
               + (coinAt(focus)     ? "\nClick to make it fall the other way."
                  : focus.fold >= 0 ? "\nClick to unfold it; U unfolds all."
                                    : "");
    });
    connect(view, &PictureView::hovered, this, [this, pane, view](const Hit& hit) {
        const Focus focus = focusOf(pane, hit);
        const bool clickable = coinAt(focus) || focus.fold >= 0 || (asksForEdges() && !focus.edges.empty());
        view->setCursor(clickable ? Qt::PointingHandCursor : Qt::ArrowCursor);
        playback_.hover(focus);
    });
    connect(view, &PictureView::clicked, this, [this, pane](const Hit& hit) { click(pane, hit); });
    connect(view, &QWidget::customContextMenuRequested, this,
            [this, pane](QPoint at) { showMenu(pane, at); });
    return view;
}

void Stage::showEvent(QShowEvent* /*event*/) {
    refresh(PictureView::Transition::None);
}

void Stage::enterStep() {
    const bool forward = std::exchange(shownStep_, playback_.index()) + 1 == playback_.index();
    progress_.stop();
    const bool animates =
        forward && Appearance::instance().motion() && playback_.story().isAnimated(shownStep_);
    setProgress(animates ? 0 : 1);
    if (animates)
        progress_.start();
    else
        refresh(PictureView::Transition::Smooth);
}

void Stage::setProgress(double share) {
    View view = playback_.view();
    view.progress = share;
    playback_.setView(view);
}

void Stage::refresh(PictureView::Transition transition) {
    if (!isVisible())
        return;
    const bool isNewStory = std::exchange(shown_, playback_.sharedStory()).lock() != playback_.sharedStory();
    Pictures pictures = playback_.story().pictures(playback_.index(), playback_.focus(), playback_.view());
    const double share = treeShare(pictures, playback_.view().panes);
    bar_->follow(pictures);
    if (share != treeShare_)
        transition = PictureView::Transition::None;
    divide(share);

    const auto present = [&](PictureView& view, Picture picture) {
        // The user's zoom is kept for as long as it looks at the same places.
        const bool moved =
            !std::ranges::equal(view.picture().nodes, picture.nodes, {}, &PictureNode::at, &PictureNode::at);
        view.setPicture(std::move(picture), isNewStory ? PictureView::Transition::None : transition);
        if (moved && !view.isFitting())
            view.fit();
    };
    present(*graph_, std::exchange(pictures.graph, {}));
    present(*tree_, std::exchange(pictures.tree, {}).value_or(Picture()));
    meanings_ = std::move(pictures);
}

/// Where the user has dragged the divider, it stays until a step wants another share.
void Stage::divide(double treeShare) {
    if (std::exchange(treeShare_, treeShare) == treeShare)
        return;
    graph_->setVisible(treeShare < 1);
    tree_->setVisible(treeShare > 0);
    constexpr int whole = 10'000;
    panes_->setSizes({qRound(whole * (1 - treeShare)), qRound(whole * treeShare)});
}

std::vector<LegendEntry> Stage::legend() const {
    std::vector<DrawnPane> panes;
    for (const PictureView* view : {graph_, tree_})
        if (!view->isHidden())
            panes.push_back({view->picture(), view->placement()});
    std::vector<LegendEntry> legend = legendOf(meanings_, panes);
    for (LegendEntry& entry : legend)
        if (isCoin(entry.badge) && !playback_.question())
            entry.meaning += ": click to flip";
    return legend;
}

bool Stage::asksForEdges() const {
    return playback_.question() && playback_.question()->kind == Question::Kind::Edges;
}

Focus Stage::focusOf(Pane pane, const Hit& hit) const {
    return playback_.story().focusOf(playback_.index(), playback_.view(), pane, hit);
}

std::optional<CoinFlip> Stage::coinAt(const Focus& focus) const {
    return playback_.question() ? std::nullopt : playback_.story().coinFlip(playback_.index(), focus);
}

void Stage::click(Pane pane, const Hit& hit) {
    const Focus focus = focusOf(pane, hit);
    if (focus.fold >= 0) {
        View view = playback_.view();
        view.opened.push_back(focus.fold);
        playback_.hover({});
        playback_.setView(view);
    } else if (asksForEdges()) {
        if (!focus.edges.empty())
            playback_.toggleEdges(focus.edges);
    } else if (const std::optional<CoinFlip> flip = coinAt(focus)) {
        emit coinFlipped(*flip);
    } else {
        playback_.select(focus == playback_.selection() ? Focus() : focus);
    }
}

void Stage::showMenu(Pane pane, QPoint at) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const Hit hit = view(pane).hitAt(at);
    if (const VertexId v = focusOf(pane, {hit.node}).vertex; v != noVertex)
        menu->addAction(plainCaption("Use " + playback_.story().vertexName(v) + " as the Root"), this,
                        [this, v] { emit rootChosen(v); });
    menu->addActions(actions());
    menu->popup(view(pane).mapToGlobal(at));
}

void Stage::fit() {
    graph_->fit();
    tree_->fit();
}

void Stage::zoom(double factor) {
    for (PictureView* view : {graph_, tree_})
        if (view->isVisible())
            view->zoom(factor);
}

void Stage::setMagnification(double magnification) {
    legend_->magnification = std::max(1.0, 0.85 * magnification);
    legend_->updateGeometry();
    graph_->setMagnification(magnification);
    tree_->setMagnification(magnification);
}

} // namespace covsteiner::ui
