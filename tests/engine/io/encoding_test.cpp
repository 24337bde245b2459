#include "engine/io/detail/disk.h"
#include "tests/engine/io/reading.h"

#include <QStringEncoder>

#include <clocale>

using namespace covsteiner;
using namespace covsteiner::test;

class EncodingTest : public QObject {
    Q_OBJECT

    static std::string encoded(const QString& text, QStringConverter::Encoding encoding, bool withMark) {
        QStringEncoder encoder(encoding,
                               withMark ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
        return QByteArray(encoder(text)).toStdString();
    }

private slots:
    void everyFormatReadsTheSameHoweverItIsSaved() {
        for (const char* name :
             {"../version-1.csteiner", "steiner.stp", "towns.graphml", "language.dot", "roads.csv"}) {
            const Instance clean = sample(name).instance;
            const Format format = formatOf(name).value();
            const QString text = QString::fromStdString(io::readFile(samplePath(name)));
            for (const auto encoding :
                 {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                  QStringConverter::Utf32LE, QStringConverter::Utf32BE})
                for (const char* lineEnd : {"\n", "\r\n", "\r", "\r\r\n"})
                    QVERIFY2(
                        parse(encoded(QString(text).replace('\n', lineEnd), encoding, true), format).instance
                            == clean,
                        name);
            for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE})
                QVERIFY2(parse(encoded(text, encoding, false), format).instance == clean, name);
        }
    }

    void fallsBackOnWindows1252AndSaysSo() {
        const Loaded loaded = parse("Z\xFCrich,\x80\x9F,1\n\x1A", Format::Csv);
        QCOMPARE(edgesOf(loaded.instance), "Zürich-€Ÿ:1");
        VERIFY_SAYS(joined(loaded.remarks), "read as Windows-1252");
    }

    void oneStrayByteSpoilsNoOtherName() {
        const Loaded loaded = parse("Zürich,Genève,1\nZürich,M\xFCnchen,2\n", Format::Csv);
        QCOMPARE(edgesOf(loaded.instance), "Zürich-Genève:1 Zürich-München:2");
        VERIFY_SAYS(joined(loaded.remarks), "1 byte, from line 2");
    }

    void believesAnXmlDeclaration() {
        const Loaded loaded = parse("<?xml version='1.0' encoding = 'ISO-8859-1'?><graphml><graph><node "
                                    "id='\xE9'/></graph></graphml>",
                                    Format::GraphMl);
        QCOMPARE(loaded.instance.vertices.at(0).id, "é");
        QVERIFY(loaded.remarks.empty());
    }

    void countsLinesWhateverEndsThem() {
        VERIFY_SAYS(refusal("a,b,1\rb,c,2\r\n\nc,d,-3", Format::Csv), "line 4");
    }

    void refusesWhatIsNotText() {
        using namespace std::string_view_literals;
        VERIFY_SAYS(refusal("\x1F\x8B\x08\0"sv, Format::Stp), "gzip");
        VERIFY_SAYS(refusal("PK\3\4\0"sv, Format::Csv), "workbook");
        VERIFY_SAYS(refusal("alpha,beta,1\nbeta\0,gamma,2\n"sv, Format::Csv), "line 2: There is a zero byte");
        VERIFY_SAYS(refusal("\xFF\xFE"
                            "a",
                            Format::Csv),
                    "UTF-16");
        VERIFY_SAYS(refusal("\xEF\xBB\xBF\r\n", Format::Dot), "empty");
    }

    void ignoresTheLocale() {
        const Instance instance = sample("towns.graphml").instance;
        const std::string written = formatInstance(instance, Format::Dot).bytes;
        const std::string before = std::setlocale(LC_NUMERIC, nullptr);
        QLocale::setDefault(QLocale::German);
        std::setlocale(LC_NUMERIC, "de_DE.UTF-8"); // Takes effect where it is installed.
        const bool same = sample("towns.graphml").instance == instance
                          && formatInstance(instance, Format::Dot).bytes == written;
        std::setlocale(LC_NUMERIC, before.c_str());
        QLocale::setDefault(QLocale::system());
        QVERIFY(same);
    }
};

COVSTEINER_SUITE(EncodingTest)
#include "encoding_test.moc"
