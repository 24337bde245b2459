// The import preview, and what the banner is told.
#include "tests/support/clipping.h"
#include "tests/support/suite.h"
#include "tests/ui/document/filing.h"
#include "ui/base/appearance.h"
#include "ui/canvas/picture_view.h"
#include "ui/document/import/typed_options.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QScopeGuard>

using namespace covsteiner;
using namespace covsteiner::test;

class ImportTest : public QObject {
    Q_OBJECT

    static constexpr const char* roads = "source,target,weight,toll\na,b,2,20\nb,c,3,30\nb,a,9,90\n";

    /// The first line is an edge, or counts the vertices and the edges.
    static constexpr const char* doubtful = "4 5 2\n1 2 7\n2 3 6\n3 4 8\n1 3 9\n2 4 9\n";

    struct Preview {
        QWidget& dialog;

        template <typename T>
        T& find(const char* name = nullptr) const {
            return *dialog.findChild<T*>(name);
        }
        bool comesToSay(const QString& text) const {
            return QTest::qWaitFor(
                [&] { return find<QPlainTextEdit>("report").toPlainText().contains(text); });
        }
        void choose(const char* box, const QString& item) const {
            QTRY_VERIFY(find<QComboBox>(box).findText(item, Qt::MatchContains) >= 0);
            find<QComboBox>(box).setCurrentIndex(find<QComboBox>(box).findText(item, Qt::MatchContains));
            emit find<QComboBox>(box).activated(find<QComboBox>(box).currentIndex());
        }
    };

    /// Works the preview, then presses Import, or closes it if that is refused.
    static Answers::Answer previewing(const std::function<void(const Preview&)>& work) {
        return [work](QWidget& dialog) {
            work({dialog});
            choosing("Import")(dialog);
            if (!QTest::qWaitFor([&] { return !dialog.isVisible(); }))
                dialog.close();
        };
    }

    static bool opens(Filing& filing, const QString& path, std::deque<Answers::Answer> replies = {}) {
        const Answers answers(std::move(replies));
        filing.files.open(path);
        return answers.allGiven();
    }

private slots:
    void aPlainListAsksNothingAndLeadsWithWhatNeedsADecision() {
        Filing filing;
        QVERIFY(opens(filing, filing.write("roads.csv", roads)));
        const ui::Notice notice = filing.remarks.last();
        const QString said = notice.lines.join(' ');
        QVERIFY(said.indexOf("Imported") > said.indexOf("has no groups") && said.contains("has no groups"));
        QVERIFY(notice.details.join(' ').contains("Dropped") && !said.contains("Dropped"));
        QCOMPARE(notice.offers, {&filing.action("importOptions")});
        QVERIFY(opens(filing, filing.write("free.csv", "source,target,weight\na,b,0\nb,c,0\n")));
        QVERIFY(filing.remarks.last().lines.first().contains(" 0"));
    }

    void anOpenReadingIsAskedWithItsPicture() {
        Filing filing;
        const QString path = filing.write("doubtful.txt", doubtful);
        QVERIFY(opens(filing, path, {&QWidget::close}));
        QVERIFY(filing.opened.empty());
        QVERIFY(opens(filing, path, {previewing([](const Preview& preview) {
                          QTRY_VERIFY(preview.find<QLabel>("question").isVisible());
                          QCOMPARE(preview.find<QPlainTextEdit>("text").toPlainText(), doubtful);
                          preview.find<QAbstractButton>("edges").click();
                          QVERIFY(preview.comesToSay("5 vertices"));
                          QCOMPARE(preview.find<ui::PictureView>().picture().nodes.size(), 5);
                          preview.find<QAbstractButton>("counts").click();
                      })}));
        QCOMPARE(filing.document.instance().vertexCount(), 4);
        QCOMPARE(filing.document.instance().edgeCount(), 5);
        QVERIFY(filing.document.path().isEmpty());
    }

    void terminalsChosenOnOpeningAreUnsavedWork() {
        Filing filing;
        QVERIFY(opens(filing, filing.write("doubtful.txt", doubtful), {previewing([](const Preview& preview) {
                          QTRY_VERIFY(preview.find<QLabel>("question").isVisible());
                          preview.find<QAbstractButton>("counts").click();
                          preview.find<QLineEdit>("terminals").setText("1, 2");
                      })}));
        QCOMPARE(filing.document.instance().groupCount(), 2);
        QVERIFY(filing.document.isModified());
    }

