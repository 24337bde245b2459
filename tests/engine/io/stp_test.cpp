#include "tests/engine/io/reading.h"

using namespace covsteiner;
using namespace covsteiner::test;

class StpTest : public QObject {
    Q_OBJECT

    static std::string whyNot(const std::string& graph, const std::string& terminals = "") {
        return refusal("SECTION Graph\n" + graph + "\nEND\nSECTION Terminals\n" + terminals + "\nEND\nEOF\n",
                       Format::Stp);
    }

private slots:
    void readsSteinLib() {
        const Loaded loaded = sample("steiner.stp");
        const Instance& instance = loaded.instance;
        QCOMPARE(instance.title, "A square with a tail");
        QCOMPARE(instance.notes, "Creator: covsteiner\nRooted, with coordinates");
        QCOMPARE(edgesOf(instance), "1-2:3 2-3:1.5 3-4:2 4-1:0 4-5:0.001");
        QCOMPARE(groupsOf(instance), "A:1{3} B:1{5}");
        QVERIFY(instance.root == 0);
        QVERIFY((instance.vertices[1].position == Point{10, 0} && !instance.vertices[4].position));
        QCOMPARE(joined(loaded.remarks), "Ignored 1 section (\"Tree Decomposition\").\n");
    }

    void readsAGroupALineFromZero() {
        const Instance instance = sample("groups-from-0.stp").instance;
        QCOMPARE(edgesOf(instance), "0-1:5 1-2:6 2-3:7");
        QCOMPARE(groupsOf(instance), "A:1{0,1} B:1{1,2,3}");
    }

    void readsNumberedGroupsAndArcs() {
        const Loaded loaded = sample("numbered-groups.stp");
        QCOMPARE(edgesOf(loaded.instance), "1-2:4 2-3:2");
        QCOMPARE(groupsOf(loaded.instance), "A:1{1} B:1{3,2}");
        VERIFY_SAYS(joined(loaded.remarks), "2 directed edges");
    }

    void takesKeywordsInAnyCase() {
        const Loaded loaded =
            parse("section GRAPH\nnodes 2\ne\t1 2 3 # cheap\nend\nsection terminals\nt 2\nend", Format::Stp);
        QCOMPARE(edgesOf(loaded.instance) + groupsOf(loaded.instance), "1-2:3A:1{2}");
        VERIFY_SAYS(joined(loaded.remarks), "does not end with EOF");
    }

    void namesThePlaceAndTheCause() {
        QCOMPARE(whyNot("Nodes 2\nE 1 3 1"), "in: line 3: There is no vertex 3: the graph has 2 vertices.");
        VERIFY_SAYS(whyNot("Nodes 2\nE 0 1 1", "T 2"), "numbered from 0");
        VERIFY_SAYS(whyNot("Nodes 2\nE 1 2"), "Expected a cost, but the line ends");
        VERIFY_SAYS(whyNot("Nodes 2\nE 1 2 -1"), "costs -1");
        VERIFY_SAYS(whyNot("Nodes 2\nE 1 2 1 7"), R"(should end before "7")");
        VERIFY_SAYS(whyNot("E 1 2 1"), R"("Nodes" must come before)");
        VERIFY_SAYS(whyNot("Nodes 2\nEdges 2\nE 1 2 1"), "announces 2 edges, but lists 1");
        VERIFY_SAYS(whyNot("Nodes 2", "Terminals 2\nT 1"), "announces 2 terminals");
        VERIFY_SAYS(whyNot("Nodes 2", "Groups 2\nTG 1 1"), "announces 2 groups");
        VERIFY_SAYS(whyNot("Nodes 2", "TP 1 5"), "prize-collecting");
        VERIFY_SAYS(refusal("SECTION Graph\nNodes 2\nE 1 2 1", Format::Stp), "cut short");
        VERIFY_SAYS(refusal("p tw 2 1\n1 2\n", Format::Stp), "not an STP file");
    }

    void refusesHugeClaimsAtOnce() {
        VERIFY_SAYS(whyNot("Nodes 99999999999999999999"), "line 2: There are more than 1000000 vertices");
        VERIFY_SAYS(whyNot("Nodes 2\nEdges 2000000000"), "more than 5000000 edges");
        VERIFY_SAYS(whyNot("Nodes 2", "Groups 2000000000"), "more than 1000000 groups");
    }

    void writesPlainTerminalsWhereItCan() {
        VERIFY_SAYS(formatInstance(sample("steiner.stp").instance, Format::Stp).bytes,
                    "Terminals 2\nRoot 1\nT 3\nT 5\nEND");
        VERIFY_SAYS(formatInstance(sample("numbered-groups.stp").instance, Format::Stp).bytes,
                    "Groups 2\nTG 1 1\nTG 3 2\nTG 2 2\n");
    }
};

COVSTEINER_SUITE(StpTest)
#include "stp_test.moc"
