#include "engine/tree/prepare.h"

#include "engine/model/validation.h"
#include "engine/tree/detail/clustering.h"

#include <algorithm>

namespace covsteiner {
namespace {

using Memberships = std::vector<std::vector<GroupId>>;

/// Keeps the embedding's random numbers apart from the coins'.
constexpr std::uint64_t embeddingStream = 0x465254;

/// The root's component in preorder, or nothing if it has a cycle.
std::optional<std::vector<TreeNode>> hangComponent(const Adjacency& graph, VertexId root) {
    std::vector<TreeNode> nodes;
    std::vector<bool> seen(graph.vertexCount());
    std::vector<TreeNode> pending{{.vertex = root}};
    while (!pending.empty()) {
        const TreeNode node = pending.back();
        pending.pop_back();
        const auto id = static_cast<NodeId>(nodes.size());
        nodes.push_back(node);
        const auto waiting = std::ssize(pending);
        for (const Arc& arc : graph[node.vertex]) {
            if (arc.edge == node.edge)
                continue;
            if (seen[arc.to] || arc.to == root)
                return std::nullopt;
            seen[arc.to] = true;
            pending.push_back({.parent = id, .cost = arc.cost, .vertex = arc.to, .edge = arc.edge});
        }
        std::reverse(pending.begin() + waiting, pending.end());
    }
    return nodes;
}

/// The same tree hung from `top`, in preorder. `renamed` receives each node's new number.
std::vector<TreeNode> rehang(const WorkingTree& tree, NodeId top, std::vector<NodeId>& renamed) {
    struct Visit {
        NodeId node;
        NodeId from;
    };
    std::vector<TreeNode> nodes;
    renamed.assign(tree.size(), noNode);
    std::vector<Visit> pending{{top, noNode}};
    while (!pending.empty()) {
        const auto [n, from] = pending.back();
        pending.pop_back();
        renamed[n] = static_cast<NodeId>(nodes.size());
        TreeNode& node = nodes.emplace_back(TreeNode{.vertex = tree[n].vertex});
        if (from != noNode) {
            node.parent = renamed[from];
            node.cost = tree[from == tree[n].parent ? n : from].cost;
        }
        const auto waiting = std::ssize(pending);
        for (const NodeId child : tree.children(n))
            if (child != from)
                pending.push_back({child, n});
        if (tree[n].parent != noNode && tree[n].parent != from)
            pending.push_back({tree[n].parent, n});
        std::reverse(pending.begin() + waiting, pending.end());
    }
    return nodes;
}

/// Drops the branches that hold no member, and gives each membership a leaf. `bare` is in preorder, and so
/// is the result. `renamed` receives each node's new number.
std::vector<TreeNode> withMemberLeaves(const std::vector<TreeNode>& bare, const Memberships& memberships,
                                       std::vector<NodeId>& renamed) {
    const auto groupsAt = [&](NodeId n) {
        return bare[n].vertex == noVertex ? std::span<const GroupId>() : memberships[bare[n].vertex];
    };
    const auto size = static_cast<NodeId>(bare.size());
    std::vector<bool> inner(size);
    inner[rootNode] = true;
    for (NodeId n = size - 1; n > 0; --n)
        if (inner[n] || !groupsAt(n).empty())
            inner[bare[n].parent] = true;

    std::vector<TreeNode> nodes;
    renamed.assign(size, noNode);
    std::vector<NodeId> open; // The path to the node in hand; each gets its added leaves as it is left.
    const auto closeDownTo = [&](NodeId ancestor) {
        for (; !open.empty() && open.back() != ancestor; open.pop_back())
            for (const GroupId g : groupsAt(open.back()))
                nodes.push_back(
                    {.parent = renamed[open.back()], .vertex = bare[open.back()].vertex, .group = g});
    };
    for (NodeId n = 0; n < size; ++n) {
        if (!inner[n] && groupsAt(n).empty())
            continue;
        closeDownTo(bare[n].parent);
        renamed[n] = static_cast<NodeId>(nodes.size());
        TreeNode& node = nodes.emplace_back(bare[n]);
        node.parent = n == rootNode ? noNode : renamed[node.parent];
        if (!inner[n] && groupsAt(n).size() == 1)
            node.group = groupsAt(n).front();
        else
            open.push_back(n);
    }
    closeDownTo(noNode);
    return nodes;
}

PreparedTree embed(const Instance& instance, const Adjacency& graph, const Memberships& memberships,
                   VertexId root, std::uint64_t seed, const Control& control) {
    control.checkpoint();
    const Components components(instance);
    std::vector<VertexId> points;
    for (VertexId v = 0; v < instance.vertexCount(); ++v)
        if (v == root || (!memberships[v].empty() && components.of[v] == components.of[root]))
            points.push_back(v);
    Random random(seed, {embeddingStream, static_cast<std::uint64_t>(root)});
    detail::ClusterTree clusters = detail::clusterAtRandom(graph, points, random, control);

    const auto rootLeaf = std::find_if(clusters.nodes.begin(), clusters.nodes.end(),
                                       [&](const TreeNode& node) { return node.vertex == root; });
    std::vector<NodeId> hung;
    const std::vector<TreeNode> bare =
        rehang(WorkingTree(clusters.nodes, 0), static_cast<NodeId>(rootLeaf - clusters.nodes.begin()), hung);
    std::vector<NodeId> kept;
    WorkingTree tree(withMemberLeaves(bare, memberships, kept), instance.groupCount());
    for (EmbeddingLevel& level : clusters.embedding.levels)
        for (Cluster& cluster : level.clusters)
            cluster.node = kept[hung[cluster.node]];
    return {std::move(tree), std::move(clusters.embedding)};
}

} // namespace

std::vector<VertexId> candidateRoots(const Instance& instance) {
    if (instance.root)
        return {*instance.root};
    std::span<const VertexId> fewest;
    for (const Group& group : instance.groups) {
        const std::size_t enough = group.members.size() - group.requirement + 1;
        if (group.requirement > 0 && (fewest.empty() || enough < fewest.size()))
            fewest = std::span(group.members).first(enough);
    }
    if (fewest.empty())
        return {0};
    const std::vector<bool> viable = viableRoots(instance);
    std::vector<VertexId> roots;
    std::copy_if(fewest.begin(), fewest.end(), std::back_inserter(roots),
                 [&](VertexId v) { return viable[v]; });
    return roots;
}

PreparedTree prepareTree(const Instance& instance, const Adjacency& graph, VertexId root, std::uint64_t seed,
                         const Control& control) {
    const Memberships memberships = groupsByVertex(instance);
    const std::optional<std::vector<TreeNode>> bare = hangComponent(graph, root);
    if (!bare)
        return embed(instance, graph, memberships, root, seed, control);
    std::vector<NodeId> renamed;
    return {WorkingTree(withMemberLeaves(*bare, memberships, renamed), instance.groupCount())};
}

} // namespace covsteiner
