#include "ui/story/moats/moat_pictures.h"

#include <algorithm>

namespace covsteiner::ui {
namespace {

using Kind = MoatStep::Kind;

/// With more edges than this, those that are not tight fade, or they would hide the rings.
constexpr int mostPlainEdges = 80;

/// In a denser graph even faded edges would.
constexpr int mostFadedEdgesAtAVertex = 6;

/// A small graph has room to spare, and smaller vertices leave the first rings in sight.
constexpr int mostVerticesShrunk = 15;
constexpr double vertexShrink = 0.7;

constexpr std::size_t mostPrunedLit = 6;

class PartPainter {
public:
    PartPainter(const MoatScene& scene, Pictures& pictures)
        : scene_(scene), round_(scene.round), instance_(scene.story.instance()), pictures_(pictures),
          graph_(pictures.graph) {}

    void paint() {
        showOnlyThisGroup();
        if (scene_.step.kind != Kind::Keep && !round_.region.empty())
            keepOnly(round_.region);
        switch (scene_.step.kind) {
        case Kind::Grow:
            return paintGrowth();
        case Kind::Prune:
        case Kind::Search:
            return paintPruned();
        case Kind::Tie:
        case Kind::Pick:
            return paintPicking();
        case Kind::Bound:
            paintRings(round_.ownSet);
            return paintTree(round_.tree, "the picked tree");
        case Kind::Repeat:
            return paintHigher();
        case Kind::Keep:
            fadeAll(graph_);
            mark(scene_.part.rounds[0].tree.edges, Look::Discarded, "the first tree");
            return paintTree(round_.tree, "the cheapest tree");
        case Kind::Instance:
        case Kind::Root:
        case Kind::Prizes:
        case Kind::Others:
        case Kind::Join:
        case Kind::Result:
        case Kind::Polish:
            return;
        }
    }

private:
    /// Only its members have prizes. The other pips keep their room if they are few, so that no vertex moves.
    void showOnlyThisGroup() {
        const auto isOther = [&](const Pip& pip) { return pip.group != scene_.part.group; };
        for (PictureNode& node : graph_.nodes) {
            if (instance_.groupCount() > mostPartsTold)
                std::erase_if(node.pips, isOther);
            for (Pip& pip : node.pips)
                pip.look = isOther(pip) ? PipLook::Faded : pip.look;
        }
    }

    void keepOnly(const std::vector<VertexId>& vertices) {
        fadeAll(graph_);
        for (const VertexId v : vertices)
            graph_.nodes[v].look = Look::Plain;
        for (PictureEdge& edge : graph_.edges)
            if (graph_.nodes[edge.from].look == Look::Plain && graph_.nodes[edge.to].look == Look::Plain)
                edge.look = Look::Plain;
    }

    void mark(const std::vector<EdgeId>& edges, Look look, const QString& meaning) {
        for (const EdgeId e : edges)
            graph_.edges[e].look = look;
        pictures_.meanings[look] = meaning;
    }

    void paintTree(const Solution& tree, const QString& meaning) {
        mark(tree.edges, Look::Picked, meaning);
        for (const VertexId v : tree.vertices)
            markReached(graph_.nodes[v], Look::Picked);
        showOnlyThisGroup();
    }

    void paintRings(int within = noSet) {
        const bool isDense = instance_.edgeCount() > mostFadedEdgesAtAVertex * instance_.vertexCount();
        if (instance_.edgeCount() > mostPlainEdges) {
            for (PictureEdge& edge : graph_.edges)
                edge.look = isDense ? Look::Hidden : Look::Faded;
            if (isDense)
                pictures_.costMeaning = "cost; only tight edges are drawn";
        }
        addRings(graph_, scene_.now(), round_, scene_.story.rings(), within);
        pictures_.discMeaning =
            std::ranges::any_of(graph_.discs, &Disc::pale) ? "moat; grey if neutral" : "moat";
    }

    void paintGrowth() {
        paintRings();
        if (!scene_.story.rings().isTrue) {
            addBands(graph_, instance_, scene_.now());
            pictures_.bandMeaning = "filled by moats";
        }
        const double time = scene_.now().time();
        // Of a stretch of many moments, none is singled out.
        const int firstNew = scene_.step.last - scene_.step.first == 1 ? scene_.step.first : scene_.step.last;
        for (int i = 0; i < scene_.step.last && scene_.moments[i].time <= time; ++i)
            for (const int set : scene_.moments[i].joined)
                mark({round_.growth.sets[set].edge}, i < firstNew ? Look::Bought : Look::Picked,
                     i < firstNew ? "tight" : "just turned tight");
    }

    void paintPruned() {
        paintRings();
        const std::vector<EdgeId> pruned = scene_.prunedEdges();
        mark(pruned, Look::Discarded, "pruned");
        for (const EdgeId e : pruned)
            graph_.edges[e].lit = scene_.step.kind == Kind::Prune && pruned.size() <= mostPrunedLit;
        mark(scene_.growth().kept, Look::Bought, "in another tree");
        paintTree(scene_.growth().tree, "the pruned tree");
    }

