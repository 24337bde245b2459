#include "tests/engine/io/reading.h"

#include <QTemporaryDir>

#include <random>

using namespace covsteiner;
using namespace covsteiner::test;

class RecognitionTest : public QObject {
    Q_OBJECT

    /// A connected graph with distinct pairs and costs from 1 to 99, as a matrix in which 0 is no edge.
    static std::vector<std::vector<int>> randomCosts(std::mt19937_64& random) {
        const std::size_t size = 5 + random() % 12;
        std::vector costs(size, std::vector<int>(size));
        for (std::size_t v = 1; v < size; ++v) {
            for (std::size_t more = 1 + random() % 3; more > 0; --more) {
                const std::size_t u = random() % v;
                costs[u][v] = costs[v][u] = static_cast<int>(1 + random() % 99);
            }
        }
        return costs;
    }

    static QStringList sortedEdges(Instance instance) {
        for (Edge& edge : instance.edges)
            if (std::stoi(instance.vertices[edge.u].id) > std::stoi(instance.vertices[edge.v].id))
                std::swap(edge.u, edge.v);
        QStringList edges = edgesOf(instance).split(' ');
        edges.sort();
        return edges;
    }

private slots:
    void goesByTheContentFirst() {
        const Instance instance = sample("numbered-groups.stp").instance;
        for (const Format written : {Format::Csteiner, Format::Stp, Format::GraphMl, Format::Dot})
            for (const Format named :
                 {Format::Csteiner, Format::Stp, Format::GraphMl, Format::Dot, Format::Csv})
                QVERIFY(
                    sameProblem(parse(formatInstance(instance, written).bytes, named).instance, instance));
        QCOMPARE(parse("3 2\n1 2 7\n2 3 6", Format::Stp).choices.reading, "counts");
    }

    void takesNoVertexForAKeyword() {
        QCOMPARE(graphIn("c p 2\np q 3"), "c-p:2 p-q:3");
        QCOMPARE(graphIn("graph tree {'weight': 2}"), "graph-tree:2");
        QCOMPARE(graphIn("<a> <b>\nGO:1 GO:2"), "<a>-<b>:1 GO:1-GO:2:1");
    }

    void aStrayCellAmongTheCostsIsAnError() {
        VERIFY_SAYS(refusal("From,To,Time\nA,B,40\nB,C,n/a\nA,C,70", Format::Csv), "\"n/a\" as its \"Time\"");
        VERIFY_SAYS(decisions(parse("From,To,km,Lanes\nA,B,40,2\nB,C,ca. 30,4\nA,C,70,1", Format::Csv)),
                    "every edge costs 1. In \"km\", \"ca. 30\" is not a number");
        VERIFY_SAYS(refusal("A B 4 km\nB C 500 m\nA C 9 km", Format::Csv), "Give all in one unit");
        QCOMPARE(graphIn("A B 4 km\nB C 5 km"), "A-B:4 B-C:5");
    }

    void totalsAreNoVertex() {
        for (const char* text :
             {"From,To,km\nA,B,4\nA,C,9\nB,C,3\nTotal,,16\n,,\n", "A B 4\nA C 9\nB C 3\nTotal cost 16",
              "\"u\",\"v\",\"km\"\nA,B,4\nA,C,9\nB,C,3\n\"Total\",,\"16\"",
              ",A,B,C,Total\nA,0,4,9,13\nB,4,0,3,7\nC,9,3,0,12\nTotal,13,7,12,32",
              ",A,B,C\nA,0,4,9\nB,4,0,3\nC,9,3,0\nSum,13,7,12"}) {
            QCOMPARE(graphIn(text), "A-B:4 A-C:9 B-C:3");
            VERIFY_SAYS(decisions(parse(text, Format::Csv)), "as one of totals");
        }
        QCOMPARE(graphIn("name,x,y\nP,0,0\nQ,3,4\nAverage,1.5,2"), "P-Q:5");
        QCOMPARE(graphIn("1 2 4\n2 sum 1\nsum 1 5"), "1-2:4 2-sum:1 sum-1:5");
        QCOMPARE(graphIn("1,2,4\n2,3,1\n\"sum\",1,5"), "1-2:4 2-3:1 sum-1:5");
        QCOMPARE(graphIn("source,target,weight\n1,2,4\n2,3,1\nsum,1,5\n"), "1-2:4 2-3:1 sum-1:5");
    }

    void aTitleIsSkippedOrPointedOut() {
        QCOMPARE(graphIn("Exercise 2\n\n1 2 4\n2 3 2\n3 4 5"), "1-2:4 2-3:2 3-4:5");
        for (const char* text :
             {"My graph\na b\nb c\nc d", "from,to,cost\nA,B,4\nB,C,3\nSource: Survey,2019,"})
            VERIFY_SAYS(decisions(parse(text, Format::Csv)), "touches no other");
    }

