// The main window's menu bar and toolbar.
#include "ui/document/file_actions.h"
#include "ui/editor/editor_page.h"
#include "ui/export/export_actions.h"
#include "ui/panels/stage.h"
#include "ui/window/actions.h"
#include "ui/window/banner.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"
#include "ui/window/run_actions.h"
#include "ui/window/run_controls.h"
#include "ui/window/run_page.h"
#include "ui/window/study_actions.h"
#include "ui/window/transport.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QToolBar>

namespace covsteiner::ui {

void MainWindow::makeMenus() {
    QMenu* file = menuBar()->addMenu("&File");
    files_->addTo(*file);
    file->insertAction(file->actions().value(1), &study_->fromTemplate());
    file->addSeparator();
    auto* exports = new ExportActions(playback_, this);
    exports->addTo(*file);
    connect(exports, &ExportActions::finished, this,
            [this](const QString& message, const QStringList& warnings) {
                banner_->say(Banner::Tone::Notice, QStringList(message) + warnings);
            });
    connect(exports, &ExportActions::failed, this,
            [this](const QString& message) { banner_->say(Banner::Tone::Trouble, {message}); });
    file->addSeparator();
    file->addAction(makeAction(this, "&Quit", {Qt::CTRL | Qt::Key_Q}, [this] { close(); }));

    editor_->addTo(*menuBar()->addMenu("&Edit"));
    makeViewMenu();
    QMenu* run = menuBar()->addMenu("&Run");
    run->addActions(run_->transport().steppingActions());
    runActions_->addTo(*run);
    study_->addTo(*menuBar()->addMenu("&Study"));
    addHelpActions(*menuBar()->addMenu("&Help"), this);
}

void MainWindow::makeViewMenu() {
    auto* group = new QActionGroup(this);
    for (const auto& [text, key] :
         {std::pair("Lessons", Qt::Key_L), {"Edit", Qt::Key_E}, {"Run", Qt::Key_R}}) {
        const auto page = static_cast<Page>(pageActions_.size());
        pageActions_ << group->addAction(
            makeToggle(this, text, {Qt::CTRL | key}, [this, page](bool) { showPage(page); }));
    }
    present_ =
        makeToggle(this, "&Present", {Qt::Key_F5, Qt::Key_F11}, [this](bool on) { setPresenting(on); });

    QAction* bars =
        makeToggle(this, "&Bars While Presenting", {Qt::Key_G}, [this](bool on) { run_->setBarsWanted(on); });
    bars->setEnabled(false);
    connect(present_, &QAction::toggled, bars, &QAction::setEnabled);

    const auto onCanvas = [this](const auto& act) {
        return [this, act] {
            if (page() == Page::Edit)
                act(editor_->canvas());
            else
                act(run_->stage());
        };
    };
    const QList<QAction*> zooming{
        makeAction(this, "Zoom &In", {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
                   onCanvas([](auto& canvas) { canvas.zoom(1.25); })),
        makeAction(this, "Zoom &Out", {Qt::CTRL | Qt::Key_Minus},
                   onCanvas([](auto& canvas) { canvas.zoom(0.8); })),
        makeAction(this, "&Fit", {Qt::CTRL | Qt::Key_0}, onCanvas([](auto& canvas) { canvas.fit(); }))};
    run_->stage().addActions(zooming);

    QMenu* view = menuBar()->addMenu("&View");
    for (const QList<QAction*>& section : {pageActions_, QList{nextLesson_, present_, bars}, zooming}) {
        view->addActions(section);
        view->addSeparator();
        addActions(section);
    }
    addAppearanceActions(*view, this);
}

void MainWindow::makeToolBar() {
    toolBar_ = addToolBar("Pages and options");
    toolBar_->setMovable(false);
    toolBar_->toggleViewAction()->setVisible(false);
    toolBar_->addActions(pageActions_);
    auto* controls = new RunControls(runner_, runActions_->nextSeed());
    connect(controls, &RunControls::finished, run_, qOverload<>(&QWidget::setFocus));
    toolBar_->addSeparator();
    runControls_ = toolBar_->addWidget(controls);
    controls->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    auto* spring = new QWidget;
    spring->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar_->addWidget(spring);
    toolBar_->addActions({&runActions_->predict(), present_});
}

} // namespace covsteiner::ui
