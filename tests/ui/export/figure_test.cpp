// One step or chart as SVG and PNG.
#include "tests/ui/export/exporting.h"
#include "ui/export/painted.h"

#include <QXmlStreamReader>

using namespace covsteiner;
using namespace covsteiner::test;
using namespace covsteiner::ui;

class FigureTest : public QObject {
    Q_OBJECT

    struct Svg {
        bool wellFormed = false;
        QSize size;
        QStringList elements;
        QStringList texts;
    };

    static Svg parsed(const QByteArray& bytes) {
        Svg svg;
        QXmlStreamReader xml(bytes);
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            const QString name = xml.name().toString();
            svg.elements << name;
            if (name == "svg")
                svg.size = {xml.attributes().value("width").toInt(),
                            xml.attributes().value("height").toInt()};
            if (name == "text" || name == "title")
                svg.texts << xml.readElementText();
        }
        const QStringList known{"svg", "title", "g", "rect", "path", "circle", "text"};
        svg.wellFormed = !xml.hasError() && std::ranges::all_of(svg.elements, [&](const QString& e) {
            return known.contains(e);
        });
        return svg;
    }

    static Svg svgAt(const Board& board, StepKind step, Subject subject = Subject::Picture) {
        return parsed(Export(board, oneStep(board, ExportKind::Svg, step, subject)).make().bytes);
    }

    static QRect inked(const QImage& image) {
        QRect ink;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                if (image.pixel(x, y) != image.pixel(0, 0))
                    ink |= QRect(x, y, 1, 1);
        return ink;
    }

private slots:
    void everyStepIsWellFormed_data() { addEveryRun(); }
    void everyStepIsWellFormed() {
        QFETCH(QString, name);
        const Board board = namedBoard(name);
        for (int index = 0; index < board->stepCount(); ++index) {
            const Svg svg = parsed(Export(board, {ExportKind::Svg, {index, index}}).make().bytes);
            QVERIFY(svg.wellFormed);
            QVERIFY(!svg.size.isEmpty());
        }
    }

    void theLpStepHasItsFractionsAsText() {
        const Svg svg = svgAt(namedBoard("three-classes"), StepKind::Lp);
        QCOMPARE(svg.texts.count("4/9"), 2);
        QCOMPARE(svg.texts.count("1/9"), 3);
        QVERIFY(svg.texts.contains("h7"));
    }

    void usersTextStaysText() {
        const Svg svg = svgAt(namedBoard("awkward-text"), StepKind::Instance);
        QCOMPARE(svg.texts[0], "Text & <markup> stay text: 100% $x_1$ · The instance");
        for (const char* text : {"Zürich <b>", "東京 & \"co\"", "\\end{x} #_%"})
            QVERIFY(svg.texts.contains(text));
        const Board unruly = boardOf(withTextEverywhere(unrulyText()));
        for (const Subject subject : {Subject::Picture, Subject::Slide, Subject::ResidualChart})
            QVERIFY(svgAt(unruly, StepKind::Result, subject).wellFormed);
    }

    void thePngIsCropped_data() { addRuns({"first-steps", "graph", "awkward-text", "one-vertex"}); }
    void thePngIsCropped() {
        QFETCH(QString, name);
        const Board board = namedBoard(name);
        ExportOptions options = oneStep(board, ExportKind::Png, StepKind::Result);
        options.dark = true;
        const QImage image = QImage::fromData(Export(board, options).make().bytes, "PNG");
        QCOMPARE(image.size(), 2 * svgAt(board, StepKind::Result).size);
        QCOMPARE(image.pixelColor(0, 0), Theme::dark().paper);
        const QRect ink = inked(image);
        for (const int margin :
             {ink.left(), ink.top(), image.width() - ink.right(), image.height() - ink.bottom()})
            QVERIFY2(margin > 10 && margin < 44, qPrintable(QString::number(margin)));
    }

    void aChartHasItsBarsInProportion() {
        const Board board = namedBoard("three-classes");
        const Drawing chart =
            Export(board, oneStep(board, ExportKind::Svg, StepKind::Result, Subject::CostChart)).preview();
        const auto tallest = [&](const QColor& color) {
            double height = 0;
            for (const Drawing::Mark& mark : chart.marks())
                if (const auto* box = std::get_if<Drawing::Box>(&mark); box && box->fill == color)
                    height = std::max(height, box->rect.height());
            return height;
        };
        const Iteration& only = board->trace().iterations[0];
        QVERIFY(
            std::abs(tallest(Theme::light().picked) / tallest(Theme::light().accent) - only.paid / only.lp)
            < 0.05);
        QVERIFY(svgAt(board, StepKind::Result, Subject::CostChart).texts.contains("LP value"));
    }
};

COVSTEINER_SUITE(FigureTest)
#include "figure_test.moc"
