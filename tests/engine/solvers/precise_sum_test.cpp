#include "engine/solvers/detail/exact/precise_sum.h"
#include "tests/support/suite.h"

using covsteiner::solvers::PreciseSum;

class PreciseSumTest : public QObject {
    Q_OBJECT

private slots:
    void keepsASmallTermAmongLargeOnes() {
        PreciseSum sum(1);
        for (const double term : {1e30, 2.0, -1e30})
            sum.add(term);
        QCOMPARE(sum.value(), 3.0);
    }

    void keepsTheLastDigitsOfAProduct() {
        PreciseSum sum(-1e18);
        sum.addProduct(1e9 + 1, 1e9 - 1);
        QCOMPARE(sum.value(), -1.0);
    }
};

COVSTEINER_SUITE(PreciseSumTest)
#include "precise_sum_test.moc"
