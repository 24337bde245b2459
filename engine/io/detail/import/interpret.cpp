#include "engine/io/detail/import/interpret.h"

#include "engine/io/detail/csteiner/csteiner.h"
#include "engine/io/detail/disk.h"
#include "engine/io/detail/import/costs.h"
#include "engine/io/detail/import/grouping.h"
#include "engine/io/detail/import/node_table.h"
#include "engine/io/detail/import/positions.h"
#include "engine/io/detail/import/simplify.h"
#include "engine/io/detail/text/text.h"
#include "engine/model/notes.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <set>

namespace covsteiner::io {
namespace {

bool changesProblem(const ReadOptions& options) {
    return !options.costAttribute.empty() || !options.groupAttribute.empty() || !options.nodeTablePath.empty()
           || !options.terminals.empty() || !options.requirements.empty();
}

class Interpreter {
public:
    Interpreter(Draft& draft, Source& source) : draft_(draft), instance_(draft.instance), source_(source) {}

    Loaded run(const ReadOptions& options) {
        source_.setLine(0);
        Loaded loaded;
        if (draft_.directedEdges > 0)
            source_.remark("Made " + counted(draft_.directedEdges, "directed edge") + " undirected.");
        describeVertices(draft_.ofVertices, draft_.ofGraph.valueOf("crs"), draft_.decimals);
        if (const std::string_view extras = draft_.ofGraph.valueOf(extrasAttribute); !extras.empty())
            adoptExtras(extras);
        else
            describeGraph();
        if (changesProblem(options) && !instance_.lesson.steps.empty())
            tieNotesToOwnRun();
        if (!options.nodeTablePath.empty())
            addNodeTable(options.nodeTablePath);
        findCosts(options.costAttribute, loaded);
        applyGrouping(options);
        simplify(instance_, source_);
        remarkOnUnused();
        loaded.vertexAttributes = groupingAttributes_.names();
        loaded.choices = std::move(draft_.choices);
        loaded.instance = std::move(instance_);
        loaded.rankedRemarks = source_.takeRemarks();
        for (const Remark& remark : loaded.rankedRemarks)
            loaded.remarks.push_back(remark.text);
        std::stable_sort(loaded.rankedRemarks.begin(), loaded.rankedRemarks.end(),
                         [](const Remark& a, const Remark& b) { return a.rank < b.rank; });
        return loaded;
    }

private:
    /// The notes were written on the file's own costs and groups.
    void tieNotesToOwnRun() {
        Source unheard({}, source_.name(), source_.control());
        assignCosts(draft_, {}, degrees_, unheard);
        tieNotes(instance_);
    }

    void findCosts(const std::string& wanted, Loaded& loaded) {
        const CostChoice costs = assignCosts(draft_, wanted, degrees_, source_);
        loaded.costAttribute = costs.chosen;
        loaded.hasCosts = draft_.hasCosts || !costs.chosen.empty();
        loaded.edgeAttributes = costs.choices;
        used_.insert(draft_.ofEdges.find(costs.chosen));
    }

    void applyGrouping(const ReadOptions& options) {
        if (!instance_.groups.empty() && (!options.groupAttribute.empty() || !options.terminals.empty())) {
            source_.remark("Dropped the file's own " + counted(instance_.groupCount(), "group") + ".");
            instance_.groups.clear();
        }
        if (!options.groupAttribute.empty())
            makeGroups(options.groupAttribute);
        addTerminals(instance_, options.terminals, source_);
        for (const Requirement& requirement : options.requirements)
            applyRequirement(instance_, requirement, source_);
    }

    void describeVertices(const Attributes& attributes, std::string_view crs, Decimals decimals) {
        for (const std::string_view name : {"name", "label"})
            if (const Column* labels = attributes.find(name))
                assignLabels(*labels);
        auto [positions, degrees] = assignPositions(instance_, attributes, crs, decimals, source_);
        if (!positions.empty())
            degrees_ = std::move(degrees);
        used_.insert(positions.begin(), positions.end());
        for (const Column* column : attributes.filledColumns())
            if (std::find(positions.begin(), positions.end(), column) == positions.end())
                groupingAttributes_.add(column->name());
    }