    void paintPicking() {
        paintRings();
        const MoatStep& step = scene_.step;
        const Solution picked = scene_.pickedAfter(step.last);
        mark(round_.growth.tree.edges, Look::Stranded,
             step.last == std::ssize(round_.pieces) ? "left out" : "added by the tie");
        paintTree(picked, step.kind == Kind::Tie ? "the tree before the tie" : "picked");
        if (step.kind == Kind::Pick) {
            for (int i = step.first; i < step.last && step.last - step.first == 1; ++i)
                light(round_.pieces[i].set);
        } else if (round_.tie.kind == DecidingTie::Kind::Set) {
            light(round_.tie.set);
        } else {
            graph_.edges[round_.tie.edge].lit = graph_.edges[round_.tie.rival].lit = true;
        }
    }

    void paintHigher() {
        std::vector<VertexId> inside;
        for (const int set : round_.higher) {
            const std::vector<VertexId> vertices = round_.growth.verticesOf(set);
            inside.insert(inside.end(), vertices.begin(), vertices.end());
            light(set);
        }
        keepOnly(inside);
        mark(round_.tree.edges, Look::Stranded, "the tree so far");
    }

    void light(int set) {
        for (const VertexId v : round_.growth.verticesOf(set))
            graph_.nodes[v].lit = true;
    }

    const MoatScene& scene_;
    const GargRound& round_;
    const Instance& instance_;
    Pictures& pictures_;
    Picture& graph_;
};

/// The groups' trees together.
void paintParts(const GargRun& run, int firstNew, Pictures& pictures) {
    fadeAll(pictures.graph);
    for (int part = static_cast<int>(run.parts.size()) - 1; part >= 0; --part) {
        for (const EdgeId e : run.parts[part].tree().edges)
            pictures.graph.edges[e].look = part < firstNew ? Look::Bought : Look::Picked;
        for (const VertexId v : run.parts[part].tree().vertices)
            markReached(pictures.graph.nodes[v], Look::Picked);
    }
    pictures.meanings = {{Look::Bought, "the first groups’ trees"}, {Look::Picked, "the others’"}};
}

void paintJoin(const GargRun& run, Pictures& pictures) {
    markSolution(pictures.graph, run.tree);
    std::map<EdgeId, int> uses;
    for (const GargPart& part : run.parts)
        for (const EdgeId e : part.tree().edges)
            ++uses[e];
    for (const auto& [e, count] : uses) {
        Look& look = pictures.graph.edges[e].look;
        look = look == Look::Faded ? Look::Discarded : count == 1 ? Look::Picked : Look::Bought;
    }
    pictures.meanings = {
        {Look::Picked, "in one tree"}, {Look::Bought, "shared"}, {Look::Discarded, "dropped"}};
}

} // namespace

Pictures moatPictures(const MoatsStory& story, const MoatStep& step, const Focus& focus, const View& view) {
    Pictures pictures{.graph = story.picture()};
    Picture& graph = pictures.graph;
    if (story.rings().isTrue)
        graph.mostStretch = 1;
    graph.margin = story.rings().margin;
    if (story.instance().vertexCount() <= mostVerticesShrunk)
        graph.spacing *= vertexShrink;
    const bool isAnswer = step.kind == Kind::Join || step.kind == Kind::Result || step.kind == Kind::Polish;
    if (isKMst(graph) && !(isAnswer && graph.nodes.size() > mostNodesLeftAlone))
        for (PictureNode& node : graph.nodes)
            node.pips.clear();
    if (step.kind != Kind::Instance && story.run().root)
        graph.nodes[*story.run().root].shape = Shape::Root;
    if (step.isInPart()) {
        const MoatScene scene(story, step, view);
        PartPainter(scene, pictures).paint();
    } else if (step.kind == Kind::Root) {
        graph.nodes[story.result().root].lit = true;
    } else if (step.kind == Kind::Others) {
        paintParts(story.run(), step.part, pictures);
    } else if (step.kind == Kind::Join) {
        paintJoin(story.run(), pictures);
    } else if (step.kind == Kind::Result) {
        markSolution(graph, story.run().tree);
        pictures.meanings[Look::Picked] = "the answer";
    } else if (step.kind == Kind::Polish) {
        markPolished(graph, story.run().tree, story.result().solution);
        pictures.meanings = {{Look::Picked, "the polished tree"}, {Look::Discarded, "removed"}};
    } else if (!story.hasRun()) {
        markProblems(graph, story.instance());
    }
    if (isAnswer)
        presentAnswer(graph);
    if (focus.group != noGroup)
        lightGroup(graph, focus.group);
    if (focus.vertex != noVertex)
        graph.nodes[focus.vertex].lit = true;
    for (const int e : focus.edges)
        graph.edges[e].lit = true;
    return pictures;
}

} // namespace covsteiner::ui
