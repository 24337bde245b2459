#include "engine/io/csv.h"
#include "tests/engine/io/reading.h"

using namespace covsteiner;
using namespace covsteiner::test;

class EdgeListTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheSameEdges_data() {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const char* text) { QTest::newRow(name) << QByteArray(text); };
        row("clean", "source,target,weight\na,b,2.5\nb,c,1200\n");
        row("no header", "a,b,2.5\nb,c,1200");
        row("capitals and blanks", "SOURCE , Target , COST \n a , b , 2.5\n\"b\" ,\"c\",\" 1200 \"\n");
        row("other order", "length (km),To Node,From Node\n2.5,b,a\n1200,c,b\n");
        row("pandas", ",u,v,w\n0,a,b,2.5\n1,b,c,1200.0\n");
        row("numbered ends", "year,City 1,City 2,distance\n1999,a,b,2.5\n2001,b,c,1.2e3\n");
        row("other language", "Von;Nach;Kosten\na;b;2,5\nb;c;1.200\n");
        row("thousands", "from,to,cost\na,b,2.5\nb,c,\"1,200\"\n");
        row("quoted commas", "from,to,cost\na,b,\"2,5\"\nb,c,\"1\xC2\xA0"
                             "200,0\"\n");
        row("tabs", "a\tb\t2,5\nb\tc\t1200\n");
        row("aligned tabs", "a\t\tb\t2.5\nb c\t1200\n");
        row("empty cell between tabs", "source\tnote\ttarget\tweight\na\t\tb\t2.5\nb\t\tc\t1200\n");
        row("bars", "a|b|2.5\nb|c|1200\n");
        row("blanks", "a b 2.5\n  b   c 1200  \n");
        row("blanks and decimal commas", "a b 2,5\nb c 1200,0\n");
        row("arrows", "a -- b 2.5\nb -> c 1200\n");
        row("networkx", "a b {'weight': 2.5}\nb c {'color': 'red', 'weight': 1200}\n");
        row("networkx with commas",
            "a,b,{'weight': 2.5}\nb,c,{'color': 'red, dark', 'weight': np.int64(1200)}\n");
        row("pandas without names", "0,1,2\na,b,2.5\nb,c,1200\n");
        row("pandas with an index and no names", ",0,1,2\n0,a,b,2.5\n1,b,c,1200\n");
        row("pandas printed", "  source target  weight\n0      a      b     2.5\n1      b      c  1200.0\n");
        row("r", "\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 2.5\n\"2\" \"b\" \"c\" 1200\n");
        row("python list", "edges = [('a', 'b', 2.5),\n ('b', 'c', 1200)]\n");
        row("a tuple a line", "(a, b, 2.5)\n(b, c, 1200)\n");
        row("markdown", "| from | to | km |\n|---|---|--:|\n| a | b | 2.5 |\n| b | c | 1200 |\n");
        row("trailing remark", "a b 2.5 # a bridge, old\nb c 1200 #ferry\n");
        row("trailing remark and commas", "a,b,2.5 # a bridge, old\nb,c,1200\n");
        row("trailing remark and tabs", "a\tb\t2.5\t# a bridge\nb\tc\t1200\n");
        row("units", "from,to,way\na,b,2.5 km\nb,c,1200km\n");
        row("named rows", "road,from_town,to_town,km\nA1,a,b,2.5\nA2,b,c,1200\n");
        row("title", "Roads, 2020\n\nsource;target;weight\na;b;2,5\nb;c;1200\n");
        row("title and no header", "Roads,,\na,b,2.5\nb,c,1200\n");
        row("title of three words", "My road graph\na b 2.5\nb c 1200\n");
        row("empty rows and columns", ",,,\n,a,b,2.5,,\n\n  \n,,,\n,b,c,1200,\n,,,\n");
        row("separator hint", "sep=;\na;b;2,5\nb;c;1200\n");
        row("comments", "# Roads \"of 2020\n# weight source target\n2.5 a b\n% later\n1200 b c\n");
        row("code fence", "```csv\na,b,2.5\nb,c,1200\n```\n");
        row("repeated header", "source,target,weight\na,b,2.5\nsource,target,weight\nb,c,1200\n");
    }

    void readsTheSameEdges() {
        QFETCH(QByteArray, text);
        QCOMPARE(graphIn(text.constData()), "a-b:2.5 b-c:1200");
    }

    void takesNoEdgeForAHeader() {
        QCOMPARE(edgesOf(parse("a b 3", Format::Csv).instance), "a-b:3");
        QCOMPARE(edgesOf(parse("u v\nv w\n", Format::Csv).instance), "u-v:1 v-w:1");
        QCOMPARE(edgesOf(parse("start,end,4\nx,y,5\n", Format::Csv).instance), "start-end:4 x-y:5");
        QCOMPARE(edgesOf(parse("source,a\nsource,target\n", Format::Csv).instance),
                 "source-a:1 source-target:1");
        QCOMPARE(edgesOf(parse("a,b\nu,v\n", Format::Csv).instance), "a-b:1 u-v:1");
        QCOMPARE(edgesOf(parse("node1,node2\nnode3,node4\n", Format::Csv).instance),
                 "node1-node2:1 node3-node4:1");
        QCOMPARE(edgesOf(parse("r,a\na,b,2\nb,c,3\n", Format::Csv).instance), "r-a:1 a-b:2 b-c:3");
        QCOMPARE(edgesOf(parse("#ai,#ml,2\n", Format::Csv).instance), "#ai-#ml:2");
        QCOMPARE(edgesOf(parse("1,2,3\n2,3,4\n3,4,5\n", Format::Csv).instance), "1-2:3 2-3:4 3-4:5");
    }

    void keepsTuplesWhole() {
        QCOMPARE(graphIn("(0, 0) (0, 1) 2\n(0, 1) (1, 1) 3"), "(0, 0)-(0, 1):2 (0, 1)-(1, 1):3");
        QCOMPARE(graphIn("(0, 0),(0, 1),{}"), "(0, 0)-(0, 1):1");
    }

    void takesFloatsAsTheWholeNumbersThatTheySpell() {
        QCOMPARE(graphIn("source,target,weight\n1,2.0,4\n2,3.0,5"), "1-2:4 2-3:5");
        QCOMPARE(graphIn("1.0e+00 2.0e+00 4.5e+00"), "1-2:4.5");
        QCOMPARE(graphIn("source,target\n1.1,1.10\n1.10,1.0\n1.0,1"), "1.1-1.10:1 1.10-1.0:1 1.0-1:1");
        const Instance apart{.vertices = {{"2"}, {"2.0"}}, .edges = {{0, 1, 3}}};
        QCOMPARE(graphIn(formatInstance(apart, Format::Csv).bytes), "2-2.0:3");
    }

    void asksWhichColumnsAreTheEnds() {
        const char* text = "link,a,b,minutes\n0,1,2,7\n1,2,3,6\n2,1,3,2\n";
        const ReadChoices open = question(text).value_or(ReadChoices());
        QCOMPARE(open.reading + " " + joined(open.columns) + joined(open.ends),
                 "edges link\na\nb\nminutes\na\nb\n");
        VERIFY_SAYS(refusal(text, Format::Csv), "--ends a,b");
        QCOMPARE(graphIn(text, {.ends = {"A", "b"}}), "1-2:7 2-3:6 1-3:2");
        for (const char* bare : {"0 a b 7\n1 b c 6", "E a b 7\nE b c 6"}) {
            QVERIFY(question(bare));
            QCOMPARE(graphIn(bare, {.ends = {"2", "3"}}), "a-b:7 b-c:6");
        }
        QVERIFY(question("7,a,b\n6,b,c"));
        for (const char* headed :
             {"minutes,a,b\n7,1,2\n6,2,3\n2,1,3", "link,a,b,minutes\n5,1,2,7\n1,2,3,6\n3,3,4,8\n2,1,3,4"})
            VERIFY_SAYS(refusal(headed, Format::Csv), "--ends a,b");
        QCOMPARE(graphIn("a,b,km,toll\n1,2,5,6\n2,3,7,9\n3,1,4,4", {.costAttribute = "km"}),
                 "1-2:5 2-3:7 3-1:4");
        VERIFY_SAYS(refusal(text, Format::Csv, {.ends = {"a", "z"}}),
                    R"(no column "z". You could choose "link")");
        VERIFY_SAYS(refusal(text, Format::Csv, {.ends = {"a", "2"}}), "different columns");
    }

    void findsTheDelimiterBelowALongPreamble() {
        const std::string comments = QByteArray("# one more comment\n").repeated(10'000).toStdString();
        QCOMPARE(edgesOf(parse(comments + "a;b;2", Format::Csv).instance), "a-b:2");
    }

    void keepsNamesWhole() {
        const Instance instance =
            parse("New York,\"Lyon, \"\"Part-Dieu\"\"\"\nNew York,007\n", Format::Csv).instance;
        QCOMPARE(edgesOf(instance), "New York-Lyon, \"Part-Dieu\":1 New York-007:1");
    }

    void saysWhatItAssumed() {
        const auto remarks = [](const char* text) { return joined(parse(text, Format::Csv).remarks); };
        VERIFY_SAYS(remarks("source,target,year\na,b,1999\n"),
                    R"(every edge costs 1. You could choose "year")");
        VERIFY_SAYS(remarks("a,b,2\nb,c,\n"), R"(a cost of 1 for 1 edge (from "b" to "c"))");
        VERIFY_SAYS(remarks("a;b;1,234\n"), "read as decimal marks");
        VERIFY_SAYS(remarks("Roads\na,b,1\n"), R"(line 1, which starts "Roads")");
        VERIFY_SAYS(remarks("u v\nx y\n"), "Took line 1 as the header");
        VERIFY_SAYS(remarks("Source,Target,Type\na,b,Directed\n"), "1 directed edge");
        VERIFY_SAYS(remarks("Zürich,a\nZÜRICH,b\n"), "differ only in case");
        VERIFY_SAYS(remarks("source,target\n"), "no edges");
    }

    void refusesWhatIsAmbiguousOrWrong_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("cause");
        const auto row = [](const char* text, const char* cause) {
            QTest::newRow(QByteArray(text).replace('\n', '/').constData())
                << QByteArray(text) << QByteArray(cause);
        };
        row("a,b,2\nb,c,\"1,234\"", R"(line 2: The edge from "b" to "c" has "1,234")");
        row("a;b;1.234", "separate thousands");
        row("u,v,cost\na,b,2,5", "line 2: This row has 4 cells");
        row("u,v,cost\n\"a\nb\",c,1\nc,d,NaN", "line 4: ");
        row("u,v,cost\na,b,−2", "costs -2");
        row("u,v,cost\na,b,1\nc,,1", R"(line 3: An edge needs two ends, but this row has only "c")");
        row("u,v,cost\n\"a,b,1\nb,c,2", "line 2: A cell has no closing quote");
        row("New York Boston 3\nBoston Chicago 4\nChicago Denver 5", "line 1: This row has 4 cells");
        row("a,b,1O\nb,c,2\nc,d,3", R"("1O")");
        row("a-b 3\nb-c 4", "one vertex or two");

        row("Id,Label\n1,a\n2,b", "table of vertices");
        row("source,weight,toll\na,1,2\nb,3,4", "no two columns");
        row("a\nb", "no edges");
    }

    void refusesWhatIsAmbiguousOrWrong() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, cause);
        VERIFY_SAYS(refusal(text.constData(), Format::Csv), cause.constData());
    }

    void writesNoEdgeAsAComment() {
        const Instance instance{.vertices = {{"a"}, {"%"}, {"% b"}, {"##"}, {"```"}},
                                .edges = {{1, 0, 1}, {2, 0, 2}, {3, 0, 3}, {4, 0, 4}}};
        for (const Format format : {Format::Csv, Format::Tsv})
            QCOMPARE(edgesOf(parse(formatInstance(instance, format).bytes, format).instance),
                     edgesOf(instance));
    }

    void writesNoFormulas() {
        QCOMPARE(csvCell("=1+1"), "\"'=1+1\"");
        QCOMPARE(csvCell(" @SUM(A1)"), "\"' @SUM(A1)\"");
        QCOMPARE(csvCell("-2+3"), "\"'-2+3\"");
        QCOMPARE(csvCell("-2.5"), "-2.5");
        QCOMPARE(csvCell("a;=b"), "\"a;=b\"");
        const Instance instance{.vertices = {{"=1+1"}, {"'=1+1"}, {"'tis"}, {"# +"}},
                                .edges = {{0, 1, 1}, {3, 2, 2}}};
        QCOMPARE(edgesOf(parse(formatInstance(instance, Format::Csv).bytes, Format::Csv).instance),
                 edgesOf(instance));
    }
};

COVSTEINER_SUITE(EdgeListTest)
#include "edge_list_test.moc"
