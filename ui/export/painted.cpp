#include "ui/export/painted.h"

#include "ui/base/painter_surface.h"
#include "ui/base/text.h"

#include <QRawFont>
#include <QTextLayout>

#include <stdexcept>

namespace covsteiner::ui {
namespace {

constexpr int pixelsPerInch = 96;

/// Shaping swaps signs such as + and ≥ for variants that Qt's PDF cannot map back to characters, so that
/// searching and copying would lose them. Qt still shapes the scripts that need it.
class PdfSurface : public PainterSurface {
public:
    explicit PdfSurface(QPainter& painter) : PainterSurface(painter), page_(painter) {}

    void text(QPointF anchor, const QString& text, const TextStyle& style) override {
        QFont font = textFont(style.size, style.bold);
        font.setStyleStrategy(QFont::PreferNoShaping);
        page_.setFont(font);
        page_.setPen(style.color);
        page_.drawText(
            QPointF(Drawing::Text{anchor, text, style}.extent().left(), anchor.y() + baselineDrop(style)),
            text.normalized(QString::NormalizationForm_C));
    }

private:
    QPainter& page_;
};

void paintOnPaper(QPainter& painter, Surface&& surface, const Drawing& drawing) {
    painter.save();
    painter.fillRect(painter.window().adjusted(0, 0, 1, 1), drawing.paper());
    painter.translate(-drawing.frame().topLeft());
    drawing.replay(surface);
    painter.restore();
}

bool someFontHas(const QString& character) {
    QTextLayout layout(character, textFont(16));
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    return std::ranges::none_of(layout.glyphRuns(),
                                [](const QGlyphRun& run) { return run.glyphIndexes().contains(0); });
}

} // namespace

void FontCheck::look(const Drawing& drawing) {
    for (const Drawing::Text& text : drawing.texts()) {
        for (const char32_t code : text.text.toUcs4()) {
            if (seen_.contains(code))
                continue;
            seen_.insert(code);
            if (const QString character = QString::fromUcs4(&code, 1); !someFontHas(character))
                missing_ += character;
        }
    }
}

QStringList FontCheck::warnings() const {
    if (missing_.isEmpty())
        return {};
    return {"No installed font has “" + elided(missing_, 400, 16) + "”, so boxes stand in its place."};
}

PdfFile::PdfFile(const QString& title) {
    buffer_.open(QIODevice::WriteOnly);
    writer_.setTitle(title);
    writer_.setCreator("covsteiner");
    writer_.setResolution(pixelsPerInch);
}

void PdfFile::addPage(const Drawing& drawing) {
    if (!painter_.isActive()) {
        writer_.setPageSize(QPageSize(drawing.frame().size() / pixelsPerInch, QPageSize::Inch));
        writer_.setPageMargins({});
    }
    if (!(painter_.isActive() ? writer_.newPage() : painter_.begin(&writer_)))
        throw std::runtime_error("Qt could not start a page of the PDF.");
    paintOnPaper(painter_, PdfSurface(painter_), drawing);
}

QByteArray PdfFile::finish() {
    painter_.end();
    return buffer_.data();
}

QImage imageOf(const Drawing& drawing, double magnification) {
    QImage image((drawing.frame().size() * magnification).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(drawing.paper());
    QPainter painter(&image);
    painter.scale(magnification, magnification);
    paintOnPaper(painter, PainterSurface(painter), drawing);
    return image;
}

QByteArray pngOf(const Drawing& drawing, double magnification) {
    QBuffer buffer;
    if (!imageOf(drawing, magnification).save(&buffer, "PNG"))
        throw std::runtime_error("Qt could not encode the image as PNG.");
    return buffer.data();
}

} // namespace covsteiner::ui
