// On instances too large to draw in full, folding loses nothing and labels stay legible.
#include "engine/lab/generate.h"
#include "tests/support/catalogue.h"
#include "tests/support/stories.h"
#include "ui/base/text.h"
#include "ui/canvas/importance.h"
#include "ui/canvas/placement.h"
#include "ui/story/rounding/step_pictures.h"
#include "ui/story/rounding/tree_parts.h"
#include "ui/story/rounding/tree_state.h"

using namespace covsteiner;
using namespace covsteiner::ui;

class LargePicturesTest : public QObject {
    Q_OBJECT

    static constexpr QRectF page{0, 0, 812, 490};
    static constexpr double textSize = 21;

    std::vector<test::SharedStory> stories_;

    static Placement placed(const Picture& picture, double text = textSize) {
        return place(picture, fitViewport(picture, page, text));
    }

    /// What is wrong with where the labels lie, if anything.
    static QString faultIn(const Picture& picture, const Placement& placement) {
        std::vector<QRectF> boxes;
        for (const PlacedLabel& label : placement.labels) {
            boxes.push_back(label.box);
            const double own = placement.route(picture, label.edge).distanceTo(label.box.center());
            for (const int e : placement.edges)
                if (placement.route(picture, e).distanceTo(label.box.center()) < own - 1e-6
                    && label.edges == 1)
                    return label.text + " is nearer to another edge";
            if (label.textSize < 12)
                return label.text + " is too small";
        }
        for (const auto& [node, ornament, block] : placement.ornaments) {
            boxes.push_back(block);
            const double own = distanceToBox(placement.centers[node], block) - placement.radii[node];
            for (const int n : placement.nodes)
                if (placement.forms[n] != Form::Dot
                    && distanceToBox(placement.centers[n], block) - placement.radii[n] < own)
                    return ornament.name() + " is nearer to another node";
        }
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            if (!page.contains(boxes[i]))
                return "a label is cut off";
            for (std::size_t j = 0; j < i; ++j)
                if (boxes[i].intersects(boxes[j]))
                    return "labels overlap";
        }
        return {};
    }

