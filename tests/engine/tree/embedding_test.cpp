#include "engine/model/numbers.h"
#include "engine/model/random.h"
#include "engine/tree/prepare.h"
#include "engine/tree/stretch.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

#include <algorithm>
#include <numeric>

using namespace covsteiner;
using namespace covsteiner::test;

class EmbeddingTest : public QObject {
    Q_OBJECT

    using Table = std::vector<std::vector<double>>;

    static Instance graphInstance(int seed) {
        return randomInstance({.vertices = 30,
                               .extraEdges = 25,
                               .largestGroup = 12,
                               .zeroCosts = seed % 3 == 0,
                               .strays = seed % 2},
                              seed);
    }

    static PreparedTree embedded(const Instance& instance, int seed) {
        return prepareTree(instance, Adjacency(instance), instance.root.value_or(0), seed);
    }

    static Table floydWarshall(const Instance& instance) {
        const int n = instance.vertexCount();
        Table d(n, std::vector<double>(n, 1e300));
        for (VertexId v = 0; v < n; ++v)
            d[v][v] = 0;
        for (const Edge& edge : instance.edges)
            d[edge.u][edge.v] = d[edge.v][edge.u] = edge.cost;
        for (VertexId via = 0; via < n; ++via)
            for (VertexId u = 0; u < n; ++u)
                for (VertexId v = 0; v < n; ++v)
                    d[u][v] = std::min(d[u][v], d[u][via] + d[via][v]);
        return d;
    }

    static void checkLevel(const EmbeddingLevel& level, const EmbeddingLevel& above, const Table& distance) {
        QVERIFY(level.radius < above.radius || above.radius == 0);
        QVERIFY(level.clusters.size() > above.clusters.size());
        std::size_t vertices = 0;
        for (const Cluster& cluster : level.clusters) {
            vertices += cluster.vertices.size();
            for (const VertexId v : cluster.vertices)
                QVERIFY(distance[cluster.center][v] <= level.radius);
            QVERIFY(std::ranges::any_of(above.clusters, [&](const Cluster& whole) {
                return std::ranges::includes(whole.vertices, cluster.vertices)
                       && (whole.node == cluster.node) == (whole.vertices == cluster.vertices);
            }));
        }
        for (const Cluster& whole : above.clusters)
            vertices -= whole.vertices.size();
        QCOMPARE(vertices, 0U);
    }

private slots:
    void neverShortensADistance() {
        for (int seed = 0; seed < 150; ++seed) {
            const Instance instance = graphInstance(seed);
            const Table distance = floydWarshall(instance);
            const PreparedTree prepared = embedded(instance, seed);
            QVERIFY(prepared.embedding);
            for (const PairStretch& pair : measureStretch(Adjacency(instance), prepared.tree).pairs) {
                QCOMPARE(pair.inGraph, distance[pair.u][pair.v]);
                QVERIFY(pair.inTree >= pair.inGraph);
                QCOMPARE(pair.inTree == 0, pair.inGraph == 0);
            }
        }
    }

    void levelsRefineOneClusterToLoneVertices() {
        for (int seed = 0; seed < 150; ++seed) {
            const Instance instance = graphInstance(seed);
            const PreparedTree prepared = embedded(instance, seed);
            const std::vector<EmbeddingLevel> levels = prepared.embedding.value_or(Embedding()).levels;
            QCOMPARE(levels.at(0).clusters.size(), 1U);
            const Table distance = floydWarshall(instance);
            for (std::size_t i = 1; i < levels.size(); ++i)
                checkLevel(levels[i], levels[i - 1], distance);
            for (const Cluster& lone : levels.back().clusters)
                QCOMPARE(lone.vertices, std::vector{prepared.tree[lone.node].vertex});
        }
    }

    /// Any one tree stretches some edge of a cycle by about its length; the random tree spreads that out.
    void stretchesEachEdgeOfACycleLittleOnAverage() {
        constexpr int n = 64;
        constexpr int seeds = 200;
        std::vector<Edge> edges;
        edges.reserve(n);
        for (VertexId v = 0; v < n; ++v)
            edges.push_back({v, (v + 1) % n, 1});
        const Instance cycle = asKMst(makeInstance(n, 0, edges, {}), 2);
        std::vector<double> mean(n);
        for (int seed = 0; seed < seeds; ++seed)
            for (const PairStretch& pair : measureStretch(Adjacency(cycle), embedded(cycle, seed).tree).pairs)
                if (pair.v == pair.u + 1)
                    mean[pair.u] += pair.ratio() / seeds;
        QVERIFY(std::ranges::max(mean) < 4 * std::log2(n));
    }

    void samplesThePairsOfALargeTree() {
        const Instance instance = asKMst(randomInstance({.vertices = 100}, 1), 5);
        const WorkingTree tree = embedded(instance, 1).tree;
        const Stretch all = measureStretch(Adjacency(instance), tree);
        QCOMPARE(all.pairs.size(), 4950U);
        QVERIFY(!all.sampled && all.mean == 1 && all.worst == 1);
        const Stretch some = measureStretch(Adjacency(instance), tree, {}, 500);
        QVERIFY(some.sampled && some.pairs.size() > 400 && some.pairs.size() <= 600);
    }

    void mappingBackAtMostDoublesTheCost() {
        for (int seed = 0; seed < 150; ++seed) {
            Instance instance = graphInstance(seed);
            const PreparedTree prepared = embedded(instance, seed);
            const WorkingTree& tree = prepared.tree;
            Random random(seed);
            std::vector<bool> bought(tree.size(), true);
            Group reached{.requirement = 0};
            double paid = 0;
            for (NodeId n = 1; n < tree.size(); ++n) {
                bought[n] = bought[tree[n].parent] && random.below(5) > 0;
                paid += bought[n] ? tree[n].cost : 0;
                if (bought[n] && tree[n].vertex != noVertex && !tree.isAddedLeaf(n))
                    reached.members.push_back(tree[n].vertex);
            }
            reached.requirement = static_cast<int>(reached.members.size());
            instance.groups = {reached};
            const Solution solution = mapBack(instance, Adjacency(instance), prepared, bought);
            QVERIFY(isFeasible(instance, solution));
            QVERIFY(costAtMost(solution.cost, 2 * paid));
        }
    }

    void followsTheSeed() {
        const Instance instance = graphInstance(1);
        QVERIFY(embedded(instance, 5).tree == embedded(instance, 5).tree);
        QVERIFY(embedded(instance, 5).embedding != embedded(instance, 6).embedding);
    }
};

COVSTEINER_SUITE(EmbeddingTest)
#include "embedding_test.moc"