    void assignLabels(const Column& column) {
        used_.insert(&column);
        const std::vector<std::string_view> labels = column.values(instance_.vertexCount());
        for (VertexId v = 0; v < instance_.vertexCount(); ++v) {
            Vertex& vertex = instance_.vertices[v];
            if (std::string label = plainLine(labels[v]); !label.empty())
                vertex.label = label == vertex.id ? "" : std::move(label);
        }
    }

    void describeGraph() {
        if (const Column* title = draft_.ofGraph.findFirstOf({"title", "label", "name"}))
            instance_.title = plainLine(draft_.ofGraph.valueOf(title->name()));
        if (const std::string_view notes = draft_.ofGraph.valueOf("description"); !notes.empty())
            instance_.notes = notes;
        if (const std::string_view root = draft_.ofGraph.valueOf("root"); !root.empty()) {
            instance_.root = draft_.ids.find(root);
            source_.remark("The graph names " + inQuotes(root) + " as its root"
                           + (instance_.root ? "." : ", but has no such vertex."));
        }
    }

    /// Another program may have deleted vertices since we wrote the extras.
    void adoptExtras(std::string_view json) {
        Source inner(json, source_.name() + ": the graph's attribute " + inQuotes(extrasAttribute),
                     source_.control());
        Instance extras = readExtras(inner);
        for (const Remark& remark : inner.takeRemarks())
            source_.remark(remark.text, remark.rank);
        Tally gone;
        std::vector<std::optional<VertexId>> vertexOf;
        for (const Vertex& vertex : extras.vertices)
            if (!vertexOf.emplace_back(draft_.ids.find(vertex.id)))
                gone.add([&] { return inQuotes(vertex.id); });
        if (gone)
            source_.remark("Dropped " + gone.text("vertex", "vertices")
                               + " that the groups or the root name, but the graph lacks.",
                           Rank::Decision);
        if (extras.root)
            extras.root = vertexOf[*extras.root];
        for (Group& group : extras.groups) {
            for (VertexId& member : group.members)
                member = vertexOf[member].value_or(noVertex);
            std::erase(group.members, noVertex);
        }
        extras.vertices = std::move(instance_.vertices);
        extras.edges = std::move(instance_.edges);
        instance_ = std::move(extras);
    }

    void addNodeTable(const std::string& path) {
        for (VertexId v = draft_.ids.size(); v < instance_.vertexCount(); ++v)
            draft_.ids.add(instance_.vertices[v].id);
        const std::string bytes = readFile(path);
        Source table(bytes, path, source_.control());
        table_ = readNodeTable(draft_, table);
        for (const Remark& remark : table.takeRemarks())
            source_.remark("In the node table: " + remark.text, remark.rank);
        describeVertices(table_.attributes, {}, table_.decimals);
    }

    void makeGroups(const std::string& attribute) {
        const Column* inTable = table_.attributes.find(attribute);
        const Column* column = inTable != nullptr ? inTable : draft_.ofVertices.find(attribute);
        if (column == nullptr)
            source_.fail(
                "No vertex has the attribute " + inQuotes(attribute) + "."
                + (groupingAttributes_.size() == 0
                       ? " A node table can add some."
                       : " You could choose " + listedInQuotes(groupingAttributes_.names(), "or") + "."));
        used_.insert(column);
        addGroupsByValue(instance_, *column, inTable != nullptr ? Values::All : Values::Last, source_);
    }

    void remarkOnUnused() {
        const auto remarkOn = [&](const Attributes& attributes, const char* owners) {
            std::vector<std::string> names;
            for (const Column* column : attributes.filledColumns())
                if (!used_.contains(column))
                    names.push_back(column->name());
            if (!names.empty())
                source_.remark("Dropped the " + std::string(owners) + " " + listedInQuotes(names) + ".",
                               Rank::Detail);
        };
        remarkOn(draft_.ofVertices, "vertices'");
        remarkOn(table_.attributes, "node table's");
        remarkOn(draft_.ofEdges, "edges'");
    }

    Draft& draft_;
    Instance& instance_;
    Source& source_;
    NodeTable table_;
    Positions degrees_;
    NameIndex groupingAttributes_;
    std::set<const Column*> used_;
};

} // namespace

Loaded interpret(Draft draft, const ReadOptions& options, Source& source) {
    return Interpreter(draft, source).run(options);
}

} // namespace covsteiner::io
