#include "engine/tree/prepare.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

#include <algorithm>

using namespace covsteiner;
using namespace covsteiner::test;

class PrepareTest : public QObject {
    Q_OBJECT

    static WorkingTree treeOf(const Instance& instance, VertexId root) {
        return prepareTree(instance, Adjacency(instance), root, 1).tree;
    }

    static void checkShape(const Instance& instance, const WorkingTree& tree) {
        const Components components(instance);
        for (NodeId n = 1; n < tree.size(); ++n) {
            QVERIFY(tree[n].parent < n && tree.subtreeEnd(n) <= tree.subtreeEnd(tree[n].parent));
            QVERIFY(tree[n].cost >= 0);
            QCOMPARE(tree.children(n).empty(), tree[n].group != noGroup);
        }
        for (GroupId g = 0; g < instance.groupCount(); ++g) {
            std::vector<VertexId> reachable = instance.groups[g].members;
            std::erase_if(reachable, [&](VertexId v) {
                return components.of[v] != components.of[tree[rootNode].vertex];
            });
            std::vector<VertexId> listed;
            for (const NodeId leaf : tree.leavesOf(g))
                listed.push_back(tree[leaf].vertex);
            QVERIFY(std::ranges::is_permutation(listed, reachable));
        }
    }

private slots:
    void prunesAndAddsLeavesInTheInstancesOrder() {
        const Instance instance = makeInstance(6, 0, {{0, 3, 1}, {0, 4, 2}, {1, 0, 3}, {1, 2, 4}, {4, 5, 5}},
                                               {{1, {3, 1}}, {1, {2, 3}}});
        const std::vector<TreeNode> expected{{noNode, 0, 0}, {0, 1, 3, noGroup, 0}, {1, 0, 3, 0},
                                             {1, 0, 3, 1},   {0, 3, 1, noGroup, 2}, {4, 4, 2, 1, 3},
                                             {4, 0, 1, 0}};
        const WorkingTree tree = treeOf(instance, 0);
        QVERIFY(tree.nodes() == expected);
        QCOMPARE(tree.host(3), 1);
        QCOMPARE(tree.host(5), 5);
        QCOMPARE(tree.commonAncestor(std::vector{5, 6}), 4);
        QCOMPARE(tree.pathsTo(std::vector{3, 4, 5}), (std::vector{1, 3, 4, 5}));
        QCOMPARE(tree.within(4, tree.leavesOf(1)).size(), 1U);
    }

    void everyLeafIsAMembershipAndTheReverse() {
        std::vector<Instance> instances = awkwardInstances();
        for (int seed = 0; seed < 300; ++seed)
            instances.push_back(smallInstance(seed));
        for (const Instance& instance : instances)
            for (const VertexId root : candidateRoots(instance))
                checkShape(instance, treeOf(instance, root));
    }

    void aLongPathNeedsNoRecursion() {
        constexpr int length = 200'000;
        std::vector<Edge> edges;
        for (VertexId v = 1; v < length; ++v)
            edges.push_back({v - 1, v, 1});
        QCOMPARE(treeOf(makeInstance(length, 0, edges, {{1, {length - 1}}}), 0).size(), length);
    }

    void takesRootsFromTheGroupThatNeedsFewest() {
        const Instance instance = makeInstance(5, {}, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}},
                                               {{0, {0}}, {1, {0, 1, 2, 3}}, {2, {4, 3, 2, 1}}});
        QCOMPARE(candidateRoots(instance), (std::vector{3, 2}));
    }

    void someCandidateRootIsOptimal() {
        for (int seed = 0; seed < 150; ++seed) {
            Instance instance = smallInstance(seed);
            instance.root.reset();
            const double optimum = bruteForceOptimum(instance);
            QVERIFY(std::ranges::any_of(candidateRoots(instance), [&](VertexId root) {
                instance.root = root;
                return bruteForceOptimum(instance) == optimum;
            }));
        }
    }

    void joinsVerticesByShortestPaths() {
        const Instance instance =
            makeInstance(5, 0, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}, {1, 3, 1}, {3, 4, 1}, {2, 3, 9}}, {});
        const Adjacency graph(instance);
        QVERIFY(joinVertices(instance, graph, {0, 2, 3}) == (Solution{{0, 1, 2, 3}, {0, 1, 3}, 3}));
        QVERIFY(joinVertices(instance, graph, {4}) == Solution{{4}});
    }
};

COVSTEINER_SUITE(PrepareTest)
#include "prepare_test.moc"
