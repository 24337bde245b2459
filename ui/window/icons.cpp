#include "ui/window/icons.h"

#include "ui/base/appearance.h"

#include <QIconEngine>
#include <QPainter>

namespace covsteiner::ui {
namespace {

/// Paints in a square from -1 to 1.
void paintGlyph(QPainter& painter, Glyph glyph) {
    const auto chevron = [&](double x) {
        painter.drawPolyline(QPolygonF({{x - 0.25, -0.55}, {x + 0.25, 0}, {x - 0.25, 0.55}}));
    };
    const auto upright = [&](double x) { painter.drawLine(QLineF(x, -0.55, x, 0.55)); };
    if (glyph < Glyph::Forward)
        painter.scale(-1, 1);
    switch (glyph) {
    case Glyph::First:
    case Glyph::Last:
        chevron(-0.25);
        upright(0.45);
        break;
    case Glyph::BackAnIteration:
    case Glyph::ForwardAnIteration:
        chevron(-0.3);
        chevron(0.3);
        break;
    case Glyph::Back:
    case Glyph::Forward:
        chevron(0);
        break;
    case Glyph::Play:
        painter.setBrush(painter.pen().color());
        painter.drawPolygon(QPolygonF({{-0.35, -0.5}, {0.5, 0}, {-0.35, 0.5}}));
        break;
    case Glyph::Pause:
        upright(-0.28);
        upright(0.28);
        break;
    }
}

class GlyphEngine : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : glyph_(glyph) {}

    QIconEngine* clone() const override { return new GlyphEngine(glyph_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor ink = mode == QIcon::Disabled ? blend(theme().panel, theme().line, 0.6) : theme().ink;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center());
        painter->scale(rect.height() / 2.0, rect.height() / 2.0);
        painter->setPen(QPen(ink, 0.22, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        paintGlyph(*painter, glyph_);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    Glyph glyph_;
};

} // namespace

QIcon glyphIcon(Glyph glyph) {
    return QIcon(new GlyphEngine(glyph));
}

} // namespace covsteiner::ui
