#include "engine/lp/program.h"
#include "tests/support/suite.h"

#include <array>
#include <future>

using namespace covsteiner;
using namespace covsteiner::lp;

class ProgramTest : public QObject {
    Q_OBJECT

    /// Vertex cover of an odd cycle: the relaxation is n/2, and the optimum (n + 1)/2.
    static std::vector<Constraint> cycleCover(Program& program, int n) {
        std::vector<Constraint> rows;
        for (int i = 0; i < n; ++i) {
            program.addColumn({.cost = 1, .integer = true});
            rows.push_back(Column{i} + Column{(i + 1) % n} >= 1);
        }
        return rows;
    }

    static Program coverProgram(int n) {
        Program program;
        for (const Constraint& row : cycleCover(program, n))
            program.addRow(row);
        return program;
    }

private slots:
    void givesValuesDualsAndReducedCosts() {
        Program program;
        const Column a = program.addColumn({.cost = 2, .upper = unbounded});
        const Column b = program.addColumn({.cost = 5, .upper = unbounded});
        const Row loose = program.addRow(a <= 10);
        const Row demand = program.addRow(a + a + b >= 6);
        QCOMPARE(program.solve(), Status::Optimal);
        QCOMPARE(program.objective(), 6.0);
        QCOMPARE(program.values(), (std::vector{3.0, 0.0}));
        QCOMPARE(program.dual(demand), 1.0);
        QCOMPARE(program.reducedCost(b), 4.0);
        QVERIFY(program.isBinding(demand) && !program.isBinding(loose));

        program.removeRows(std::array{loose});
        const Column cheap = program.addColumn({.cost = 0.5, .upper = 4}, std::array{Entry{demand, 1}});
        QCOMPARE(program.solve({}, Simplex::Primal), Status::Optimal);
        QCOMPARE(program.value(cheap), 4.0);
        QCOMPARE(program.activity(demand), 6.0);

        program.removeRows(std::array{demand});
        QCOMPARE(program.solve(), Status::Optimal);
        QCOMPARE(program.objective(), 0.0);
    }

    void tellsInfeasibleFromUnbounded() {
        Program program;
        QCOMPARE(program.solve(), Status::Optimal);
        const Column a = program.addColumn({.cost = -1, .upper = unbounded});
        program.addRow(a >= 2);
        QCOMPARE(program.solve(), Status::Unbounded);
        program.setBounds(a, 1, 1);
        QCOMPARE(program.solve(), Status::Infeasible);
    }

    void refusesWhatWouldAbortGlpk() {
        Program program;
        const Column a = program.addColumn({});
        program.removeRows({});
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, program.addRow(Column{1} <= 1));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, program.addRow(unbounded * a <= 1));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, program.setCost(a, std::nan("")));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, program.setBounds(a, 1, 0));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, program.dual(Row{0}));
        QCOMPARE(program.rowCount(), 0);
    }

    void exactArithmeticSeesTinyCosts() {
        Program program;
        const Column dear = program.addColumn({.cost = 2e-15});
        const Column cheap = program.addColumn({.cost = 1e-15});
        program.addRow(dear + cheap >= 1);
        program.addRow(program.addColumn({.cost = 1e3}) >= 1);
        QCOMPARE(program.solveExactly(), Status::Optimal);
        QCOMPARE(program.value(cheap), 1.0);
    }

    void branchesWithLazyRows() {
        Program program;
        const std::vector<Constraint> rows = cycleCover(program, 9);
        const SearchResult result = program.branchAndCut({.lazyRows = [&](const Search::Values& x) {
            std::vector<Constraint> broken;
            for (int i = 0; i < 9; ++i)
                if (x[i] + x[(i + 1) % 9] < 1 - 1e-6)
                    broken.push_back(rows[i]);
            return broken;
        }});
        QCOMPARE(result.status, Status::Optimal);
        QCOMPARE(result.objective, 5.0);

        QCOMPARE(program.rowCount(), 0);
    }

    void cancelsInsideTheSearch() {
        Program program = coverProgram(9);
        bool searching = false;
        const Search search{.onProgress = [&](double, double) { searching = true; }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, program.branchAndCut(search, {[&] { return searching; }}));
        QCOMPARE(program.branchAndCut({}).objective, 5.0);
    }

    void aProgramOutlivesAnother() {
        for (int round = 0; round < 2; ++round) {
            auto kept = coverProgram(21);
            QCOMPARE(coverProgram(31).branchAndCut({}).objective, 16.0);
            QCOMPARE(kept.branchAndCut({}).objective, 11.0);
        }
    }

    void worksOnSeveralThreads() {
        QVERIFY(lp::isThreadSafe());
        const auto optimum = [](int n) { return coverProgram(n).branchAndCut({}).objective; };
        std::future<double> other = std::async(std::launch::async, optimum, 21);
        QCOMPARE(optimum(31), 16.0);
        QCOMPARE(other.get(), 11.0);
    }
};

COVSTEINER_SUITE(ProgramTest)
#include "program_test.moc"
