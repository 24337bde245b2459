#include "ui/panels/text_block.h"

#include "ui/base/text.h"

namespace covsteiner::ui {
namespace {

constexpr double mostShrinkage = 0.65;

} // namespace

TextBlock::TextBlock(double height, QWidget* parent) : SurfaceWidget(parent), height_(height) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void TextBlock::setParagraphs(std::vector<Paragraph> paragraphs) {
    paragraphs_ = std::move(paragraphs);
    std::erase_if(paragraphs_, [](const Paragraph& paragraph) { return paragraph.text.isEmpty(); });
    setAccessibleDescription(text());
    setToolTip(text().size() > 400 ? plainTip(text()) : QString());
    update();
}

QString TextBlock::text() const {
    QStringList parts;
    for (const Paragraph& paragraph : paragraphs_)
        parts << paragraph.text;
    return parts.join('\n');
}

void TextBlock::setMagnification(double magnification) {
    magnification_ = magnification;
    updateGeometry();
    update();
}

QSize TextBlock::sizeHint() const {
    return {200, qRound(height_ * textSize() * magnification_)};
}

double TextBlock::drawAt(Surface& surface, double shrinkage) const {
    const double size = textSize() * magnification_ * shrinkage;
    double bottom = 0;
    for (const Paragraph& paragraph : paragraphs_) {
        const double top = bottom + (bottom > 0 ? 0.25 * size : 0);
        bottom = top
                 + drawParagraph(surface, {0, top}, width(), paragraph.text,
                                 {paragraph.scale * size, theme().*paragraph.color, paragraph.bold});
    }
    return bottom;
}

double TextBlock::shrinkage() const {
    NullSurface nowhere;
    double shrinkage = 1;
    while (shrinkage > mostShrinkage && drawAt(nowhere, shrinkage) > height())
        shrinkage -= 0.05;
    return shrinkage;
}

void TextBlock::draw(Surface& surface) {
    drawAt(surface, shrinkage());
}

} // namespace covsteiner::ui
