#include "ui/panels/group_views.h"

#include "ui/base/text.h"
#include "ui/panels/draw_pseudocode.h"

#include <QMouseEvent>
#include <QScrollArea>
#include <QToolTip>

#include <cmath>

namespace covsteiner::ui {
namespace {

/// The text size, or as much of it as a panel of this width can hold.
double panelTextSize(int width, double magnification = 1) {
    return std::clamp(width / 24.5, 10.0, magnification * Appearance::instance().textSize());
}

QString describeStanding(const GroupStanding& group) {
    QString text = "Group " + group.style.name + " needs " + QString::number(group.residual) + " more";
    if (group.flow)
        text += "\nFlow in the three bands: " + fraction(group.flow->thick) + ", "
                + fraction(group.flow->medium) + ", " + fraction(group.flow->thin);
    return text;
}

} // namespace

GroupView::GroupView(Playback& playback, QWidget* parent) : SurfaceWidget(parent), playback_(playback) {
    setMouseTracking(true);
    connect(&playback, &Playback::changed, this, qOverload<>(&QWidget::update));
    connect(&playback, &Playback::focusChanged, this, qOverload<>(&QWidget::update));
    connect(&playback, &Playback::boardChanged, this, [this] { spots_.clear(); });
}

void GroupView::setMagnification(double magnification) {
    magnification_ = magnification;
    updateGeometry();
}

double GroupView::fittingText() const {
    return panelTextSize(parentWidget()->width(), magnification_);
}

void GroupView::draw(Surface& surface) {
    spots_ = drawGroups(surface, {theme(), fittingText(), playback_.focus().group});
}

GroupId GroupView::groupAt(QPointF point) const {
    for (const GroupSpot& spot : spots_)
        if (spot.box.contains(point))
            return spot.group;
    return noGroup;
}

bool GroupView::event(QEvent* event) {
    if (event->type() == QEvent::MouseMove) {
        playback_.hover({groupAt(static_cast<QMouseEvent*>(event)->position())});
    } else if (event->type() == QEvent::Leave) {
        playback_.hover({});
    } else if (event->type() == QEvent::MouseButtonPress) {
        const GroupId g = groupAt(static_cast<QMouseEvent*>(event)->position());
        playback_.select({g == playback_.selection().group ? noGroup : g});
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const GroupId g = groupAt(help->pos());
        QToolTip::showText(help->globalPos(),
                           g == noGroup ? QString() : plainTip(describeStanding(standing().groups[g])), this);
        return true;
    }
    return SurfaceWidget::event(event);
}

void GroupView::keyPressEvent(QKeyEvent* event) {
    const int by = event->key() == Qt::Key_Down ? 1 : event->key() == Qt::Key_Up ? -1 : 0;
    if (by == 0)
        SurfaceWidget::keyPressEvent(event);
    else
        playback_.select({std::clamp(playback_.selection().group + by, noGroup,
                                     playback_.board().instance().groupCount() - 1)});
}

BinsView::BinsView(Playback& playback, QWidget* parent) : GroupView(playback, parent) {
    setAccessibleName("The classes G1, G2 and G3");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize BinsView::sizeHint() const {
    return {200, qRound(binsHeight(fittingText())) + 4};
}

std::vector<GroupSpot> BinsView::drawGroups(Surface& surface, const GroupPaint& paint) {
    return drawBins(surface, QRectF(rect()).adjusted(2, 2, -2, -2), standing(), paint);
}

BarsView::BarsView(Playback& playback, QWidget* parent) : GroupView(playback, parent) {
    setAccessibleName("Each group's flow and residual requirement");
    setFocusPolicy(Qt::TabFocus);
}

std::vector<GroupSpot> BarsView::drawGroups(Surface& surface, const GroupPaint& paint) {
    // With no scroll bar round them, many groups are better small than left out.
    const Standing groups = standing();
    const double fitting = height() / barsHeight(static_cast<int>(groups.groups.size()), 1, true);
    return drawBars(surface, QRectF(rect()).adjusted(3, 0, -3, 0), groups,
                    {paint.theme, std::clamp(fitting, 0.7 * paint.text, paint.text), paint.lit},
                    QRectF(visibleRegion().boundingRect()));
}

GroupsTab::GroupsTab(Playback& playback, QWidget* parent)
    : SurfaceWidget(parent), playback_(playback), bins_(new BinsView(playback, this)),
      scroll_(new QScrollArea(this)) {
    scroll_->setWidget(new BarsView(playback));
    scroll_->widget()->setAutoFillBackground(false);
    scroll_->viewport()->setAutoFillBackground(false);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setFocusPolicy(Qt::NoFocus);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&playback, &Playback::changed, this, qOverload<>(&QWidget::update));
    connect(&playback, &Playback::boardChanged, this, &GroupsTab::arrange);
    connect(&Appearance::instance(), &Appearance::changed, this, &GroupsTab::arrange);
}

void GroupsTab::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void GroupsTab::arrange() {
    constexpr int margin = 6;
    const int groups = playback_.board().instance().groupCount();
    const int tightBars = static_cast<int>(std::ceil(barsHeight(groups, panelTextSize(width()), true)));
    const QRect room = rect().adjusted(margin, margin, -margin, -margin);
    bins_->setGeometry({room.topLeft(), QSize(room.width(), bins_->sizeHint().height())});

    const int top = bins_->geometry().bottom() + margin;
    const int allLines = static_cast<int>(pseudocodeAt(playback_.board(), {}).lines.size());
    const auto spare = static_cast<int>((room.bottom() - top - tightBars - margin)
                                        / pseudocodeHeight(1, panelTextSize(width())));
    const double codeHeight = pseudocodeHeight(std::clamp(spare, 1, allLines), panelTextSize(width()));
    codeArea_ = QRectF(room.left(), room.bottom() - codeHeight, room.width(), codeHeight);
    scroll_->widget()->setMinimumHeight(tightBars);
    scroll_->setGeometry(room.left(), top, room.width(),
                         std::max(0, static_cast<int>(codeArea_.top()) - margin - top));
}

void GroupsTab::draw(Surface& surface) {
    surface.line({codeArea_.topLeft() - QPointF(0, 3), codeArea_.topRight() - QPointF(0, 3)},
                 {theme().faint, 1});
    drawPseudocode(surface, codeArea_, pseudocodeAt(playback_.board(), playback_.step()),
                   panelTextSize(width()), theme());
}

} // namespace covsteiner::ui
