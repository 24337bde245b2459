#include "engine/io/files.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"
#include "ui/document/delta.h"
#include "ui/document/document.h"
#include "ui/document/merge.h"

#include <QSignalSpy>
#include <QTemporaryDir>

using namespace covsteiner;
using namespace covsteiner::ui;

class DocumentTest : public QObject {
    Q_OBJECT

    static void retitle(Document& document, const std::string& title, const QString& series = {}) {
        document.edit(
            "Retitle", [&](Instance& instance) { instance.title = title; }, series);
    }

private slots:
    void announcesEachChangeOnce() {
        Document document;
        const QSignalSpy changed(&document, &Document::changed);
        const auto before = document.snapshot();
        retitle(document, "one");
        retitle(document, "one");
        QCOMPARE(changed.count(), 1);
        QCOMPARE(before->title, "");
        QVERIFY(document.isModified());
        document.undoStack().undo();
        QCOMPARE(changed.count(), 2);
        QVERIFY(!document.isModified());
        document.reset(test::smallInstance(1), "lesson");
        QCOMPARE(changed.count(), 3);
        QCOMPARE(document.undoStack().count(), 0);
        QCOMPARE(document.name(), "lesson");
    }

    void mergesASeries() {
        Document document;
        const QSignalSpy changed(&document, &Document::changed);
        for (const char* title : {"a", "ab", "abc"})
            retitle(document, title, "typing");
        QCOMPARE(changed.count(), 3);
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QCOMPARE(document.instance().title, "");
        document.undoStack().redo();
        QCOMPARE(document.instance().title, "abc");
        retitle(document, "", "typing");
        QCOMPARE(document.undoStack().count(), 0);
        QVERIFY(!document.isModified());
    }

    void doesNotMergeAcrossASave() {
        const QTemporaryDir folder;
        Document document;
        retitle(document, "saved", "typing");
        document.save(folder.filePath("a.csteiner"));
        QCOMPARE(document.name(), "a.csteiner");
        retitle(document, "saved and more", "typing");
        QVERIFY(document.isModified());
        document.undoStack().undo();
        QCOMPARE(document.instance().title, "saved");
        QVERIFY(!document.isModified());
    }

    void deltaLeadsBetweenAnyTwoInstances() {
        for (std::uint64_t seed = 0; seed < 500; ++seed) {
            const Instance a = test::smallInstance(seed);
            const Instance b = seed % 50 == 0 ? Instance() : test::smallInstance(seed + 1000);
            const Delta delta(a, b);
            QVERIFY(delta.applied(a) == b);
            QVERIFY(delta.reverted(b) == a);
        }
    }

    void deltaHoldsOnlyWhatDiffers() {
        const Instance before = test::randomInstance({.vertices = 2000, .extraEdges = 4000, .groups = 0}, 1);
        Instance after = before;
        after.vertices.insert(after.vertices.begin(), {.id = "first"});
        for (Edge& edge : after.edges)
            edge = {edge.u + 1, edge.v + 1, edge.cost};
        after.edges.insert(after.edges.begin() + 7, {0, 5, 1});
        QCOMPARE(Delta(before, after).size(), 2U);
        QCOMPARE(Delta(after, before).size(), 2U);
        QVERIFY(Delta(after, before).applied(after) == before);
    }

    void mergeJoinsByIdAndName() {
        Instance instance = test::makeInstance(2, 0, {{0, 1, 5}}, {{1, {1}}});
        const Instance addition = test::makeInstance(3, 2, {{1, 0, 7}, {1, 2, 3}}, {{2, {2, 1}}, {1, {0}}});
        const Merged merged = mergeInto(instance, addition);
        QVERIFY(instance == test::makeInstance(3, 0, {{0, 1, 7}, {1, 2, 3}}, {{1, {1, 2}}, {1, {0}}}));
        QCOMPARE(merged.sharedVertices, 2);
        QCOMPARE(merged.repricedEdges, 1);
        QCOMPARE(mergeRemarks(merged).size(), 2U);
    }

    void mergeIntoNothingGivesTheAddition() {
        const Instance lesson =
            readInstance(test::sourcePath("resources/lessons/case-two.csteiner").toStdString()).instance;
        Instance instance;
        mergeInto(instance, lesson);
        QVERIFY(instance == lesson);
    }

    void anotherScaleIsSetBeside() {
        const Instance instance{.vertices = {{"a", {}, Point{0, 0}}, {"b", {}, Point{100, 0}}}};
        Instance addition{.vertices = {{"c", {}, Point{-122.001, 37}}, {"d", {}, Point{-122, 37}}}};
        setBeside(addition, instance);
        const Point c = addition.vertices[0].position.value_or(Point());
        const Point d = addition.vertices[1].position.value_or(Point());
        QVERIFY(c.x > 100);
        QVERIFY(std::abs(d.x - c.x - 100) < 1e-6);
    }
};

COVSTEINER_SUITE(DocumentTest)
#include "document_test.moc"
