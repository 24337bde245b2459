#include "app/solve_report.h"

#include "app/console.h"
#include "engine/moats/garg.h"
#include "engine/model/numbers.h"
#include "engine/rounding/classes.h"
#include "engine/solvers/methods.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace covsteiner::app {
namespace {

constexpr std::size_t longestList = 12;
constexpr std::size_t largestDrawnTree = 200;
constexpr int deepestDrawnTree = 20;

std::string costText(double cost) {
    return shortText(cost, 6);
}

std::string commaList(const std::vector<std::string>& items) {
    std::string text;
    for (std::size_t i = 0; i < std::min(items.size(), longestList); ++i)
        text += (i > 0 ? ", " : "") + printable(items[i]);
    return items.size() > longestList ? text + " and " + std::to_string(items.size() - longestList) + " more"
                                      : text;
}

class SolveReport {
public:
    SolveReport(const Instance& instance, const Result& result)
        : instance_(instance), result_(result), groupsOf_(groupsByVertex(instance)) {
        describeSetting();
        for (int i = 0; result.trace && i < result.trace->iterationCount(); ++i)
            describeIteration(i + 1, result.trace->iterations[i]);
        if (result.garg)
            describeParts(*result.garg);
        describeTree();
        describeCost();
    }

    const std::string& text() const { return text_; }

private:
    void line(const std::string& text = {}) { text_ += text + '\n'; }
    std::string name(VertexId v) const { return printable(instance_.vertices[v].name()); }

    void describeSetting() {
        if (!instance_.title.empty())
            line(printable(instance_.title));
        line(counted(instance_.vertexCount(), "vertex", "vertices") + ", "
             + counted(instance_.edgeCount(), "edge") + ", " + counted(instance_.groupCount(), "group") + "; "
             + (instance_.root ? "root " + name(*instance_.root) : "no root"));
        const std::optional<Trace>& trace = result_.trace;
        line("Method: " + std::string(methodInfo(result_.method).title) + "; seed "
             + std::to_string(result_.seed) + (trace ? ", λ = " + shortText(trace->lambda) : ""));
        if (result_.epsilon)
            line("The LPs were solved by prices, without the simplex method; ε = "
                 + shortText(*result_.epsilon) + ".");
        if (trace && trace->lambda < provenLambda)
            line("With λ below " + shortText(provenLambda) + ", the proof does not apply.");
        if (trace && trace->rootShortcut)
            describeShortcut(*trace->rootShortcut, std::ssize(trace->rootsTried));
        if (trace && trace->rootsTried.size() > 1)
            line("Of " + counted(std::ssize(trace->rootsTried), "root") + " tried, " + name(trace->root())
                 + " gave the cheapest tree. Its run follows.");
        if (result_.embedded)
            line(std::string("The graph is not a tree, so it was embedded in a random tree.")
                 + (trace ? "\nThe iterations' costs are that tree's; the answer is mapped back to the graph."
                          : ""));
        if (result_.embedded && result_.method == Method::Derandomized)
            line("Only the coins are derandomized: the embedding still depends on the seed.");
    }

    void describeShortcut(const RootShortcut& shortcut, std::ptrdiff_t tried) {
        const std::ptrdiff_t kept = tried + shortcut.ruledOut + shortcut.passedOver;
        const std::string lead = "There are " + counted(shortcut.candidates, "candidate") + " for the root";
        if (shortcut.missChance > 0)
            line(lead + ", so " + counted(kept, "member")
                 + " were drawn at random.\nThe chance that no optimal "
                   "tree holds one of them is at most "
                 + shortText(shortcut.missChance, 2) + ".");
        else if (kept < shortcut.candidates)
            line(lead + ", but " + counted(kept, "vertex", "vertices")
                 + " will do: every solution holds one.");
        else
            line(lead + ".");
        if (shortcut.passedOver > 0)
            line("Passed over: " + counted(shortcut.passedOver, "root")
                 + " with longer paths to enough members. That loses at most a factor of "
                 + shortText(std::ceil(10 * shortcut.factor) / 10) + ".");
        if (shortcut.ruledOut > 0)
            line("Ruled out: " + counted(shortcut.ruledOut, "root")
                 + " farther from enough members than the answer costs.");
    }

    void describePrices(const PriceRecord& prices) {
        const std::string gap =
            prices.bound() > 0 || prices.certified()
                ? ", so x costs at most " + shortText(100 * prices.gap(), 3) + " % too much"
                : "";
        line("  " + counted(prices.rounds(), "round") + " of prices: the LP's optimum is at least "
             + costText(prices.bound()) + gap);
        if (!prices.certified())
            line("  That is the limit of rounds, and the gap is still above ε.");
    }

    void describeCaseTwo(const Iteration& iteration, const std::string& paid) {
        const std::vector<Coin> coins = decisiveCoins(*result_.trace, iteration);
        const std::string share = std::to_string(std::ranges::count_if(coins, &Coin::kept)) + " of "
                                  + counted(std::ssize(coins), "coin");
        line("  Case II: scaled x by λ; "
             + (coins.empty()       ? "no coin was needed"
                : iteration.outlook ? "decided to keep " + share
                                    : share + " said keep")
             + paid);
        if (iteration.decisions.empty() || !iteration.outlook)
            return;
        const Outlook& end = iteration.decisions.back().taken();
        line("  Finished " + counted(std::lround(end.finished), "group") + " at "
             + costText(end.costPerGroup()) + " each; chance expects "
             + shortText(iteration.outlook->finished) + " at " + costText(iteration.outlook->costPerGroup())
             + " each");
    }

