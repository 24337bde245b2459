#include "ui/base/stamps.h"

#include <QImage>
#include <QPainter>
#include <QThreadStorage>

#include <array>
#include <cmath>
#include <map>

namespace covsteiner::ui {
namespace {

constexpr std::size_t mostStampsKept = 3000;

int halves(double length) {
    return qRound(2 * length);
}

QRgb rgbaOf(const QColor& color) {
    return color.isValid() ? color.rgba() : 0;
}

} // namespace

void drawStamp(QPainter& painter, QPointF center, const Stamp& stamp) {
    using Key = std::array<unsigned, 9>;
    static QThreadStorage<std::map<Key, QImage>> ofEachThread;
    std::map<Key, QImage>& kept = ofEachThread.localData();

    // From here on, lengths are in the device's pixels.
    const double ratio = painter.device()->devicePixelRatioF();
    const QSizeF size(halves(ratio * stamp.size.width()) / 2.0, halves(ratio * stamp.size.height()) / 2.0);
    const double width = stamp.stroke.color.isValid() ? qRound(8 * ratio * stamp.stroke.width) / 8.0 : 0;
    const QPoint half(static_cast<int>(std::ceil((size.width() + width) / 2)) + 1,
                      static_cast<int>(std::ceil((size.height() + width) / 2)) + 1);
    const QPoint twice(halves(ratio * center.x()), halves(ratio * center.y()));
    const QPoint phase(twice.x() & 1, twice.y() & 1);
    const int corner = halves(ratio * stamp.cornerRadius);
    const auto word = [](int value) { return static_cast<unsigned>(value); };
    const Key key{
        word(halves(size.width())), word(halves(size.height())), word(corner),    word(qRound(8 * width)),
        rgbaOf(stamp.fill),         rgbaOf(stamp.stroke.color),  word(phase.x()), word(phase.y()),
        word(qRound(100 * ratio))};

    if (kept.size() > mostStampsKept)
        kept.clear();
    QImage& image = kept[key];
    if (image.isNull()) {
        image = QImage(2 * half.x() + 1, 2 * half.y() + 1, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter own(&image);
        own.setRenderHint(QPainter::Antialiasing);
        own.setPen(width > 0 ? QPen(stamp.stroke.color, width) : Qt::NoPen);
        own.setBrush(stamp.fill.isValid() ? QBrush(stamp.fill) : QBrush());
        QRectF box({}, size);
        box.moveCenter(half + QPointF(phase) / 2);
        own.drawRoundedRect(box, corner / 2.0, corner / 2.0);
        own.end();
        image.setDevicePixelRatio(ratio);
    }
    painter.drawImage((QPointF(twice - phase) / 2 - half) / ratio, image);
}

} // namespace covsteiner::ui
