#include "engine/io/detail/disk.h"
#include "tests/engine/io/reading.h"

using namespace covsteiner;
using namespace covsteiner::test;

class CsteinerTest : public QObject {
    Q_OBJECT

    static std::string file(const std::string& rest) {
        return R"({"format": "covering-steiner", "version": 1, "vertices": [{"id": "a"}, {"id": "b"}],)"
               "\n"
               + rest + "}";
    }

    static std::string whyNot(const std::string& rest) { return refusal(file(rest), Format::Csteiner); }

    static std::string saved(const QString& name) {
        return io::readFile(sourcePath("tests/instances/" + name + ".csteiner").toStdString());
    }

private slots:
    void readsEveryFeatureOfVersion1() {
        const Loaded loaded = parse(saved("version-1"), Format::Csteiner);
        const Instance& instance = loaded.instance;
        QVERIFY(loaded.remarks.empty());
        QCOMPARE(instance.notes, "Two lines,\nthe second with a tab\t, a \"quote\", a \\ and 🌲.");
        QVERIFY(instance.root == 0);
        QVERIFY(instance.settings.seed == UINT64_MAX && instance.settings.lambda == 8.5);
        QCOMPARE(instance.lesson.exercise, "Open it and save it.");
        QVERIFY((instance.lesson.steps.at(1) == StepNote{"lp", 1, "In the first.", {{"pause", "true"}}}));
        QVERIFY((instance.vertices.at(0) == Vertex{"r", "Zürich", Point{0, -12.5}}));
        QCOMPARE(edgesOf(instance), "r-a:0.30000000000000004 b-r:0 a-b:1e-09");
        QCOMPARE(groupsOf(instance), "A:2{b,a} B:0{a,alone} Empty:0{}");
        QCOMPARE(instance.groups[0].color, "#0072b2");
    }

    void savesTheSameBytes() {
        for (const char* name : {"version-1", "corners/awkward-text", "corners/one-vertex"})
            QCOMPARE(formatInstance(parse(saved(name), Format::Csteiner).instance, Format::Csteiner).bytes,
                     saved(name));
    }

    void takesKeysInAnyOrderAndNullAsAbsent() {
        const Instance instance = parse(R"({"edges": [{"cost": 2, "v": 1, "u": "\ud83c\udf32"}], "root": null,
            "groups": [{"members": [1], "requirement": 5.0}], "more": {
                "a" : [ 1 ,2 ] }, "vertices": [{"id": 1}, {"id": "🌲"}], "version": 1, "format": "covering-steiner"})",
                                        Format::Csteiner)
                                      .instance;
        QCOMPARE(edgesOf(instance), "🌲-1:2");
        QCOMPARE(groupsOf(instance), "A:5{1}");
        QVERIFY(!instance.root);
        QCOMPARE(instance.unknown.at(0).json, R"({"a": [1, 2]})");
    }

    void saysWhatItMerged() {
        const Loaded loaded =
            parse(file(R"("edges": [{"u": "a", "v": "b", "cost": 3}, {"u": "a", "v": "a", "cost": 1},
            {"u": "b", "v": "a", "cost": 2}, {"u": "a", "v": "b", "cost": 4}],
            "groups": [{"name": "G", "requirement": 1, "members": ["b", "a", "b"]}])"),
                  Format::Csteiner);
        QCOMPARE(edgesOf(loaded.instance), "b-a:2");
        QCOMPARE(groupsOf(loaded.instance), "G:1{b,a}");
        VERIFY_SAYS(joined(loaded.remarks), R"(1 loop (at "a"))");
        VERIFY_SAYS(joined(loaded.remarks), "2 parallel edges");
        VERIFY_SAYS(joined(loaded.remarks), R"(1 repeated member ("b" in "G"))");
    }

    void namesThePlaceAndTheCause() {
        QCOMPARE(whyNot(R"("edges": [{"u": "a", "v": "b", "cost": -1}])"),
                 R"(in: line 2: The edge from "a" to "b" costs -1, but a cost cannot be negative.)");
        QCOMPARE(whyNot(R"("groups": [{"members": ["z"], "name": "G", "requirement": 1}])"),
                 R"(in: line 2: Group "G" has the member "z", but no vertex has that id.)");
        VERIFY_SAYS(whyNot(R"("edges": [{"u": "a", "v": "z", "cost": 1}])"), R"(ends at "z")");
        VERIFY_SAYS(whyNot(R"("edges": [{"u": "a", "v": "b"}])"), R"(has no "cost")");
        VERIFY_SAYS(whyNot(R"("edges": [{"u": "a", "v": "b", "cost": "1"}])"), "without quotes");
        VERIFY_SAYS(whyNot(R"("edges": [{"u": "a", "v": "b", "cost": 1e999}])"), "1e999");
        VERIFY_SAYS(whyNot(R"("edges": [{"u": "a", "v": "b", "cost": NaN}])"), "NaN");
        VERIFY_SAYS(whyNot(R"("groups": [{"name": "G", "requirement": 1.5}])"),
                    R"("G" has the requirement 1.5)");
        VERIFY_SAYS(whyNot(R"("root": "z")"), R"(The root is "z")");
        VERIFY_SAYS(whyNot(R"("root": "a", "root": "b")"), "twice");
        VERIFY_SAYS(whyNot(R"("settings": {"seed": 18446744073709551616})"), "seed");
        VERIFY_SAYS(whyNot(R"("settings": {"lambda": 0.5})"), "at least 1");
        VERIFY_SAYS(whyNot("\"root\": \"a\"\n\"title\": \"t\""),
                    "line 3: This is not valid JSON: expected a comma");
    }

    void refusesOtherFormatsAndLaterVersions() {
        VERIFY_SAYS(refusal(R"({"nodes": []})", Format::Csteiner), "not an instance file");
        VERIFY_SAYS(
            refusal(R"({"vertices": 7, "format": "covering-steiner", "version": 2})", Format::Csteiner),
            "version 2");
    }

    void refusesEveryTruncation() {
        const std::string whole = saved("version-1");
        for (std::size_t length = 0; length + 1 < whole.size(); ++length)
            QVERIFY(refusal(whole.substr(0, length), Format::Csteiner).starts_with("in: "));
    }

    void limitsNesting() {
        const auto nested = [](int depth) {
            return "\"x\": " + std::string(depth, '[') + std::string(depth, ']');
        };
        QCOMPARE(whyNot(nested(99)), "accepted");
        VERIFY_SAYS(whyNot(nested(100'000)), "100 levels of nesting");
    }

    void opensAnInfeasibleInstance() {
        QCOMPARE(refusal(saved("invalid/requirement-too-high"), Format::Csteiner), "accepted");
        QCOMPARE(refusal(saved("invalid/out-of-reach"), Format::Csteiner), "accepted");
    }
};

COVSTEINER_SUITE(CsteinerTest)
#include "csteiner_test.moc"
