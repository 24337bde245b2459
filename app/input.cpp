#include "app/input.h"

#include "app/console.h"
#include "engine/io/files.h"
#include "engine/model/validation.h"

#include <algorithm>

namespace covsteiner::app {
namespace {

/// By id, or else by a label that only one vertex has.
VertexId rootNamed(const Instance& instance, const std::string& name, const std::string& path) {
    if (const std::optional<VertexId> vertex = findVertex(instance, name))
        return *vertex;
    const std::vector<Vertex>& vertices = instance.vertices;
    const auto isNamed = [&](const Vertex& vertex) { return vertex.name() == name; };
    const auto count = std::count_if(vertices.begin(), vertices.end(), isNamed);
    if (count != 1)
        throw BadInput(
            path + ": --root names \"" + name + "\", but "
            + (count == 0 ? "there is no such vertex." : "several vertices have that label. Give an id."));
    return static_cast<VertexId>(std::find_if(vertices.begin(), vertices.end(), isNamed) - vertices.begin());
}

} // namespace

OptionGroup inputOptions() {
    return {"The instance",
            {{"cost", "ATTR",
              "the edge attribute or column that holds the costs (default: the first of weight, cost, "
              "length, value and a numeric label)"},
             {"group-by", "ATTR", "make a group of each value of this vertex attribute"},
             {"nodes", "TABLE.csv",
              "add labels, positions and attributes from a table with a row for each vertex"},
             {"root", "ID", "use this vertex as the root"},
             {"unrooted", "", "ignore the file's root"},
             {"k", "K", "pose k-MST: one group of all vertices, of which K are required"}}};
}

Instance readInput(const Arguments& arguments) {
    arguments.refuseTogether("root", "unrooted");
    arguments.refuseTogether("k", "group-by");
    const std::optional<int> k = arguments.integer("k", 0);
    const std::string& path = arguments.operand(0);
    const ReadOptions options{.costAttribute = arguments.text("cost").value_or(""),
                              .groupAttribute = arguments.text("group-by").value_or(""),
                              .nodeTablePath = arguments.text("nodes").value_or("")};
    Loaded loaded = readInstance(path, options, ProgressLine().control());
    tellRemarks(path, loaded.remarks);

    Instance instance = k ? asKMst(std::move(loaded.instance), *k) : std::move(loaded.instance);
    if (const std::optional<std::string> root = arguments.text("root"))
        instance.root = rootNamed(instance, *root, path);
    if (arguments.has("unrooted"))
        instance.root.reset();
    return instance;
}

Instance readSolvableInput(const Arguments& arguments) {
    Instance instance = readInput(arguments);
    const std::string& path = arguments.operand(0);
    try {
        requireSolvable(instance);
    } catch (const BadInput& error) {
        throw BadInput(path + ": " + error.what());
    } catch (const Infeasible& error) {
        throw Infeasible(path + ": " + error.what());
    }
    if (instance.groups.empty())
        tellRemarks(path, {"There are no groups, so nothing is required. --group-by and --k make some."});
    return instance;
}

} // namespace covsteiner::app