private slots:
    void aSmallAnswerIsSeenInCloseUp() {
        Instance path;
        std::vector<QPointF> places;
        for (VertexId v = 0; v < 400; ++v) {
            path.vertices.push_back({std::to_string(v)});
            places.emplace_back(100 * (v / 20), 100 * (v % 20));
            if (v > 0)
                path.edges.push_back({v - 1, v, 7});
        }
        Picture picture = solutionPicture(asKMst(path, 4), places, makeSolution(path, {205, 206, 207}, 205));
        presentAnswer(picture);
        const Placement placement = placed(picture);
        QVERIFY(placement.sizes.hasDiscs());
        QCOMPARE(placement.labels.size(), 3U);
        for (const int n : placement.nodes)
            QVERIFY(page.contains(squareAround(placement.centers[n], placement.radii[n])));
    }

    void initTestCase() {
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            const int vertices = 25 * static_cast<int>(seed);
            stories_.push_back(
                test::solvedStory(test::randomInstance({.vertices = vertices,
                                                        .extraEdges = seed % 2 == 0 ? 0 : vertices,
                                                        .groups = 1 + static_cast<int>(seed % 5) * 4,
                                                        .largestGroup = vertices / 3,
                                                        .largestRequirement = 1 + static_cast<int>(seed)},
                                                       seed)));
        }
        for (const char* family : {"staircase", "halperin", "set-cover"})
            stories_.push_back(test::solvedStory(generate(family, 1)));
        stories_.push_back(test::solvedStory(
            generate("halperin", 2), {.method = Method::Derandomized, .lp = LpMethod::Combinatorial}));
    }

    void labelsNeverOverlapAndLieNearestToTheirOwnParts() {
        for (const auto& story : stories_) {
            for (int step = 0; step < std::min(story->stepCount(), 24); ++step) {
                const Pictures pictures = story->pictures(step, {}, {});
                QCOMPARE(faultIn(pictures.graph, placed(pictures.graph)), "");
                if (pictures.tree)
                    QCOMPARE(faultIn(*pictures.tree, placed(*pictures.tree)), "");
            }
        }
    }

    void foldingLosesNoEdgeWithFlowAndMixesNoneThatDiffer() {
        int folded = 0;
        for (const auto& story : stories_) {
            const WorkingTree& tree = story->trace().tree;
            for (const Step& step : story->steps()) {
                if (!step.inIteration() || step.iteration > 1)
                    continue;
                const TreeState state(*story, step);
                std::vector<int> times(tree.size());
                for (const TreePart& part : TreeParts(*story, step, {}).parts) {
                    folded += part.edges.size() > 1 ? 1 : 0;
                    for (const NodeId n :
                         part.kind == TreePart::Kind::Stub ? std::vector<NodeId>() : part.edges) {
                        ++times[n];
                        QCOMPARE(story->iteration(step).x[n], story->iteration(step).x[part.edges[0]]);
                        QCOMPARE(state.isBought(n), state.isBought(part.edges[0]));
                        QVERIFY(n == part.edges[0] || !coinOnShow(story->trace(), step, n));
                    }
                }
                for (NodeId n = 1; n < tree.size(); ++n)
                    QVERIFY(times[n] == 1 || tree.isAddedLeaf(n)
                            || (times[n] == 0 && story->iteration(step).x[n] == 0));
            }
        }
        QVERIFY(folded > 100);
    }

    void theTreeKeepsStillWithinAnIteration() {
        for (const auto& story : stories_)
            for (const Step& step : story->steps())
                if (step.inIteration())
                    QVERIFY(TreeParts(*story, step, {}).layout.places
                            == TreeParts(*story, {StepKind::Lp, step.iteration}, {}).layout.places);
    }

    void theLpStepShowsItsValuesAndItsMembers() {
        for (const auto& story : stories_) {
            const Pictures pictures = picturesAt(*story, {StepKind::Lp, 0});
            const Picture& tree = pictures.tree ? *pictures.tree : pictures.graph;
            const Placement placement = placed(tree);
            const auto values = std::ranges::count_if(
                tree.edges, [](const PictureEdge& edge) { return !edge.value.isEmpty(); });
            const auto members = std::ranges::count(tree.nodes, Rank::Member, rankOf);
            QVERIFY(std::ranges::count(placement.labels, PlacedLabel::Kind::Value, &PlacedLabel::kind)
                    >= 0.8 * std::min<double>(values, 30));
            QVERIFY(placement.sizes.hasDiscs()
                    || std::ssize(placement.ornaments) >= 0.8 * std::min<double>(members, 30));
        }
    }

    void aFoldOpensAndAGroupStandsAlone() {
        const test::SharedStory story = stories_[7];
        const Step lp{StepKind::Lp, 0};
        const Picture folded = *picturesAt(*story, lp).tree;
        const auto fold = std::ranges::find(folded.nodes, Shape::Fold, &PictureNode::shape);
        const Focus focus =
            focusAt(*story, lp, {}, Pane::Tree, {static_cast<int>(fold - folded.nodes.begin())});
        QVERIFY(picturesAt(*story, lp, {}, {.opened = {focus.fold}}).tree->nodes.size()
                > folded.nodes.size());
        QCOMPARE(std::ranges::count(picturesAt(*story, lp, {}, {.unfolded = true}).tree->nodes, Shape::Fold,
                                    &PictureNode::shape),
                 0);

        const Picture alone = *picturesAt(*story, lp, {}, {.alone = 0}).tree;
        QVERIFY(alone.nodes.size() < folded.nodes.size());
        for (const NodeId leaf : story->trace().tree.leavesOf(0))
            QVERIFY(story->iteration(lp).x[leaf] == 0
                    || std::ranges::count(alone.nodes, story->vertexName(story->trace().tree[leaf].vertex),
                                          &PictureNode::name)
                           == 1);
    }

    void theCanvasGoesToTheSubject() {
        const test::SharedStory story = stories_[2];
        QVERIFY(story->isEmbedded());
        QCOMPARE(picturesAt(*story, {}).treeShare, 0);
        QVERIFY(picturesAt(*story, {StepKind::Lp, 0}).treeShare > 0.6);
        QCOMPARE(picturesAt(*story, {StepKind::Result}).treeShare, 0);
    }

    void largerTextMakesLargerLabels() {
        const Picture& graph = stories_[6]->picture();
        QVERIFY(placed(graph, 2 * textSize).ornaments.at(0).ornament.nameSize()
                > 1.5 * placed(graph).ornaments.at(0).ornament.nameSize());
    }

    void aClosePairShrinksAlone() {
        Instance instance = test::lessonNamed("first-steps");
        instance.vertices[5].position =
            Point{instance.vertices[4].position->x + 9, instance.vertices[4].position->y};
        const Placement placement = placed(test::unsolvedStory(instance)->picture());
        QCOMPARE(std::ranges::count(placement.forms, Form::Disc), 8);
        QCOMPARE(placement.sizes.text, textSize);
    }
};

COVSTEINER_SUITE(LargePicturesTest)
#include "large_pictures_test.moc"
