#include "engine/io/result.h"

#include "engine/io/detail/json/json_writer.h"
#include "engine/moats/garg.h"

namespace covsteiner {
namespace {

using namespace io;

const char* jsonBool(bool value) {
    return value ? "true" : "false";
}

/// noNode and noGroup become null.
std::string jsonIndex(int index) {
    return index < 0 ? "null" : std::to_string(index);
}

std::string jsonId(const Instance& instance, VertexId v) {
    return v == noVertex ? "null" : jsonString(instance.vertices[v].id);
}

const char* classJson(GroupClass groupClass) {
    constexpr const char* names[] = {"null", "\"G1\"", "\"G2\"", "\"G3\""};
    return names[static_cast<int>(groupClass)];
}

std::string coinJson(const Coin& coin) {
    JsonItems items;
    items.add("node", jsonIndex(coin.node)).add("p", jsonNumber(coin.p));
    return items.add("draw", jsonNumber(coin.draw)).object();
}

std::string outlookJson(const Outlook& outlook) {
    return JsonItems()
        .add("cost", jsonNumber(outlook.cost))
        .add("finished", jsonNumber(outlook.finished))
        .object();
}

std::string decisionJson(const Decision& decision) {
    JsonItems items;
    items.add("node", jsonIndex(decision.node)).add("kept", jsonBool(decision.kept));
    items.add("if_kept", outlookJson(decision.ifKept));
    return items.add("if_dropped", outlookJson(decision.ifDropped)).object();
}

std::string iterationJson(const Iteration& iteration) {
    JsonItems items(3);
    items.add("residual", jsonArray(iteration.residual, jsonNumber));
    items.add("lp", jsonNumber(iteration.lp));
    if (iteration.prices) {
        items.add("lp_bound", jsonNumber(iteration.lpBound()));
        items.add("lp_rounds", std::to_string(iteration.prices->rounds()));
    }
    items.add("x", jsonArray(iteration.x, jsonNumber));
    items.add("classes", jsonArray(iteration.classes, classJson));
    items.add("case", jsonString(iteration.rounding == RoundingCase::Threshold ? "I" : "II"));
    items.add("coins", jsonArray(iteration.coins, coinJson));
    if (iteration.outlook) {
        items.add("expected", outlookJson(*iteration.outlook));
        items.add("decisions", jsonArray(iteration.decisions, decisionJson));
    }
    items.add("picked", jsonArray(iteration.picked, jsonIndex));
    items.add("paid", jsonNumber(iteration.paid));
    return items.object();
}

std::string traceJson(const Instance& instance, const Trace& trace) {
    const auto nodeJson = [&](const TreeNode& node) {
        JsonItems items;
        items.add("parent", jsonIndex(node.parent)).add("cost", jsonNumber(node.cost));
        return items.add("vertex", jsonId(instance, node.vertex))
            .add("group", jsonIndex(node.group))
            .object();
    };
    const auto trialJson = [&](const RootTrial& trial) {
        return JsonItems()
            .add("root", jsonId(instance, trial.root))
            .add("cost", jsonNumber(trial.cost))
            .object();
    };
    JsonItems items(1);
    items.add("lambda", jsonNumber(trace.lambda));
    if (!trace.rootsTried.empty())
        items.add("roots_tried", jsonArray(trace.rootsTried, trialJson));
    if (const std::optional<RootShortcut>& shortcut = trace.rootShortcut)
        items.add("root_shortcut", JsonItems()
                                       .add("candidates", jsonNumber(shortcut->candidates))
                                       .add("ruled_out", jsonNumber(shortcut->ruledOut))
                                       .add("miss_chance", jsonNumber(shortcut->missChance))
                                       .add("passed_over", jsonNumber(shortcut->passedOver))
                                       .add("factor", jsonNumber(shortcut->factor))
                                       .object());
    items.add("tree", jsonArray(trace.tree.nodes(), nodeJson, JsonItems(2)));
    items.add("iterations", jsonArray(trace.iterations, iterationJson, JsonItems(2)));
    return items.object();
}

std::string idsJson(const Instance& instance, const std::vector<VertexId>& vertices) {
    return jsonArray(vertices, [&](VertexId v) { return jsonId(instance, v); });
}

std::string edgesJson(const Instance& instance, const std::vector<EdgeId>& edges) {
    return jsonArray(edges, [&](EdgeId e) {
        return idsJson(instance, {instance.edges[e].u, instance.edges[e].v});
    });
}

std::string partJson(const Instance& instance, const GargPart& part) {
    const MoatGrowth& growth = part.rounds[part.cheapest].growth;
    JsonItems moats(3);
    for (int set = 0; set < std::ssize(growth.sets); ++set) {
        if (growth.sets[set].width > 0) {
            JsonItems moat;
            moat.add("vertices", idsJson(instance, growth.verticesOf(set)));
            moats.add(moat.add("y", jsonNumber(growth.sets[set].width)).object());
        }
    }
    JsonItems items(2);
    items.add("group", jsonIndex(part.group));
    items.add("cost", jsonNumber(part.tree().cost));
    items.add("lower_bound", jsonNumber(part.bound));
    items.add("prize", jsonNumber(growth.prize));
    items.add("vertices", idsJson(instance, part.tree().vertices));
    items.add("edges", edgesJson(instance, part.tree().edges));
    items.add("moats", moats.array());
    return items.object();
}

} // namespace

std::string resultJson(const Instance& instance, const Result& result, bool withTrace) {
    JsonItems items(0);
    items.add("method", jsonString(methodName(result.method)));
    items.add("seed", std::to_string(result.seed));
    items.add("root", jsonId(instance, result.root));
    items.add("cost", jsonNumber(result.solution.cost));
    items.add("polished", jsonBool(result.unpolished.has_value()));
    if (result.unpolished)
        items.add("unpolished_cost", jsonNumber(result.unpolished->cost));
    items.add("embedded", jsonBool(result.embedded));
    items.add("vertices", idsJson(instance, result.solution.vertices));
    items.add("edges", edgesJson(instance, result.solution.edges));
    items.add("lower_bound", result.lowerBound ? jsonNumber(*result.lowerBound) : "null");
    items.add("optimal", jsonBool(result.optimal));
    if (result.garg)
        items.add("parts", jsonArray(
                               result.garg->parts,
                               [&](const GargPart& part) { return partJson(instance, part); }, JsonItems(1)));
    if (withTrace && result.trace)
        items.add("trace", traceJson(instance, *result.trace));
    return items.object() + '\n';
}

} // namespace covsteiner
