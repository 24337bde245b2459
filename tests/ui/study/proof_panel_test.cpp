#include "tests/support/catalogue.h"
#include "tests/ui/study/studied_runs.h"
#include "ui/study/proof/claim_view.h"
#include "ui/study/proof/proof_panel.h"

#include <QToolButton>

using namespace covsteiner;
using namespace covsteiner::ui;
using namespace covsteiner::test::studied;

struct ShownProof : Shown<ProofPanel> {
    using Shown::Shown;

    ClaimView& view(ClaimKind kind) const {
        const QList<ClaimView*> views = panel.findChildren<ClaimView*>();
        return **std::ranges::find(views, kind, [](const ClaimView* view) { return view->card().kind; });
    }
    const ClaimCard& card(ClaimKind kind) const { return view(kind).card(); }

    QString everything() const {
        QString all = text("summary");
        for (const ClaimView* view : panel.findChildren<ClaimView*>())
            all += view->accessibleName() + view->accessibleDescription();
        return all;
    }
};

ProofPage pageOf(const RoundingStory& story, int iteration, const std::optional<Step>& horizon = {}) {
    return writeProof(story, {iteration, evaluateClaims(story.instance(), story.trace(), iteration)},
                      horizon);
}

class ProofPanelTest : public QObject {
    Q_OBJECT

private slots:
    void checksCaseOne() {
        const ShownProof proof(test::solvedStory(test::lessonNamed("shrinking-requirement"), {}, 96));
        QCOMPARE(proof.text("summary"),
                 "Iteration 1 takes Case I: G₁ has 1 of 1 active group.\n4 claims hold, and none fails.");
        QVERIFY(proof.card(ClaimKind::LowerBound).relation
                == (ClaimRelation{{"41", "LP value Z*"}, "≤", {"96", "optimum"}}));
        QVERIFY(proof.card(ClaimKind::ThresholdCost).relation
                == (ClaimRelation{{"16", "paid"}, "≤", {"4 · 41 = 164", "4 · LP value"}}));
        QCOMPARE(proof.card(ClaimKind::Halving).lines.at(0).text, "r′ falls from 21 to 5 ≤ ⌊21/2⌋ = 10");
        QCOMPARE(proof.card(ClaimKind::SureFinish).verdict, Verdict::NoPremise);
        QCOMPARE(proof.card(ClaimKind::SureFinish).remark, "This iteration takes Case I.");
    }

    void checksDecidedCoinsAgainstChance() {
        ShownProof proof(
            test::solvedStory(test::lessonNamed("three-classes"), {.method = Method::Derandomized}));
        QCOMPARE(proof.card(ClaimKind::Density).verdict, Verdict::Holds);
        QVERIFY(proof.text("summary").contains("decided, not thrown"));
        QVERIFY(!proof.everything().contains("throws") && !proof.everything().contains("own throw"));
        proof.playback.setStory(test::solvedStory(test::lessonNamed("three-classes")));
        proof.goTo(StepKind::Lp);
        QVERIFY(!proof.everything().contains("Deciding"));
    }

