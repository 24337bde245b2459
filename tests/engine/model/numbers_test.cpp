#include "engine/model/numbers.h"
#include "engine/model/random.h"
#include "tests/support/suite.h"

using namespace covsteiner;

class NumbersTest : public QObject {
    Q_OBJECT

private slots:
    void showsFractionsWhereThereAreSome() {
        QCOMPARE(fractionText(2.0 / 9), "2/9");
        QCOMPARE(fractionText(0.5 + 1e-12), "1/2");
        QCOMPARE(fractionText(-0.0), "0");
        QCOMPARE(fractionText(3), "3");
        QCOMPARE(fractionText(0.123456), "0.123");
        QCOMPARE(fractionText(4e-10), "4e-10");
    }

    void keepsWholeNumbersWhole() {
        QCOMPARE(shortText(33703886), "33703886");
        QCOMPARE(shortText(8.99999999999), "9");
        QCOMPARE(exactText(1e12), "1000000000000");
    }

    void exactTextReadsBack() {
        Random random(1);
        for (int i = 0; i < 1000; ++i) {
            const double value = std::ldexp(random.uniform(), random.between(-80, 80));
            QVERIFY(parseNumber(exactText(value)) == value);
        }
    }

    void refusesWhatIsNotAFiniteNumber() {
        for (const char* text : {"", "nan", "inf", "1,5", "2x", "+-1", "1e999"})
            QVERIFY2(!parseNumber(text), text);
        QVERIFY(parseNumber("+1e-3") == 0.001);
    }

    void comparesCostsRelatively() {
        QVERIFY(!sameCost(1e-9, 2e-9));
        QVERIFY(sameCost(1e12, 1e12 + 1));
        QVERIFY(costAtMost(0, 0));
    }
};

COVSTEINER_SUITE(NumbersTest)
#include "numbers_test.moc"
