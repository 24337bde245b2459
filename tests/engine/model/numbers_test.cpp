#include "engine/model/detail/float_text.h"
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

    void strtodReadsWhatFromCharsReads() {
        using detail::parseFloat, detail::Radix;
        Random random(1);
        for (int i = 0; i < 20000; ++i) {
            std::string text;
            for (int length = random.between(0, 7); length > 0; --length)
                text += std::string_view("0123459..ee-+ ,x").at(random.below(16));
            if (!text.starts_with('+'))
                QVERIFY2(parseFloat(text, Radix::Decimal) == parseNumber(text), text.c_str());
            const double value = std::ldexp(random.uniform(), random.between(-1074, 1023));
            QVERIFY(parseFloat(exactText(value), Radix::Decimal) == value);
        }
        QVERIFY(parseFloat("1.4p+1", Radix::Hexadecimal) == 2.5);
        QVERIFY(parseFloat("0e99999999999999999999", Radix::Decimal) == 0.0);
        for (const char* text : {"p1", "1p", "1.gp1", "1p99999", "1p-99999"})
            QVERIFY2(!parseFloat(text, Radix::Hexadecimal), text);
    }

    void comparesCostsRelatively() {
        QVERIFY(!sameCost(1e-9, 2e-9));
        QVERIFY(sameCost(1e12, 1e12 + 1));
        QVERIFY(costAtMost(0, 0));
    }
};

COVSTEINER_SUITE(NumbersTest)
#include "numbers_test.moc"
