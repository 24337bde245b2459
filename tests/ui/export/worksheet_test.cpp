// The worksheet asks every question, and gives no answer away.
#include "tests/support/catalogue.h"
#include "tests/ui/export/exporting.h"
#include "ui/export/svg.h"
#include "ui/export/worksheet.h"

using namespace covsteiner;
using namespace covsteiner::test;
using namespace covsteiner::ui;

class WorksheetTest : public QObject {
    Q_OBJECT

    static Worksheet whole(const Board& board, bool withAnswers = false) {
        return {*board, 0, board->stepCount() - 1, Theme::light(), withAnswers};
    }

private slots:
    void asksEachQuestionOnceAndBeforeItsAnswer_data() { addEveryRun(); }
    void asksEachQuestionOnceAndBeforeItsAnswer() {
        QFETCH(QString, name);
        const Board board = namedBoard(name);
        QStringList expected;
        for (int index = 0; index < board->stepCount(); ++index)
            for (const Question& question : questionsBefore(*board, index))
                expected << question.prompt;
        QStringList asked;
        for (const Sheet& sheet : sheetsOf(*board, 0, board->stepCount() - 1)) {
            QCOMPARE(sheet.firstNumber, asked.size() + 1);
            QVERIFY(sheet.shown.kind != StepKind::Classes && sheet.shown.kind != StepKind::Scaling);
            for (const Question& question : sheet.questions) {
                QVERIFY(board->nearest(sheet.shown) < question.step);
                asked << question.prompt;
            }
        }
        QCOMPARE(asked, expected);
    }

    void theKeyHasEveryAnswerInFull_data() { addEveryRun(); }
    void theKeyHasEveryAnswerInFull() {
        QFETCH(QString, name);
        const Board board = namedBoard(name);
        int index = 0;
        for (const Sheet& sheet : sheetsOf(*board, 0, board->stepCount() - 1)) {
            const Drawing page = whole(board, true).page(index++);
            QVERIFY(page.frame().contains(page.extent()));
            for (const Question& question : sheet.questions)
                for (const QString& part : {question.prompt, question.answerText, question.explanation})
                    COVSTEINER_CONTAINS(wordsOf(page), squeezed(part));
        }
    }

    /// A trace with the answers falsified must give the very same first sheet.
    void theFirstSheetDoesNotDependOnItsAnswers() {
        const Board board = namedBoard("first-steps");
        Result other = board->result();
        Iteration& iteration = other.trace->iterations[0];
        std::ranges::replace(iteration.classes, GroupClass::G1, GroupClass::G2);
        iteration.rounding = RoundingCase::Random;
        const auto falsified =
            std::make_shared<const Storyboard>(board->sharedInstance(), std::make_shared<Result>(other));
        QCOMPARE(svgElements(whole(falsified).page(0)), svgElements(whole(board).page(0)));
        QVERIFY(svgElements(whole(falsified, true).page(0)) != svgElements(whole(board, true).page(0)));
    }

    void aRangeHasOnlyItsQuestions() {
        const Board board = namedBoard("three-classes");
        const int update = board->nearest({StepKind::Update, 0});
        const std::vector<Sheet> sheets = sheetsOf(*board, update, update);
        QCOMPARE(sheets.size(), 1U);
        QCOMPARE(sheets[0].shown, Step({StepKind::Piece, 0}));
        QVERIFY_THROWS_EXCEPTION(BadInput, Worksheet(*board, 0, 2, Theme::light(), false));
    }

    void warnsOfWhatFindsNoRoom() {
        for (const char* lesson : {"three-classes", "both-cases", "general-graph", "unlucky-coins"})
            QCOMPARE(whole(namedBoard(lesson)).warnings({}), QStringList());
        const Board crowded = boardOf(randomInstance({.vertices = 300, .groups = 30}, 1));
        COVSTEINER_CONTAINS(whole(crowded).warnings({}).join(' '), "no room on pages 1");
    }
};

COVSTEINER_SUITE(WorksheetTest)
#include "worksheet_test.moc"
