#include "ui/study/chips/chip_board.h"

#include "ui/base/appearance.h"
#include "ui/base/painter_surface.h"
#include "ui/base/text.h"

#include <QKeyEvent>
#include <QPainter>

#include <algorithm>

namespace covsteiner::ui {
namespace {

constexpr double boardMargin = 10;
constexpr double widestColumn = 130;
constexpr double thickestChip = 34;
constexpr double thinnestChip = 4;

} // namespace

ChipBoard::ChipBoard(QWidget* parent) : QWidget(parent) {
    setAccessibleName("Stacks of chips");
    setMinimumSize(300, 160);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ChipBoard::setScene(ChipScene scene, bool playable) {
    scene_ = std::move(scene);
    playable_ = playable && !scene_.now.empty();
    if (cursor_ >= std::ssize(scene_.now))
        cursor_ = 0;
    setFocusPolicy(playable_ ? Qt::StrongFocus : Qt::NoFocus);
    setCursor(playable_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QStringList stacks;
    for (GroupId g = 0; g < std::ssize(scene_.now); ++g)
        stacks << scene_.groups[g].name + " has " + QString::number(scene_.now[g])
                      + (scene_.next[g] < scene_.now[g] ? " and keeps " + QString::number(scene_.next[g])
                                                        : "");
    setAccessibleDescription(listed(stacks, mostGroupsToSearch));
    update();
}

QRectF ChipBoard::columnOf(GroupId group) const {
    const auto groups = static_cast<double>(scene_.now.size());
    const double each = std::min(widestColumn, (width() - 2 * boardMargin) / groups);
    return {width() / 2.0 + (group - groups / 2) * each, boardMargin, each, height() - 2 * boardMargin};
}

GroupId ChipBoard::stackAt(QPointF point) const {
    for (GroupId g = 0; playable_ && g < std::ssize(scene_.now); ++g)
        if (columnOf(g).contains(point))
            return g;
    return noGroup;
}

/// From the bottom: the chips that stay, those that the move takes, and the places of those that are gone.
void ChipBoard::drawStack(Surface& surface, GroupId group, int tallest) const {
    const Theme& colors = theme();
    const QRectF column = columnOf(group);
    const int now = scene_.now[group];
    const int next = scene_.next[group];
    const double size = 1.3 * Appearance::instance().textSize();
    const double floor = column.bottom() - 3.7 * size;
    const double thickness = std::min(thickestChip, (floor - column.top() - 6) / tallest);
    const double halfWidth = 0.38 * column.width();
    const double x = column.center().x();

    const auto drawChips = [&](int from, int to, const QColor& fill, const Stroke& rim) {
        const int atOnce = thickness < thinnestChip ? to - from : 1;
        const double gap = atOnce == 1 ? std::min(4.0, thickness / 4) : 0;
        for (int chip = from; chip < to; chip += atOnce)
            surface.box({x - halfWidth, floor - (chip + atOnce) * thickness + gap, 2 * halfWidth,
                         atOnce * thickness - gap},
                        std::min(halfWidth, thickness) / 2.5, fill, rim);
    };
    const QColor color = visibleColor(scene_.groups[group].color, colors);
    drawChips(now, scene_.start[group], colors.panel, {});
    drawChips(next, now, blend(colors.paper, color, 0.15), {color, thickness < 10 ? 1 : 2.0});
    drawChips(0, next, color, {});

    // Labels shrink with a narrow column, and then go.
    const double radius = std::min(0.8 * size, 0.45 * column.width());
    if (radius < 6)
        return;
    drawPip(surface, {x, floor + 1.1 * size}, radius, scene_.groups[group],
            now > 0 ? PipLook::Covered : PipLook::Faded, colors);
    const auto drawCount = [&](double y, const QString& text, const QColor& ink) {
        const double fitted = size * std::min(1.0, 0.9 * column.width() / textWidth(text, size, true));
        surface.text({x, y}, text, {fitted, ink, true, Align::Center});
    };
    const QString arrow = next < now ? " → " + QString::number(next) : QString();
    drawCount(floor + 2.8 * size,
              QString::number(now) + (column.width() < 60 ? QString(arrow).remove(' ') : arrow),
              next < now ? colors.picked
              : now > 0  ? colors.ink
                         : colors.muted);
}

void ChipBoard::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    PainterSurface surface(painter);
    if (scene_.now.empty())
        return;
    const int tallest = std::max(1, std::ranges::max(scene_.start));
    for (GroupId g = 0; g < std::ssize(scene_.now); ++g)
        drawStack(surface, g, tallest);
    if (playable_ && hasFocus())
        surface.box(columnOf(cursor_), 8, {}, {theme().accent, 1.5});
}

void ChipBoard::toggle(GroupId group) {
    const int now = scene_.now[group];
    emit leaveChosen(group, scene_.next[group] < now ? now : now / 2);
}

void ChipBoard::nudge(GroupId group, int by) {
    emit leaveChosen(group, std::clamp(scene_.next[group] + by, 0, scene_.now[group]));
}

void ChipBoard::mousePressEvent(QMouseEvent* event) {
    if (const GroupId group = stackAt(event->position());
        group != noGroup && event->button() == Qt::LeftButton) {
        cursor_ = group;
        toggle(group);
    }
}

void ChipBoard::wheelEvent(QWheelEvent* event) {
    wheelTurn_ += event->angleDelta().y();
    const int notches = wheelTurn_ / QWheelEvent::DefaultDeltasPerStep;
    wheelTurn_ %= QWheelEvent::DefaultDeltasPerStep;
    if (const GroupId group = stackAt(event->position()); group != noGroup && notches != 0)
        nudge(group, notches);
}

void ChipBoard::keyPressEvent(QKeyEvent* event) {
    const auto groups = static_cast<int>(scene_.now.size());
    const int key = playable_ ? event->key() : 0;
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        cursor_ = (cursor_ + (key == Qt::Key_Left ? groups - 1 : 1)) % groups;
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        nudge(cursor_, key == Qt::Key_Up ? 1 : -1);
    else if (key == Qt::Key_Space)
        toggle(cursor_);
    else
        QWidget::keyPressEvent(event);
    update();
}

} // namespace covsteiner::ui
