#include "tests/support/suite.h"
#include "ui/base/group_style.h"
#include "ui/base/text.h"

#include <QTextDocument>

using namespace covsteiner;
using namespace covsteiner::ui;

class StyleTest : public QObject {
    Q_OBJECT

    static QString lettersFor(const QStringList& names) {
        Instance instance;
        for (const QString& name : names)
            instance.groups.push_back({name.toStdString()});
        QStringList letters;
        for (const GroupStyle& style : groupStyles(instance))
            letters << style.letter;
        return letters.join(' ');
    }

private slots:
    void lettersFollowTheNamesWhereTheyCan() {
        QCOMPARE(lettersFor({"B", "g1"}), "B g1");
        QCOMPARE(lettersFor({"shops", "clinics"}), "S C");
        QCOMPARE(lettersFor({"g9", "g10"}), "9 10");
        QCOMPARE(lettersFor({"same", "same", ""}), "A B C");
    }

    void everythingCanBeSeenInBothThemes() {
        for (const Theme& theme : {Theme::light(), Theme::dark()}) {
            for (const QColor& text :
                 {theme.ink, theme.muted, theme.accent, theme.good, theme.bad, theme.picked})
                QVERIFY2(contrast(text, theme.paper) >= 4.5, qPrintable(text.name()));
            QVERIFY(contrast(theme.line, theme.paper) >= 3);
            for (const QColor& own : {QColor(Qt::white), QColor(Qt::black), paletteColor(6), paletteColor(9)})
                QVERIFY2(contrast(visibleColor(own, theme), theme.paper) >= 1.9, qPrintable(own.name()));
        }
    }

    void aTooltipShowsMarkupAsText() {
        QTextDocument shown;
        shown.setHtml(plainTip("<b>x</b> & <img src=y>"));
        QCOMPARE(shown.toPlainText(), "<b>x</b> & <img src=y>");
    }

    void listsAreCutShort() {
        QCOMPARE(listed({"A"}), "A");
        QCOMPARE(listed({"A", "B", "C"}), "A, B and C");
        QCOMPARE(listed({"A", "B", "C", "D"}, 3), "A, B and 2 more");
    }

    void wrappedLinesFit() {
        const QString text = "Every group now has what it needs, even Donaudampfschifffahrtsgesellschaft.";
        const QStringList lines = wrapped(text, 120, 15);
        for (const QString& line : lines)
            QVERIFY(textWidth(line, 15) <= 121);
        QCOMPARE(lines.join("").remove(' '), QString(text).remove(' '));
    }
};

COVSTEINER_SUITE(StyleTest)
#include "style_test.moc"
