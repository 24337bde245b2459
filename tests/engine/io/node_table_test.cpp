#include "tests/engine/io/reading.h"

#include <QTemporaryDir>

using namespace covsteiner;
using namespace covsteiner::test;

class NodeTableTest : public QObject {
    Q_OBJECT

    ReadOptions withTable(const char* table, const char* groupAttribute) const {
        const std::string path = folder_.filePath("nodes.csv").toStdString();
        writeFile(path, table);
        return {.groupAttribute = groupAttribute, .nodeTablePath = path};
    }

    QString groupsFrom(const char* table, const char* groupAttribute = "kind") const {
        return groupsOf(parse("a,b,1\nb,c,2", Format::Csv, withTable(table, groupAttribute)).instance);
    }

    QTemporaryDir folder_;

private slots:
    void addsLabelsPositionsGroupsAndVertices() {
        const Loaded loaded = sample(
            "roads.csv", {.groupAttribute = "country", .nodeTablePath = samplePath("roads-nodes.csv")});
        QVERIFY((loaded.instance.vertices[0] == Vertex{"Zürich", "Züri", Point{8.5, 2}}));
        QCOMPARE(groupsOf(loaded.instance), "CH:1{Zürich,Genève,Bern} DE:1{München}");
        VERIFY_SAYS(joined(loaded.remarks), R"(Added 1 vertex ("Bern"))");
        VERIFY_SAYS(joined(loaded.remarks), "left 2 vertices in none");
    }

    void readsTablesAsPeopleSaveThem() {
        QCOMPARE(groupsFrom("\xEF\xBB\xBFTowns;\r\n\r\nKIND;ID\r\nx;a\r\ny;c\r\n"), "x:1{a} y:1{c}");
        QCOMPARE(groupsFrom("Ort\tkind\na\tx\nc\ty\n"), "x:1{a} y:1{c}");
        QCOMPARE(groupsFrom("Id,Label,kind\n0,a,x\n1,c,y\n"), "x:1{a} y:1{c}");
        QCOMPARE(groupsFrom("a,x\nc,y\n", "column 2"), "x:1{a} y:1{c}");
    }

    void keepsEmptyCellsBetweenTabs() {
        QCOMPARE(groupsFrom("id\tlabel\tkind\tsize\na\t\tx\t5\nb\t\ty\t6\n"), "x:1{a} y:1{b}");
        QCOMPARE(groupsFrom("id\tkind\na\t5\nNew York\t5\n"), "5:1{a,New York}");
    }

    void matchesAccentsHoweverTheyAreStored() {
        const Loaded loaded =
            parse("Zürich,b", Format::Csv, withTable("id,kind\nZu\xCC\x88rich,CH\nb,ch\n", "kind"));
        QCOMPARE(groupsOf(loaded.instance), "CH:1{Zürich} ch:1{b}");
        VERIFY_SAYS(joined(loaded.remarks), R"(1 pair of names ("CH" and "ch"))");
    }

    void letsGroupsOverlap() { QCOMPARE(groupsFrom("id,kind\na,x\na,y\nb,y\na,x\n"), "x:1{a} y:1{a,b}"); }

    void worksWithEveryFormat() {
        const Loaded loaded = sample("steiner.stp", withTable("id,kind\n2,x\n4,x\n", "kind"));
        QCOMPARE(groupsOf(loaded.instance), "x:1{2,4}");
        VERIFY_SAYS(joined(loaded.remarks), "Dropped the file's own 2 groups");
    }

    void namesTheTableInErrors() {
        VERIFY_SAYS(refusal("a,b", Format::Csv, withTable("id,kind\nq,x\n", "kind")),
                    "nodes.csv: No row names a vertex");
        VERIFY_SAYS(refusal("a,b", Format::Csv, withTable("id,kind\na,x\n,y\n", "kind")),
                    "nodes.csv: line 3");
        VERIFY_SAYS(refusal("a,b", Format::Csv, withTable("id,kind\na,x\n", "sort")),
                    R"(You could choose "kind")");
    }
};

COVSTEINER_SUITE(NodeTableTest)
#include "node_table_test.moc"