    void theColumnsAndANodeTableAreChosen() {
        Filing filing;
        QVERIFY(!filing.action("importOptions").isEnabled());
        filing.files.open(filing.write("roads.csv", roads));
        const QString table = filing.write("towns.csv", "id,county\na,Kent\nb,Kent\nc,Fife\n");
        QVERIFY(filing.trigger("importOptions", {previewing([&](const Preview& preview) {
                                   preview.choose("cost", "toll");
                                   preview.find<QLineEdit>("table").setText(table);
                                   preview.choose("groups", "county");
                                   preview.find<QLineEdit>("requirements").setText("0, Kent=all");
                               })}));
        const auto now = [&]() -> const Instance& { return filing.document.instance(); };
        QCOMPARE(now().edges[0].cost, 20);
        QCOMPARE(now().groupCount(), 2);
        QVERIFY(now().groups[0].requirement == 2 && now().groups[1].requirement == 0);
        filing.document.undoStack().undo();
        QCOMPARE(now().edges[0].cost, 2);
        QVERIFY(filing.trigger("importOptions",
                               {previewing([](const Preview& preview) { preview.choose("to", "weight"); })}));
        QVERIFY(findVertex(now(), "9"));
        QVERIFY(filing.trigger("new", {choosing("Don’t Save")}));
        QVERIFY(!filing.action("importOptions").isEnabled());
    }

    void terminalsAreTypedOrClickedAndMistakesAreNamed() {
        Filing filing;
        filing.files.open(filing.write("roads.csv", roads));
        QVERIFY(filing.trigger("importOptions", {previewing([](const Preview& preview) {
                                   QVERIFY(preview.comesToSay("3 vertices"));
                                   preview.find<QLineEdit>("terminals").setText("a, nowhere");
                                   QVERIFY(preview.comesToSay("nowhere"));
                                   QVERIFY(!preview.find<QAbstractButton>("import").isEnabled());
                                   preview.find<QLineEdit>("requirements").setText("most");
                                   QVERIFY(preview.comesToSay("“most” is not a requirement"));
                                   preview.find<QLineEdit>("requirements").clear();
                                   preview.find<QLineEdit>("terminals").setText("a");
                                   auto& view = preview.find<ui::PictureView>();
                                   QTest::mouseClick(&view, Qt::LeftButton, {},
                                                     view.placement().centers.at(2).toPoint());
                               })}));
        QCOMPARE(filing.document.instance().groupCount(), 2);
        QCOMPARE(filing.document.instance().groups[1].members, std::vector{2});
    }

    void aRefusedTextCanBeReadAnotherWay() {
        Filing filing;
        QVERIFY(opens(filing, filing.write("debts.csv", "source,target,weight,km\na,b,-2,5\nb,c,3,6\n")));
        QCOMPARE(filing.troubles.size(), 1);
        const Answers answers({previewing([](const Preview& preview) {
            QVERIFY(preview.comesToSay("negative"));
            preview.find<QLineEdit>("costName").setText("km");
        })});
        filing.troubles[0].offers.at(0)->trigger();
        QCOMPARE(filing.document.instance().edges.at(0).cost, 5);
    }

    void anyNameSurvivesAList() {
        const std::vector<std::string> names{"a", "Washington, D.C.", "\"Q\"", " padded", "New York"};
        QCOMPARE(ui::typedList(ui::listText(names)), names);
        QCOMPARE(ui::typedList(" a ,, b c,"), (std::vector<std::string>{"a", "b c"}));
        QCOMPARE(ui::requirementsText(ui::typedRequirements("ALL, x=y = 2")), "all, x=y=2");
    }

    void nothingIsClippedWithTheLargestText() {
        ui::Appearance::instance().setTextScale(2);
        const auto restore = qScopeGuard([] { ui::Appearance::instance().setTextScale(1); });
        Filing filing;
        QVERIFY(opens(filing, filing.write("doubtful.txt", doubtful), {previewing([](const Preview& preview) {
                          QVERIFY(preview.comesToSay("vertices"));
                          preview.dialog.resize(1004, 550);
                          settleLayouts();
                          QCOMPARE(preview.dialog.size(), QSize(1004, 550));
                          QCOMPARE(clippedWidgets(preview.dialog), QStringList());
                      })}));
    }
};

COVSTEINER_SUITE(ImportTest)
#include "import_test.moc"
