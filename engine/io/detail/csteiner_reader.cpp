// Reads .csteiner. A first pass checks the syntax and finds the top-level keys, which may come in any
// order; a second reads them, the version first and the vertices before whatever names them.
#include "engine/io/detail/csteiner.h"
#include "engine/io/detail/json_reader.h"
#include "engine/io/detail/limits.h"
#include "engine/io/detail/name_index.h"
#include "engine/io/detail/simplify.h"
#include "engine/io/detail/text.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace covsteiner::io {
namespace {

using Type = JsonReader::Type;
using Keys = std::initializer_list<std::string_view>;

class CsteinerReader {
public:
    enum class Vertices { Listed, Implied };

    CsteinerReader(Source& source, Vertices vertices) : source_(source), json_(source), vertices_(vertices) {}

    Instance read() {
        findSections();
        checkFormat();
        if (goTo("title"))
            instance_.title = text("title");
        if (goTo("notes"))
            instance_.notes = text("notes");
        if (goTo("settings"))
            readSettings();
        if (goTo("lesson"))
            readLesson();
        if (goTo("vertices"))
            list("vertices", [this] { readVertex(); });
        if (goTo("root"))
            instance_.root = vertexNamed(id("root"), [] { return "The root is"; });
        if (goTo("edges"))
            list("edges", [this] { readEdge(); });
        if (goTo("groups"))
            list("groups", [this] { readGroup(); });
        return std::move(instance_);
    }

private:
    void findSections() {
        if (json_.peek() != Type::Object)
            source_.fail("This is not an instance file, which is JSON and starts with {.");
        fields("The file",
               {"format", "version", "title", "notes", "root", "settings", "lesson", "vertices", "edges",
                "groups"},
               instance_.unknown, [this](std::string_view key) {
                   sections_[key] = json_.place();
                   json_.skip();
               });
        json_.finish();
    }

    bool goTo(std::string_view key) {
        const auto section = sections_.find(key);
        if (section == sections_.end()) {
            source_.setLine(0);
            return false;
        }
        json_.goTo(section->second);
        return true;
    }

    void checkFormat() {
        if (!goTo("format") || text("format") != csteinerFormatName)
            source_.fail("This is not an instance file: it lacks \"format\": " + inQuotes(csteinerFormatName)
                         + ".");
        if (!goTo("version"))
            source_.fail("The file lacks \"version\": " + std::to_string(csteinerVersion) + ".");
        const int version = count("version");
        if (version > csteinerVersion)
            source_.fail("The file has format version " + std::to_string(version)
                         + ", and this program reads up to version " + std::to_string(csteinerVersion)
                         + ". Open it with a later release.");
        if (version == 0)
            source_.fail("There is no format version 0.");
    }

    void readSettings() {
        Settings& settings = instance_.settings;
        fields("\"settings\"", {"seed", "lambda"}, settings.unknown, [&](std::string_view key) {
            if (key == "seed")
                settings.seed = seed();
            else if (settings.lambda = number(key); *settings.lambda < 1)
                wrongValue(key, "at least 1", exactText(*settings.lambda));
        });
    }

    void readLesson() {
        Lesson& lesson = instance_.lesson;
        fields("\"lesson\"", {"aim", "exercise", "steps"}, lesson.unknown, [&](std::string_view key) {
            if (key == "steps")
                list(key, [this] { readStepNote(); });
            else
                (key == "aim" ? lesson.aim : lesson.exercise) = text(key);
        });
    }

    void readStepNote() {
        StepNote& note = instance_.lesson.steps.emplace_back();
        source_.checkLimit(instance_.lesson.steps.size(), maxGroups, "notes on steps");
        fields("A note on a step", {"step", "iteration", "text"}, note.unknown, [&](std::string_view key) {
            if (key == "iteration")
                note.iteration = count(key);
            else
                (key == "step" ? note.step : note.text) = text(key);
        });
    }

    void readVertex() {
        Vertex& vertex = instance_.vertices.emplace_back();
        source_.checkLimit(instance_.vertices.size(), maxVertices, "vertices");
        std::optional<double> x;
        std::optional<double> y;
        fields("A vertex", {"id", "label", "x", "y"}, vertex.unknown, [&](std::string_view key) {
            if (key == "id")
                vertex.id = id(key);
            else if (key == "label")
                vertex.label = id(key);
            else
                (key == "x" ? x : y) = number(key);
            if (key == "id" && !ids_.add(vertex.id).isNew)
                source_.fail("Two vertices have the id " + inQuotes(vertex.id) + ".");
        });
        if (ids_.size() != instance_.vertexCount())
            source_.fail("Vertex number " + std::to_string(instance_.vertexCount()) + " has no \"id\".");
        if (x && y)
            vertex.position = Point{*x, *y};
        else if (x || y)
            source_.fail("Vertex " + inQuotes(vertex.id) + " has only one of \"x\" and \"y\".");
    }

    void readEdge() {
        Edge& edge = instance_.edges.emplace_back();
        source_.checkLimit(instance_.edges.size(), maxEdges, "edges");
        std::optional<std::string> u;
        std::optional<std::string> v;
        std::optional<double> cost;
        fields("An edge", {"u", "v", "cost"}, edge.unknown, [&](std::string_view key) {
            if (key == "cost")
                cost = number(key);
            else
                (key == "u" ? u : v) = id(key);
        });
        if (!u || !v)
            source_.fail("Edge number " + std::to_string(instance_.edgeCount()) + " has no "
                         + inQuotes(u ? "v" : "u") + ".");
        const auto subject = [&] { return "The " + edgeText(*u, *v) + " ends at"; };
        edge.u = vertexNamed(*u, subject);
        edge.v = vertexNamed(*v, subject);
        if (!cost)
            source_.fail("The " + edgeText(*u, *v) + " has no \"cost\".");
        checkCost(*cost, *u, *v, source_);
        edge.cost = *cost;
    }

