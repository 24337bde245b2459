// What a slide holds, and that it all fits.
#include "tests/support/catalogue.h"
#include "tests/ui/export/exporting.h"
#include "ui/export/slides.h"
#include "ui/story/narration.h"

using namespace covsteiner;
using namespace covsteiner::test;
using namespace covsteiner::ui;

class SlidesTest : public QObject {
    Q_OBJECT

    static void verifyFit(const Drawing& page) {
        QVERIFY(page.frame().contains(page.extent()));
        const std::vector<Drawing::Text> texts = page.texts();
        const auto ink = [](const Drawing::Text& text) { return text.extent().adjusted(1, 2, -1, -2); };
        for (std::size_t i = 0; i < texts.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                QVERIFY2(!ink(texts[i]).intersects(ink(texts[j])),
                         qUtf8Printable(texts[i].text + " overlaps " + texts[j].text));
    }

    static std::vector<Drawing> pagesOf(const Board& board) {
        const Drawing charts = resultCharts(*board, Theme::light());
        const Slides slides(*board, Theme::light(), charts);
        std::vector<Drawing> pages(board->stepCount());
        for (int index = 0; index < board->stepCount(); ++index)
            pages[index] = slides.page(index);
        return pages;
    }

private slots:
    void tellTheWholeNarrationAndFit_data() { addEveryRun(); }
    void tellTheWholeNarrationAndFit() {
        QFETCH(QString, name);
        const Board board = namedBoard(name);
        int index = 0;
        for (const Drawing& page : pagesOf(board)) {
            const Narration said = narrate(*board, board->steps()[index++]);
            for (const QString& part : {said.heading, said.sentence, said.detail, said.note})
                COVSTEINER_CONTAINS(wordsOf(page), squeezed(part));
            verifyFit(page);
        }
    }

    void showBinsAndResidualsAndAtTheEndCharts() {
        const Board board = namedBoard("shrinking-requirement");
        const std::vector<Drawing> pages = pagesOf(board);
        const QString second = wordsOf(pages[board->nearest({StepKind::Classes, 1})]);
        COVSTEINER_CONTAINS(second, "G₁AG₂G₃");
        COVSTEINER_CONTAINS(second, "needs5of21");
        COVSTEINER_CONTAINS(wordsOf(pages.back()), "LPvalue");
    }

    void longWordsAreCutToFit() {
        for (const Drawing& page :
             pagesOf(boardOf(withTextEverywhere(QString("word ").repeated(900).toStdString()))))
            verifyFit(page);
    }

    void manyGroupsAreCounted() {
        const std::vector<Drawing> pages =
            pagesOf(boardOf(randomInstance({.vertices = 40, .groups = 50}, 1)));
        verifyFit(pages[3]);
        COVSTEINER_CONTAINS(wordsOf(pages[3]), "moregroups");
    }

    void anInstanceWithoutARunIsOneSlide() {
        const auto board =
            std::make_shared<const Storyboard>(std::make_shared<Instance>(namedInstance("graph")));
        for (const ExportKind kind :
             {ExportKind::Deck, ExportKind::Beamer, ExportKind::Replay, ExportKind::Svg})
            QVERIFY(Export(board, {.kind = kind}).make().bytes.size() > 1000);
        for (const ExportKind kind : {ExportKind::Worksheet, ExportKind::Lp})
            QVERIFY_THROWS_EXCEPTION(BadInput, Export(board, {.kind = kind}).make());
    }

    void documentsReportProgressAndCanBeCancelled() {
        const Board board = namedBoard("unlucky-coins");
        for (const ExportKind kind :
             {ExportKind::Deck, ExportKind::Worksheet, ExportKind::Beamer, ExportKind::Replay}) {
            std::vector<int> done;
            const Control control{[&] { return done.size() == 2; },
                                  [&](const Progress& progress) { done.push_back(progress.done); }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, Export(board, wholeRun(board, kind)).make(control));
            QCOMPARE(done, std::vector({0, 1}));
        }
    }
};

COVSTEINER_SUITE(SlidesTest)
#include "slides_test.moc"
