// A widget that is drawn on a Surface, and drawn again when the appearance changes.
#pragma once

#include "ui/base/appearance.h"
#include "ui/base/painter_surface.h"

#include <QPaintEvent>
#include <QPainter>
#include <QWidget>

namespace covsteiner::ui {

class SurfaceWidget : public QWidget {
public:
    explicit SurfaceWidget(QWidget* parent = nullptr) : QWidget(parent) {
        connect(&Appearance::instance(), &Appearance::changed, this, [this] {
            updateGeometry();
            update();
        });
    }

protected:
    virtual void draw(Surface& surface) = 0;

    static double textSize() { return Appearance::instance().textSize(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        PainterSurface surface(painter);
        draw(surface);
    }
};

} // namespace covsteiner::ui