    void readGroup() {
        Group group{.name = letterName(instance_.groupCount())};
        source_.checkLimit(instance_.groups.size() + 1, maxGroups, "groups");
        std::optional<std::string> requirement;
        std::vector<std::string> members;
        fields("A group", {"name", "requirement", "members", "color"}, group.unknown,
               [&](std::string_view key) {
                   if (key == "requirement")
                       requirement = json_.copy();
                   else if (key == "members")
                       list(key, [&] {
                           source_.checkLimit(++memberCount_, maxMembers, "members of groups");
                           members.emplace_back(id(key));
                       });
                   else
                       (key == "name" ? group.name : group.color) = id(key);
               });
        const std::string subject = "Group " + inQuotes(group.name);
        if (!requirement)
            source_.fail(subject + " has no \"requirement\".");
        group.requirement = parseCount(*requirement).value_or(-1);
        if (group.requirement < 0)
            source_.fail(subject + " has the requirement " + excerpt(*requirement)
                         + ", which is not a whole number from 0.");
        for (const std::string& member : members)
            group.members.push_back(vertexNamed(member, [&] { return subject + " has the member"; }));
        const std::optional<std::string> color = parseColor(group.color);
        if (!color && !group.color.empty())
            source_.remark(subject + " gets a default colour, as " + inQuotes(group.color)
                           + " is not #rrggbb.");
        group.color = color.value_or("");
        instance_.groups.push_back(std::move(group));
    }

    template <typename Subject>
    VertexId vertexNamed(std::string_view name, const Subject& subject) {
        if (vertices_ == Vertices::Implied && ids_.add(name).isNew)
            instance_.vertices.push_back({std::string(name)});
        const std::optional<int> vertex = ids_.find(name);
        if (!vertex)
            source_.fail(std::string(subject()) + " " + inQuotes(name) + ", but no vertex has that id.");
        return *vertex;
    }

    /// Reads an object: `readKnown(key)` for the known keys, where null means absent. The others are kept.
    template <typename ReadKnown>
    void fields(const char* subject, Keys known, UnknownKeys& unknown, const ReadKnown& readKnown) {
        if (json_.peek() != Type::Object)
            source_.fail(subject + std::string(" must be an object in braces, not ") + excerpt(json_.copy())
                         + ".");
        unsigned seen = 0;
        json_.object([&](std::string_view key) {
            const auto found = std::find(known.begin(), known.end(), key);
            if (found == known.end()) {
                unknown.push_back({std::string(key), json_.copy()});
                return;
            }
            const unsigned bit = 1U << (found - known.begin());
            if ((seen & bit) != 0)
                source_.fail(subject + std::string(" has the key ") + inQuotes(key) + " twice.");
            seen |= bit;
            if (json_.peek() == Type::Null)
                json_.skip();
            else
                readKnown(*found);
        });
    }

    template <typename ReadElement>
    void list(std::string_view key, const ReadElement& readElement) {
        require(Type::Array, key, "a list in brackets");
        json_.array(readElement);
    }

    std::string_view text(std::string_view key) {
        require(Type::String, key, "a string");
        return json_.string();
    }

    /// Scripts often leave the quotes off ids and names that are numbers.
    std::string_view id(std::string_view key) {
        return json_.peek() == Type::Number ? json_.literal() : text(key);
    }

    std::string_view numberText(std::string_view key) {
        require(Type::Number, key, "a number without quotes");
        return json_.literal();
    }

    double number(std::string_view key) {
        const std::string_view spelled = numberText(key);
        const std::optional<double> value = parseNumber(spelled);
        if (!value)
            wrongValue(key, "a number within the range of a double", spelled);
        return *value;
    }

    int count(std::string_view key) {
        const std::string_view spelled = numberText(key);
        const std::optional<int> value = parseCount(spelled);
        if (!value)
            wrongValue(key, "a whole number from 0", spelled);
        return *value;
    }

    std::uint64_t seed() {
        const std::string_view spelled = numberText("seed");
        const std::string_view digits = spelled.substr(0, spelled.size() - (spelled.ends_with(".0") ? 2 : 0));
        std::uint64_t value = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (error != std::errc() || end != digits.data() + digits.size())
            wrongValue("seed", "a whole number from 0 to 18446744073709551615", spelled);
        return value;
    }

    void require(Type type, std::string_view key, const char* wanted) {
        if (json_.peek() != type)
            wrongValue(key, wanted, json_.copy());
    }

    [[noreturn]] void wrongValue(std::string_view key, const char* wanted, std::string_view json) const {
        source_.fail(inQuotes(key) + " must be " + wanted + ", not " + excerpt(json) + ".");
    }

    Source& source_;
    JsonReader json_;
    Vertices vertices_;
    std::map<std::string_view, JsonReader::Place> sections_;
    NameIndex ids_;
    std::size_t memberCount_ = 0;
    Instance instance_;
};

} // namespace

Instance readCsteiner(Source& source) {
    return CsteinerReader(source, CsteinerReader::Vertices::Listed).read();
}

Instance readExtras(Source& source) {
    return CsteinerReader(source, CsteinerReader::Vertices::Implied).read();
}

} // namespace covsteiner::io
