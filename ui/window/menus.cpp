#include "ui/window/menus.h"

#include "ui/base/appearance.h"
#include "ui/window/actions.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
#include <QMessageBox>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace covsteiner::ui {
namespace {

constexpr double textScaleStep = 0.1;

/// Qt sets Markdown with hardly any white space.
void loosen(QTextDocument& page) {
    page.setDocumentMargin(18);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable() || format.nonBreakableLines())
            continue;
        format.setTopMargin(format.headingLevel() > 1 ? 22 : 10);
        cursor.setBlockFormat(format);
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(5);
            format.setCellSpacing(0);
            format.setTopMargin(10);
            table->setFormat(format);
        }
    }
}

void showHelpPage(QWidget* window, const QString& title, const QString& page) {
    auto* dialog = new QDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* browser = new QTextBrowser;
    browser->setAccessibleName(title);
    browser->setSearchPaths({":/docs"});
    QObject::connect(browser, &QTextBrowser::sourceChanged, browser,
                     [browser] { loosen(*browser->document()); });
    browser->setSource(QUrl(page));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(browser);
    column->addWidget(buttons);
    dialog->resize(860, 620);
    dialog->show();
}

void showAbout(QWidget* window) {
    auto* box = new QMessageBox(
        QMessageBox::NoIcon, "About covsteiner",
        "covsteiner " + QApplication::applicationVersion()
            + "\n\nTeaches the algorithm of Anupam Gupta and Aravind Srinivasan, “An Improved "
              "Approximation Ratio for the Covering Steiner Problem”, Theory of Computing, 2006."
              "\n\nFree software under the GNU GPL, version 3. Built with Qt, GLPK and Boost.",
        QMessageBox::Close, window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

void addAppearanceActions(QMenu& menu, QWidget* window) {
    Appearance& look = Appearance::instance();
    QAction* dark = makeToggle(window, "&Dark Theme", {Qt::CTRL | Qt::SHIFT | Qt::Key_D},
                               [&look](bool on) { look.setDark(on); });
    QAction* motion = makeToggle(window, "&Motion", {}, [&look](bool on) { look.setMotion(on); });
    const QList<QAction*> actions{
        makeAction(window, "&Larger Text", {Qt::CTRL | Qt::Key_BracketRight},
                   [&look] { look.setTextScale(look.textScale() + textScaleStep); }),
        makeAction(window, "&Smaller Text", {Qt::CTRL | Qt::Key_BracketLeft},
                   [&look] { look.setTextScale(look.textScale() - textScaleStep); }),
        makeAction(window, "&Usual Text", {}, [&look] { look.setTextScale(1); }), dark, motion};
    const auto refresh = [=, &look] {
        dark->setChecked(look.theme().isDark);
        motion->setChecked(look.motion());
    };
    QObject::connect(&look, &Appearance::changed, window, refresh);
    refresh();
    menu.addActions(actions);
    window->addActions(actions);
}

void addHelpActions(QMenu& menu, QWidget* window) {
    const auto page = [window](const QString& text, const QString& file,
                               const QList<QKeySequence>& keys = {}) {
        return makeAction(window, text, keys, [=] { showHelpPage(window, QString(text).remove('&'), file); });
    };
    menu.addActions({page("&Using the Window", "window.md", {Qt::Key_F1}), page("&Editing", "editing.md"),
                     page("&Glossary", "glossary.md"), page("The &Algorithm", "algorithm.md")});
    menu.addSeparator();
    menu.addAction(makeAction(window, "A&bout covsteiner", {}, [window] { showAbout(window); }));
}

} // namespace covsteiner::ui
