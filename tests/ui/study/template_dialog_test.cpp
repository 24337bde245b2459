#include "tests/support/suite.h"
#include "ui/canvas/picture_view.h"
#include "ui/study/templates/template_dialog.h"

#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

using namespace covsteiner;
using namespace covsteiner::ui;

class TemplateDialogTest : public QObject {
    Q_OBJECT

private slots:
    void previewsAndCreatesEachFamily() {
        TemplateDialog dialog(nullptr);
        Instance created;
        connect(&dialog, &TemplateDialog::chosen, [&](const Instance& instance) { created = instance; });
        for (int row = 0; row < std::ssize(families()); ++row) {
            const SizeParameter& size = families()[row].parameters[0];
            dialog.show();
            dialog.findChild<QListWidget*>()->setCurrentRow(row);
            dialog.findChild<QSpinBox*>("seed")->setValue(10 + row);
            dialog.findChild<QSpinBox*>(QString::fromStdString(size.name))->stepUp();

            // Create is pressed before the preview has caught up.
            dialog.findChild<QPushButton*>("create")->click();
            QTRY_VERIFY(!dialog.isVisible());
            QVERIFY(created == generate(families()[row].name, 10 + row, {{size.name, size.usual + 1}}));
            QCOMPARE(dialog.findChild<PictureView*>()->picture().nodes.size(), created.vertices.size());
            QVERIFY(dialog.width() <= 1280 && dialog.height() <= 690);
        }
    }

    void explainsSizesThatDoNotGoTogether() {
        TemplateDialog dialog(nullptr);
        dialog.show();
        const auto* create = dialog.findChild<QPushButton*>("create");
        dialog.findChild<QSpinBox*>("requirement")->setValue(6);
        QTRY_VERIFY(dialog.findChild<QLabel*>("facts")->text().contains("too large for groups of 5"));
        QVERIFY(!create->isEnabled());
        QVERIFY(dialog.findChild<PictureView*>()->picture().nodes.empty());
        dialog.findChild<QSpinBox*>("group-size")->setValue(6);
        QTRY_VERIFY(dialog.findChild<QLabel*>("facts")->text().contains("requirement is 6"));
        QVERIFY(create->isEnabled());
    }
};

COVSTEINER_SUITE(TemplateDialogTest)
#include "template_dialog_test.moc"
