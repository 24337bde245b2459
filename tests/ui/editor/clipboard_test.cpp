#include "tests/support/catalogue.h"
#include "tests/support/suite.h"
#include "tests/ui/editor/desk.h"

#include <QClipboard>

using namespace covsteiner;
using namespace covsteiner::test;

class ClipboardTest : public QObject {
    Q_OBJECT

    static void pasteText(const Desk& desk, const QString& text) {
        QApplication::clipboard()->setText(text);
        desk.keys("Ctrl+V");
    }

private slots:
    void aGraphThatIsSlowToLayOutArrivesLater() {
        Desk desk(threeHubs());
        QString ring = "source,target,weight\n";
        for (int i = 0; i < 60; ++i)
            ring += QString("n%1,n%2,1\n").arg(i).arg((i + 1) % 60);
        QGuiApplication::clipboard()->setText(ring);
        desk.find<QAction>("paste").trigger();
        QCOMPARE(desk.steps(), 0);
        QTRY_COMPARE_WITH_TIMEOUT(desk.instance().vertexCount(), 70, 30000);
        QCOMPARE(desk.selection().vertices.size(), 60);
    }

    void anOpenReadingIsAsked() {
        Desk desk;
        QGuiApplication::clipboard()->setText("4 5 2\n1 2 7\n2 3 6\n3 4 8\n1 3 9\n2 4 9\n");
        const Answers answers({&QWidget::close, [](QWidget& preview) {
                                   choosing("Import")(preview);
                                   QTRY_VERIFY(!preview.isVisible());
                               }});
        desk.find<QAction>("paste").trigger();
        QCOMPARE(desk.steps(), 0);
        desk.find<QAction>("paste").trigger();
        QVERIFY(answers.allGiven());
        QCOMPARE(desk.steps(), 1);
    }

    void pastesAnEdgeList_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("spaces") << "a b 2.5\nb c 0\n";
        QTest::newRow("aligned") << "  a   b  2.5\r\n  b   c    0";
        QTest::newRow("spreadsheet") << "From\tTo\tCost\na\tb\t2,5\nb\tc\t0\n";
        QTest::newRow("commas") << "a,b,2.5\nb,c,0";
        QTest::newRow("dot") << "// roads\ngraph G { a -- b [weight=2.5]; b -- c [weight=0] }";
        QTest::newRow("html labels")
            << "digraph { a [label=<<b>a</b>>]; a -> b [cost=2.5]; b -> c [cost=0] }";
    }

    void pastesAnEdgeList() {
        QFETCH(QString, text);
        Desk desk;
        pasteText(desk, text);
        QVERIFY2(sameProblem(desk.instance(), makeInstance(3, {}, {{0, 1, 2.5}, {1, 2, 0}}, {})),
                 qPrintable(desk.hint()));
        QCOMPARE(desk.instance().vertices[0].name(), "a");
        QCOMPARE(desk.canvas.placement().nodes.size(), 3U);
        QCOMPARE(desk.steps(), 1);
    }

    void aKnownNameMeansThatVertex() {
        Desk desk(threeHubs());
        pasteText(desk, "r x 3\nh1 r 8");
        QCOMPARE(desk.instance().vertexCount(), 11);
        QCOMPARE(desk.instance().edges[0].cost, 8);
        QVERIFY(desk.instance().edges.back() == (Edge{0, 10, 3}));
        QVERIFY(desk.hint().contains("new cost"));
        pasteText(desk, "r h1\nx y");
        QCOMPARE(desk.instance().vertexCount(), 12);
        QCOMPARE(desk.instance().edges[0].cost, 8);
    }

    void badTextChangesNothing() {
        Desk desk(threeHubs());
        pasteText(desk, "a,b,1\nb,c,-4\n");
        QVERIFY2(desk.hint().contains("clipboard") && desk.hint().contains("-4"), qPrintable(desk.hint()));
        pasteText(desk, " ");
        QVERIFY(desk.hint().contains("no graph"));
        QCOMPARE(desk.steps(), 0);
    }

    void aCopyIsNewVerticesInTheSameGroups() {
        Desk desk(threeHubs());
        desk.click(desk.middleOf(1));
        desk.click(desk.middleOf(4), Qt::ShiftModifier);
        desk.keys("Ctrl+C Ctrl+V Ctrl+V");
        QVERIFY(QApplication::clipboard()->text().contains("h1\ta1\t1"));
        QCOMPARE(brokenInvariant(desk.instance()), "");
        QCOMPARE(desk.instance().edgeCount(), 11);
        QCOMPARE(desk.instance().vertices[10].id, "h4");
        QCOMPARE(desk.instance().groups[0].members, std::vector({4, 9, 11, 13}));
        QCOMPARE(desk.selection().vertices, std::vector({12, 13}));
        QVERIFY(desk.middleOf(10) != desk.middleOf(1) && desk.middleOf(12) != desk.middleOf(10));
    }

    void cutAndPasteCarriesEverythingToANewDocument() {
        Desk desk(threeHubs());
        desk.keys("Ctrl+A Ctrl+X");
        QCOMPARE(desk.instance().vertexCount(), 0);
        desk.document.reset({});
        desk.keys("Ctrl+V");
        QVERIFY(sameProblem(desk.instance(), threeHubs()));
        QCOMPARE(desk.canvas.placement().nodes.size(), 10U);
    }
};

COVSTEINER_SUITE(ClipboardTest)
#include "clipboard_test.moc"
