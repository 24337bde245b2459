#include "engine/model/numbers.h"
#include "tests/support/boards.h"
#include "tests/support/catalogue.h"
#include "ui/base/text.h"
#include "ui/story/narration.h"
#include "ui/story/pseudocode.h"
#include "ui/story/standing.h"
#include "ui/story/tooltips.h"
#include "ui/story/tree_state.h"

#include <numeric>

using namespace covsteiner;
using namespace covsteiner::ui;

class StoryboardTest : public QObject {
    Q_OBJECT

    std::vector<std::shared_ptr<const Storyboard>> boards_;

    static QString keysOf(const Storyboard& board) {
        QStringList keys;
        for (const Step& step : board.steps())
            keys << qs(std::string(stepKey(step.kind)));
        return keys.join(' ');
    }

private slots:
    void initTestCase() {
        for (const QString& path :
             test::instanceFiles("resources/lessons") + test::instanceFiles("tests/instances/corners"))
            boards_.push_back(test::solvedBoard(readInstance(path.toStdString()).instance, {.polish = true}));
        for (const Instance& instance : test::awkwardInstances())
            if (instance.vertexCount() < 100)
                boards_.push_back(test::solvedBoard(instance));
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            boards_.push_back(test::solvedBoard(test::smallInstance(seed), {.seed = seed}));
            boards_.push_back(
                test::solvedBoard(test::thinFlowInstance(seed), {.seed = seed, .lambda = 2.0 + seed % 8}));
        }
    }

    void cutsARunIntoTheStepsOfItsCases() {
        QCOMPARE(keysOf(*test::solvedBoard(test::lessonNamed("both-cases"))),
                 "instance working-tree residual lp classes case scaling threshold update "
                 "residual lp classes case scaling coins piece update result");
        QVERIFY(
            keysOf(*test::solvedBoard(test::lessonNamed("k-mst"))).startsWith("instance root working-tree"));
        const QString embedded =
            keysOf(*test::solvedBoard(test::lessonNamed("general-graph"), {.polish = true}));
        QVERIFY(embedded.startsWith("instance embedding embedding"));
        QVERIFY(embedded.endsWith("update map-back result polish"));
    }

    void findsEachStepAgain() {
        for (const auto& board : boards_)
            for (int i = 0; i < board->stepCount(); ++i)
                QCOMPARE(board->nearest(board->steps()[i]), i);
    }

    void everyStepSpeaksAndEveryPartIsDescribed() {
        for (const auto& board : boards_) {
            for (const Step& step : board->steps()) {
                const Narration told = narrate(*board, step);
                QVERIFY(!told.heading.isEmpty() && told.sentence.endsWith('.'));
                QVERIFY2(!(told.sentence + told.detail).contains(QRegularExpression("\\b(nan|inf)\\b")),
                         qPrintable(told.detail));
                QCOMPARE(pseudocodeAt(*board, step).current < 0,
                         step.kind == StepKind::Instance || step.kind == StepKind::Polish);
            }
            const Step step = board->steps()[board->stepCount() / 2];
            const Pictures pictures = picturesAt(*board, step);
            const Pane pane = pictures.tree ? Pane::Tree : Pane::Graph;
            const Picture& picture = pictures.tree ? *pictures.tree : pictures.graph;
            for (int n = 0; n < std::ssize(picture.nodes); ++n) {
                QVERIFY(!describe(*board, step, pane, {.node = n}).isEmpty());
                const Pictures lit = picturesAt(*board, step, focusOf(*board, pane, {.node = n}));
                QVERIFY((lit.tree ? *lit.tree : lit.graph).nodes[n].lit);
                QVERIFY(std::ranges::any_of(lit.graph.nodes, &PictureNode::lit));
            }
            for (int e = 0; e < std::ssize(picture.edges); ++e)
                QVERIFY(describe(*board, step, pane, {.edge = e}).contains("costs"));
        }
    }

    void thePicturesShowTheTrace() {
        for (const auto& board : boards_) {
            for (const Step& step : board->steps()) {
                const Pictures pictures = picturesAt(*board, step);
                const Picture& tree = pictures.tree ? *pictures.tree : pictures.graph;
                double picked = 0;
                for (int e = 0; step.inIteration() && e < std::ssize(tree.edges); ++e) {
                    const NodeId n = board->diagram().edgeAt[e];
                    const double x = n == noNode ? 0 : board->iteration(step).x[n];
                    if (step.kind == StepKind::Lp)
                        QCOMPARE(tree.edges[e].value, x > 0 ? fraction(x) : QString());
                    picked += tree.edges[e].look == Look::Picked ? board->trace().tree[n].cost : 0;
                }
                if (step.kind == StepKind::Threshold || step.kind == StepKind::Piece)
                    QVERIFY(sameCost(picked, board->iteration(step).paid));
                for (EdgeId e = 0; step.kind == StepKind::Result && e < board->instance().edgeCount(); ++e)
                    QCOMPARE(pictures.graph.edges[e].look == Look::Picked,
                             std::ranges::count(board->trace().answer.edges, e) == 1);
            }
        }
    }

    void filledPipsAndBarsAgreeWithTheResiduals() {
        for (const auto& board : boards_) {
            for (const Step& step : board->steps()) {
                if (!step.inIteration())
                    continue;
                std::vector<int> filled(board->groups().size());
                for (const PictureNode& node : picturesAt(*board, step).graph.nodes)
                    for (const Pip& pip : node.pips)
                        filled[pip.group] += pip.look == PipLook::Covered ? 1 : 0;
                const Standing standing = standingAt(*board, step);
                for (std::size_t g = 0; g < filled.size(); ++g) {
                    const GroupStanding& group = standing.groups[g];
                    QCOMPARE(group.residual, std::max(0, group.requirement - filled[g]));
                    if (group.flow)
                        QVERIFY(sameCost(std::accumulate(group.leafFlows.begin(), group.leafFlows.end(), 0.0),
                                         group.residual));
                }
            }
        }
    }

    void pointingAtAGroupShowsItsOwnFlow() {
        const auto board = test::solvedBoard(test::lessonNamed("three-classes"));
        QStringList values;
        for (const PictureEdge& edge : picturesAt(*board, {StepKind::Lp, 0}, {.group = 3}).graph.edges)
            values << edge.value;
        QCOMPARE(values.join(','), "4/9,,,4/9,,1/9,");
    }

    void anEmbeddedLpIsNeverCalledABound() {
        const auto board = test::solvedBoard(test::lessonNamed("general-graph"));
        QVERIFY(narrate(*board, {StepKind::Lp, 0}).detail.contains("no bound for the graph"));
        QVERIFY(!narrate(*board, {StepKind::Result}).detail.contains("can cost less"));
    }

    void notesShowOnlyOnTheRunTheyWereWrittenFor() {
        const Instance lesson = test::lessonNamed("unlucky-coins");
        const Step step{StepKind::Piece, 0};
        QVERIFY(!narrate(*test::solvedBoard(lesson), step).note.isEmpty());
        QVERIFY(narrate(*test::solvedBoard(lesson, {.seed = 2}), step).note.isEmpty());
        QVERIFY(narrate(*test::solvedBoard(lesson, {.lambda = 3}), step).note.isEmpty());
        QVERIFY(narrate(*test::solvedBoard(lesson, {.alterations = {{0, 1}}}), step).note.isEmpty());
    }
};

COVSTEINER_SUITE(StoryboardTest)
#include "storyboard_test.moc"