    void readsWhatIsTypedInClassOrAsks() {
        QCOMPARE(graphIn("A (0, 0)\nB = (3, 4)"), "A-B:5");
        QCOMPARE(graphIn("A B = 4\nB - C = 3"), "A-B:4 B-C:3");
        QCOMPARE(graphIn("city,lat,lon\nLondon,51.5 N,0.1° W\nLima,12S,77 W"),
                 graphIn("city,lat,lon\nLondon,51.5,-0.1\nLima,-12,-77"));
        for (const char* text : {"A-B = 4\nB-C = 3", "(A,B) 4\n(B,C) 3", "AB 4\nBC 2\nAC 7"})
            VERIFY_SAYS(refusal(text, Format::Csv), "could be one vertex or two");
        QVERIFY(question("Depot,Shop 1,Shop 2,Shop 3\nNorth,14,25,36\nSouth,17,22,19"));
    }

    void opensAnyExtension() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("graph.dat").toStdString();
        writeFile(path, "3 2\n1 2 7\n2 3 6\n");
        QCOMPARE(edgesOf(readInstance(path).instance), "1-2:7 2-3:6");
    }

    void saysWhatItCannotReadAndHowToGetItIn() {
        VERIFY_SAYS(refusal("PK\3\4\xFF xl/workbook.xml", Format::Csv), "xlsx. Save the sheet as CSV");
        VERIFY_SAYS(refusal("Creator \"igraph\"\nVersion 1\ngraph\n[\n node [ id 0 ]\n]", Format::Csv),
                    "This is GML");
        VERIFY_SAYS(refusal("<?xml version='1.0'?>\n<gexf version='1.2'/>", Format::GraphMl), "This is GEXF");
        VERIFY_SAYS(refusal("% a network\n*Vertices 2\n1 \"a\"\n*Edges\n1 2", Format::Csv),
                    "This is a Pajek network");
        VERIFY_SAYS(refusal("a b", Format::Csv, {.reading = "poem"}),
                    R"(no reading "poem". You could choose matrix)");
    }

    void takesNothingElseForEdges() {
        for (const char* text :
             {"1 A\n2 B\n#\n1 2", "1,1,0,0\n0,1,1,0\n0,0,1,1", "A,B:5\nB,C:7",
              "x1,y1,x2,y2\n0,1,3,4\n3,4,6,8", "a -> b -> c\nc -> d",
              "3 2\n1 0.5 0.5\n2 5 5\n3 9 1\n1 2 7\n2 3 4", "1 2 3\nTerminals 2\nT 1\nT 2"})
            QVERIFY2(question(text), text);
    }

    void opensPlainEdgesWithNoQuestion() {
        for (const char* text :
             {"1 2\n2 3", "1 2\n2 3\n3 4", "1 2 7\n2 3 6\n3 1 8", "0,1,2\n1,2,3\n2,3,4", "1 2\n3 4",
              "0 1 2\n0 2 3\n0 3 1", "10 20\n20 30\n70 80", "3\n1 2 7\n2 3 6\n3 1 8", "x,y\ny,z",
              "a,b,4,red\nb,c,2,blue", "1 2 3\n2 3 4\n3 4 5"})
            QCOMPARE(parse(text, Format::Csv).choices.reading, "edges");
    }

    void readsEveryFormOfARandomGraphRightlyOrAsks() {
        std::mt19937_64 random(11);
        for (int round = 0; round < 300; ++round) {
            const std::vector<std::vector<int>> costs = randomCosts(random);
            const char gap = " ,;\t"[round % 4];
            std::string edges, matrix, adjacency;
            QStringList expected;
            for (std::size_t u = 0; u < costs.size(); ++u) {
                adjacency += std::to_string(u + 1);
                for (std::size_t v = 0; v < costs.size(); ++v) {
                    const std::string neighbour =
                        gap + std::to_string(v + 1) + gap + std::to_string(costs[u][v]);
                    matrix += std::to_string(costs[u][v]) + (v + 1 < costs.size() ? gap : '\n');
                    adjacency += costs[u][v] > 0 ? neighbour : "";
                    if (u < v && costs[u][v] > 0) {
                        edges += std::to_string(u + 1) + neighbour + '\n';
                        expected << QString("%1-%2:%3").arg(u + 1).arg(v + 1).arg(costs[u][v]);
                    }
                }
                adjacency += '\n';
            }
            expected.sort();
            const std::string counts =
                std::to_string(costs.size()) + gap + std::to_string(expected.size()) + '\n' + edges;
            for (const std::string& text : {edges, counts, matrix})
                QCOMPARE(sortedEdges(parse(text, Format::Csv).instance), expected);
            QCOMPARE(
                sortedEdges(parse(adjacency, Format::Csv, {.reading = question(adjacency) ? "adjacency" : ""})
                                .instance),
                expected);
        }
    }

    void everyFormTakesEveryEncoding() {
        for (const char* name : {"counts.txt", "matrix.csv", "adjacency.txt", "points.csv", "cities.tsp",
                                 "roads.gr", "links.json"}) {
            const Instance instance = sample(name).instance;
            QFile file(QString::fromStdString(samplePath(name)));
            QVERIFY(file.open(QIODevice::ReadOnly) && instance.edgeCount() > 0);
            const QString text =
                QChar::ByteOrderMark + QString::fromUtf8(file.readAll()).replace("\n", "\r\n");
            QVERIFY(parse({reinterpret_cast<const char*>(text.utf16()),
                           2 * static_cast<std::size_t>(text.size())},
                          Format::Csv)
                        .instance
                    == instance);
        }
    }
};

COVSTEINER_SUITE(RecognitionTest)
#include "recognition_test.moc"
