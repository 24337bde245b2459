// Interruptions, every action in every state, random editing, and large graphs.
#include "engine/model/random.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"
#include "tests/ui/editor/desk.h"

#include <QClipboard>
#include <QMenuBar>
#include <QTabWidget>
#include <QTableView>

#include <set>

using namespace covsteiner;
using namespace covsteiner::test;

using Handling = std::function<void(Desk&)>;
Q_DECLARE_METATYPE(Handling)

class RobustnessTest : public QObject {
    Q_OBJECT

    static void startDrag(Desk& desk, QPoint from) {
        desk.press(from);
        desk.move(from + QPoint(90, 70));
    }

    static void addEditingStates() {
        QTest::addColumn<Handling>("enter");
        const auto add = [](const char* name, const Handling& enter) { QTest::newRow(name) << enter; };
        add("idle", [](Desk&) {});
        add("selected", [](Desk& desk) { desk.keys("Ctrl+A"); });
        add("pressed", [](Desk& desk) { desk.press(desk.middleOf(9)); });
        add("moving", [](Desk& desk) { startDrag(desk, desk.middleOf(3)); });
        add("linking", [](Desk& desk) { startDrag(desk, desk.rimOf(3)); });
        add("banding", [](Desk& desk) { startDrag(desk, {3, 3}); });
        add("painting", [](Desk& desk) { desk.keys("Ctrl+B"); });
        add("sweeping", [](Desk& desk) {
            desk.keys("Ctrl+B");
            startDrag(desk, {3, 3});
        });
        add("naming", [](Desk& desk) { desk.keys("Home X"); });
        add("costing", [](Desk& desk) { desk.keys("Home PgDown 8"); });
        add("refused cost", [](Desk& desk) { desk.keys("Home PgDown - 8 Return"); });
        add("finding", [](Desk& desk) { desk.keys("Ctrl+F H"); });
        add("in a cell", [](Desk& desk) { desk.keys("Ctrl+F H Return X"); });
        add("in the requirement", [](Desk& desk) { desk.keys("Ctrl+K"); });
    }

    static void actAtRandom(Desk& desk, Random& random) {
        static const QStringList keys{
            "Ins",    "Del",      "Ctrl+J",   "Ctrl+G",      "Ctrl+B",   "Ctrl+M",          "Ctrl+2",
            "Ctrl+D", "Ctrl+C",   "Ctrl+X",   "Ctrl+V",      "Ctrl+U",   "Ctrl+Shift+R",    "Ctrl+Shift+A",
            "Ctrl+'", "Alt+Left", "Down",     "Shift+Right", "Shift+Up", "Space",           "PgDown",
            "Esc",    "0 Return", "3 Return", "Q Return",    "R",        "Ctrl+K 2 Return", "Ctrl+Z",
            "Ctrl+Y"};
        const int vertices = desk.instance().vertexCount();
        const auto anywhere = [&] {
            return QPoint(random.below(desk.canvas.width()), random.below(desk.canvas.height()));
        };
        const auto somewhere = [&](auto partOf) {
            const QPoint point = vertices == 0 ? anywhere() : (desk.*partOf)(random.below(vertices));
            return desk.canvas.rect().contains(point) ? point : anywhere();
        };
        const int kind = random.below(14);
        const QPoint to = kind % 2 == 0 ? anywhere() : somewhere(&Desk::middleOf);
        if (kind < 2)
            desk.doubleClick(to);
        else if (kind < 4)
            desk.drag(somewhere(&Desk::rimOf), to);
        else if (kind < 5)
            desk.drag(somewhere(&Desk::middleOf), to);
        else if (kind < 6)
            desk.drag(anywhere(), to);
        else if (kind == 6 && random.below(4) == 0)
            desk.find<QAction>("deleteGroup").trigger();
        else
            desk.keys(keys[random.below(static_cast<int>(keys.size()))]);
    }

private slots:
    void escLeavesEveryState_data() { addEditingStates(); }

    void escLeavesEveryState() {
        QFETCH(Handling, enter);
        Desk desk(threeHubs());
        const std::vector<QPointF> centers = desk.canvas.placement().centers;
        const QString idle = desk.hint();
        enter(desk);
        desk.keys("Esc");
        desk.release({300, 300});
        QVERIFY(desk.instance() == threeHubs());
        QCOMPARE(desk.canvas.placement().centers, centers);
        QVERIFY(!desk.isTyping() && !desk.canvas.session().painting());
        desk.keys("Esc Esc Esc");
        QVERIFY(desk.canvas.hasFocus());
        QCOMPARE(desk.hint(), idle);
        QCOMPARE(desk.steps(), 0);
    }

    void anotherDocumentEndsEveryState_data() { addEditingStates(); }

    void anotherDocumentEndsEveryState() {
        QFETCH(Handling, enter);
        Desk desk(threeHubs());
        enter(desk);
        const Instance lone = makeInstance(1, {}, {}, {});
        desk.document.reset(lone);
        desk.move({200, 200});
        desk.release({200, 200});
        desk.keys("Return");
        desk.window.grab();
        QVERIFY(desk.instance() == lone);
    }