    void failsNoClaimOfAVariant() {
        int decided = 0;
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Instance instance =
                seed % 3 == 0 ? test::smallInstance(seed) : test::thinFlowInstance(seed);
            const SolveOptions options{.method = seed % 4 == 0 ? Method::Paper : Method::Derandomized,
                                       .lp = seed % 2 == 0 ? LpMethod::Combinatorial : LpMethod::Simplex};
            const auto story = test::solvedStory(instance, options, test::bruteForceOptimum(instance));
            for (int t = 0; t < story->trace().iterationCount(); ++t) {
                for (const ClaimCard& card : pageOf(*story, t).cards) {
                    QVERIFY2(card.verdict != Verdict::Fails, qPrintable(card.title));
                    QVERIFY(options.lp == LpMethod::Simplex || !card.relation
                            || !(card.relation->left.caption + card.relation->right.caption)
                                    .contains("LP value"));
                    decided += card.kind == ClaimKind::Density && card.verdict == Verdict::Holds ? 1 : 0;
                }
            }
        }
        QVERIFY(decided > 5);
    }

    void checksCaseTwoByClass() {
        const ShownProof proof(test::solvedStory(test::lessonNamed("three-classes")));
        const auto groupsOf = [&](ClaimKind kind) {
            QString names;
            for (const ClaimLine& line : proof.card(kind).lines)
                names += proof.playback.story().groupName(line.group);
            return names;
        };
        QCOMPARE(groupsOf(ClaimKind::SureFinish), "ABF");
        QCOMPARE(groupsOf(ClaimKind::LikelyFinish), "CE");
        QCOMPARE(proof.card(ClaimKind::LikelyFinish).verdict, Verdict::Holds);
        QCOMPARE(proof.card(ClaimKind::LikelyFinish).lines[0].text, "r′ = 1,  μ = 8/3,  Δ′ = 0");
        QCOMPARE(chanceText(proof.card(ClaimKind::LikelyFinish).lines[0].chances[0]), "28.3 %");
    }

    void setsTheThrowsBesideJansonsBound() {
        ShownProof proof(test::solvedStory(test::lessonNamed("unlucky-coins")));
        const ClaimCard& card = proof.card(ClaimKind::LikelyFinish);
        QVERIFY(!card.lines[0].chances[2].value);
        proof.panel.hide(); // This cancels the throws, so they must start again.
        proof.panel.show();
        QTRY_VERIFY(card.lines[0].chances[2].value);
        QCOMPARE(std::ssize(card.lines), 6);
        proof.view(ClaimKind::LikelyFinish).findChild<QToolButton*>()->click();
        QCOMPARE(std::ssize(card.lines), 10);
        for (const ClaimLine& line : card.lines)
            QVERIFY(std::abs(line.chances[2].value.value_or(0) - line.chances[1].value.value_or(1)) < 0.02);
        QVERIFY(proof.everything().contains("4/9 · 1/2 = its x′ 2/9"));
    }

    void saysWhyAPremiseDoesNotHold() {
        const ShownProof small(test::solvedStory(test::lessonNamed("unlucky-coins")));
        QCOMPARE(small.card(ClaimKind::LikelyFinish).verdict, Verdict::NoPremise);
        QVERIFY(small.card(ClaimKind::LikelyFinish).remark.startsWith("λ = 2 is below 8"));
        QCOMPARE(small.card(ClaimKind::SureFinish).verdict, Verdict::Vacuous);

        const ShownProof graph(test::solvedStory(corner("messy-graph"), {}, 1));
        QCOMPARE(graph.card(ClaimKind::LowerBound).verdict, Verdict::NoPremise);
        QVERIFY(!graph.card(ClaimKind::LowerBound).relation);

        const ShownProof earlier(
            test::solvedStory(test::lessonNamed("first-steps"), {.method = Method::Randomized}));
        QCOMPARE(earlier.card(ClaimKind::ChipGame).verdict, Verdict::NoPremise);
    }

    void usesTheOptimumOnceItIsKnown() {
        ShownProof proof(test::solvedStory(test::lessonNamed("first-steps")));
        QCOMPARE(proof.card(ClaimKind::LowerBound).verdict, Verdict::Consistent);
        const auto story = proof.playback.sharedStory();
        const auto knowing = [&](double optimum) {
            proof.playback.setStory(test::storyFrom(
                {story->sharedInstance(), story->sharedResult(), story->positions(), optimum}));
            return proof.card(ClaimKind::LowerBound).verdict;
        };
        QCOMPARE(knowing(11), Verdict::Holds);
        QCOMPARE(knowing(8), Verdict::Fails);
        QVERIFY(proof.text("summary").endsWith("1 claim fails."));
    }

    void noClaimFailsOnAnyRun() {
        std::vector<Instance> instances = test::awkwardInstances();
        for (std::uint64_t seed = 0; seed < 60; ++seed)
            instances.insert(instances.end(), {test::smallInstance(seed), test::thinFlowInstance(seed)});
        for (const Instance& instance : instances) {
            const double optimum = solve(instance, {.method = Method::Exact}).solution.cost;
            for (const SolveOptions& options :
                 {SolveOptions(), SolveOptions{.lambda = 1.5}, SolveOptions{.method = Method::Randomized}}) {
                const auto story = test::solvedStory(instance, options, optimum);
                for (int t = 0; t < story->trace().iterationCount(); ++t)
                    for (const ClaimCard& card : pageOf(*story, t).cards)
                        QVERIFY2(card.verdict != Verdict::Fails && card.verdict != Verdict::Waiting,
                                 qPrintable(card.title));
            }
        }
    }

    void readsTheSameForEveryRunUntilTheLpIsRevealed() {
        const ProofPage first =
            pageOf(*test::solvedStory(test::lessonNamed("first-steps")), 0, Step{StepKind::Residual, 0});
        for (const QString& name : lessons)
            QVERIFY(pageOf(*test::solvedStory(test::lessonNamed(name), {}, 5), 0, Step{StepKind::Residual, 0})
                    == first);
    }

    void readsTheSameForEveryThrowUntilThePieceIsRevealed() {
        const auto at = [](std::uint64_t seed, StepKind kind) {
            return pageOf(*test::solvedStory(test::lessonNamed("unlucky-coins"), {.seed = seed}), 0,
                          Step{kind, 0});
        };
        int differing = 0;
        for (std::uint64_t seed = 2; seed < 10; ++seed) {
            QVERIFY(at(seed, StepKind::Coins) == at(1, StepKind::Coins));
            differing += at(seed, StepKind::Piece) == at(1, StepKind::Piece) ? 0 : 1;
        }
        QVERIFY(differing > 0);
    }

    void keepsEachAnswerUntilItIsRevealed() {
        for (const QString& name : lessons) {
            ShownProof proof(test::solvedStory(test::lessonNamed(name), {}, 12345));
            proof.playback.setPredicting(true);
            for (; proof.playback.hidesFuture(); proof.playback.next()) {
                QVERIFY(!proof.everything().contains("12345"));
                const Question* question = proof.playback.question();
                if (!question)
                    continue;
                QVERIFY(!proof.everything().contains("Group "));
                if (question->kind == Question::Kind::Choice)
                    QVERIFY(!proof.everything().contains("takes Case"));
                if (question->kind <= Question::Kind::Edges)
                    QVERIFY(!proof.card(ClaimKind::ThresholdCost).relation
                            && !proof.card(ClaimKind::ExpectedCost).relation);
            }
            QVERIFY(proof.everything().contains("12345"));
        }
    }

    void neverRoundsAChanceToCertainty() {
        QCOMPARE(chanceText({{}, 1}), "100 %");
        QCOMPARE(chanceText({{}, 0.99999}), "> 99.9 %");
        QCOMPARE(chanceText({{}, 1e-5}), "< 0.1 %");
    }
};

COVSTEINER_SUITE(ProofPanelTest)
#include "proof_panel_test.moc"