    void describeIteration(int number, const Iteration& iteration) {
        line();
        line("Iteration " + std::to_string(number) + (iteration.prices ? ": x costs " : ": LP value ")
             + costText(iteration.lp));
        if (iteration.prices)
            describePrices(*iteration.prices);
        for (const GroupClass groupClass : {GroupClass::G1, GroupClass::G2, GroupClass::G3}) {
            std::vector<std::string> groups;
            for (GroupId g = 0; g < instance_.groupCount(); ++g)
                if (iteration.classes[g] == groupClass)
                    groups.push_back(
                        instance_.groups[g].name + " needs " + std::to_string(iteration.residual[g])
                        + (iteration.residual[g] < instance_.groups[g].requirement ? " more" : ""));
            if (!groups.empty())
                line("  G" + std::to_string(static_cast<int>(groupClass)) + ": " + commaList(groups));
        }
        const std::string paid = "; paid " + costText(iteration.paid);
        if (iteration.rounding == RoundingCase::Threshold)
            line("  Case I: picked the edges with x ≥ 1/4" + paid);
        else
            describeCaseTwo(iteration, paid);
    }

    void describeParts(const GargRun& run) {
        if (run.candidateRoots > 1)
            line("Of " + counted(run.candidateRoots, "root") + " tried, "
                 + name(run.root.value_or(result_.root)) + " gave the cheapest tree. Its run follows.");
        for (const GargPart& part : run.parts) {
            const Group& group = instance_.groups[part.group];
            line();
            line("Group " + printable(group.name) + " needs " + std::to_string(group.requirement)
                 + ": its tree costs " + costText(part.tree().cost) + ", and none less than "
                 + costText(part.bound));
            for (const GargRound& round : part.rounds)
                line((round.region.empty()
                          ? "  Threshold prize "
                          : "  Inside a set of " + counted(std::ssize(round.region), "vertex", "vertices")
                                + ": prize ")
                     + costText(round.growth.prize) + ", after " + counted(std::ssize(round.trials), "trial")
                     + "; picked a tree of " + costText(round.tree.cost) + ", bound "
                     + costText(round.bound));
        }
    }

    void describeTree() {
        const Solution& tree = result_.solution;
        line();
        line(std::string(result_.unpolished ? "The polished tree: " : "The tree: ")
             + counted(std::ssize(tree.vertices), "vertex", "vertices") + ", with (edge costs) and [groups]");
        if (tree.vertices.empty())
            return;
        line("  " + name(result_.root) + memberships(result_.root));
        for (const EdgeId e : tree.edges) {
            edgesAt_[instance_.edges[e].u].push_back(e);
            edgesAt_[instance_.edges[e].v].push_back(e);
        }
        if (tree.vertices.size() <= largestDrawnTree && depthBelow(result_.root, noEdge) <= deepestDrawnTree)
            drawBelow(result_.root, "  ");
        else
            listBelow(result_.root);
    }

    int depthBelow(VertexId parent, EdgeId above) {
        int depth = 0;
        for (const EdgeId e : edgesAt_[parent])
            if (e != above)
                depth = std::max(depth, 1 + depthBelow(instance_.edges[e].other(parent), e));
        return depth;
    }

    /// Follows the edge away from `parent`, so that it is not followed back, and returns its other end.
    VertexId descend(VertexId parent, EdgeId e, const std::string& lead) {
        const VertexId child = instance_.edges[e].other(parent);
        std::erase(edgesAt_[child], e);
        line(lead + name(child) + " (" + costText(instance_.edges[e].cost) + ")" + memberships(child));
        return child;
    }

    void drawBelow(VertexId parent, const std::string& indent) {
        for (const EdgeId e : edgesAt_[parent]) {
            const bool last = e == edgesAt_[parent].back();
            drawBelow(descend(parent, e, indent + (last ? "└─ " : "├─ ")), indent + (last ? "   " : "│  "));
        }
    }

    void listBelow(VertexId root) {
        std::vector<VertexId> order{root};
        for (std::size_t i = 0; i < order.size(); ++i)
            for (const EdgeId e : edgesAt_[order[i]])
                order.push_back(descend(order[i], e, "  " + name(order[i]) + " ─ "));
    }

    std::string memberships(VertexId v) const {
        std::vector<std::string> names;
        for (const GroupId g : groupsOf_[v])
            names.push_back(instance_.groups[g].name);
        return names.empty() ? "" : " [" + commaList(names) + "]";
    }

    void describeCost() {
        const double cost = result_.solution.cost;
        line();
        if (result_.unpolished)
            line("Cost before polishing: " + costText(result_.unpolished->cost));
        line("Cost: " + costText(cost) + (result_.optimal ? ", proven optimal" : ""));
        if (const double bound = result_.lowerBound.value_or(0); !result_.optimal && bound > 0)
            line("Lower bound: " + costText(bound) + ", so the cost is at most " + shortText(cost / bound)
                 + " times the optimum");
    }

    const Instance& instance_;
    const Result& result_;
    std::vector<std::vector<GroupId>> groupsOf_;
    std::map<VertexId, std::vector<EdgeId>> edgesAt_;
    std::string text_;
};

} // namespace

std::string solveReport(const Instance& instance, const Result& result) {
    return SolveReport(instance, result).text();
}

} // namespace covsteiner::app