    void everyActionWorksInEveryDocument_data() {
        QTest::addColumn<bool>("full");
        QTest::addColumn<QString>("selecting");
        QTest::newRow("empty") << false << "Esc";
        for (const char* selecting : {"Esc", "Home Down", "Home PgDown", "Ctrl+A", "Ctrl+B"})
            QTest::newRow(selecting) << true << selecting;
    }

    void everyActionWorksInEveryDocument() {
        QFETCH(bool, full);
        QFETCH(QString, selecting);
        const Instance start = full ? threeHubs() : Instance();
        Desk desk;
        desk.window.setUpdatesEnabled(false);
        const Answers cancelling;
        std::set<QString> triggered;
        for (QAction* action : desk.page.actions() + desk.window.actions()) {
            desk.document.reset(start);
            desk.window.activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&desk.window));
            desk.canvas.setFocus();
            desk.keys(selecting);
            if (action->isEnabled())
                triggered.insert(action->objectName());
            action->trigger();
            QVERIFY2(brokenInvariant(desk.instance()).isEmpty(), qPrintable(action->objectName()));
            desk.document.undoStack().undo();
            QVERIFY2(desk.instance() == start || action->objectName() == "new",
                     qPrintable(action->objectName()));
        }
        QVERIFY(triggered.size() >= (full ? 18U : 10U));
    }

    void shortcutsAreDistinct() {
        const Desk desk;
        QList<QKeySequence> taken;
        for (const QString& reserved :
             QString("Ctrl+E Ctrl+R Ctrl+L Ctrl+T Ctrl+P F1 F5 F11 Ctrl+0 Ctrl+Q").split(' '))
            taken << reserved;
        for (const QAction* action : desk.page.actions() + desk.window.actions()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!keys.isEmpty() && !taken.contains(keys), qPrintable(action->text()));
                taken << keys;
            }
        }
    }

    void onlyUndoAndRedoOutliveHiding() {
        Desk desk(threeHubs());
        desk.keys("Home Ins");
        desk.page.hide();
        for (const QAction* action : desk.page.actions())
            QCOMPARE(action->isEnabled(), action->objectName() == "undo");
        desk.keys("Del Ctrl+V Ins Ctrl+G Ctrl+1");
        QCOMPARE(desk.steps(), 1);
        desk.keys("Ctrl+Z");
        desk.page.show();
        QCOMPARE(desk.canvas.picture().nodes.size(), 10U);
        QVERIFY(desk.find<QAction>("selectAll").isEnabled());
    }

    void randomEditsUndoAndRedoExactly() {
        int steps = 0;
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            const Instance start = seed % 3 == 0 ? Instance() : smallInstance(seed);
            Desk desk(start);
            QApplication::clipboard()->setText("0 1 7\n1 fresh 2");
            Random random(seed);
            QUndoStack& history = desk.document.undoStack();
            std::vector<Instance> states{start};
            const auto remember = connect(&desk.document, &ui::Document::changed, [&] {
                states.resize(history.count() + 1);
                states[history.index()] = desk.instance();
            });
            desk.find<QTabWidget>().setCurrentIndex(static_cast<int>(seed % 4));
            desk.canvas.setFocus();
            desk.window.setUpdatesEnabled(false); // Painting would take most of the time.
            for (int move = 0; move < 120; ++move) {
                actAtRandom(desk, random);
                QCOMPARE(brokenInvariant(desk.instance()), "");
            }
            desk.canvas.finishInput();
            disconnect(remember);
            QVERIFY(states.front() == start);
            for (history.setIndex(history.count()); history.canUndo(); history.undo())
                QVERIFY(desk.instance() == states[history.index()]);
            for (; history.canRedo(); history.redo())
                QVERIFY(desk.instance() == states[history.index()]);
            QVERIFY(desk.instance() == states.back());
            steps += history.count();
        }
        QVERIFY(steps > 250);
    }

    void editsADenseGraphOnceItIsLaidOut() {
        const Instance dense = randomInstance({.vertices = 610, .extraEdges = 20000}, 1);
        Desk desk(dense);
        QTRY_VERIFY_WITH_TIMEOUT(desk.canvas.isCurrent(), 120000);
        const QPoint target = desk.middleOf(5) + QPoint(30, 30);
        desk.drag(desk.middleOf(5), target);
        QCOMPARE(desk.selection().vertices.size(), 1U);
        QVERIFY((desk.middleOf(desk.selection().vertices[0]) - target).manhattanLength() <= 4);
        desk.keys("Del Ctrl+A 2 Return");
        QCOMPARE(desk.instance().vertexCount(), 609);
        QCOMPARE(desk.instance().edges.back().cost, 2);
        desk.keys("Ctrl+Z Ctrl+Z Ctrl+Z");
        QVERIFY(desk.instance() == dense);
    }
};

COVSTEINER_SUITE(RobustnessTest)
#include "robustness_test.moc"
