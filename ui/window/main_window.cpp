#include "ui/window/main_window.h"

#include "ui/base/stack.h"
#include "ui/base/text.h"
#include "ui/document/file_actions.h"
#include "ui/editor/editor_page.h"
#include "ui/panels/stage.h"
#include "ui/window/actions.h"
#include "ui/window/banner.h"
#include "ui/window/course.h"
#include "ui/window/lessons_page.h"
#include "ui/window/run_actions.h"
#include "ui/window/run_page.h"
#include "ui/window/study_actions.h"
#include "ui/window/transport.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>

namespace covsteiner::ui {

MainWindow::MainWindow()
    : runner_(document_, playback_), files_(new FileActions(document_, this)),
      runActions_(new RunActions(document_, playback_, runner_, this)),
      study_(new StudyActions(document_, playback_, runner_, this)), banner_(new Banner),
      pages_(new QStackedWidget) {
    makePages();
    makeMenus();
    makeToolBar();
    connectParts();

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        const QSize usual(1280, 720);
        const QSize withFrame = usual + QSize(20, 60);
        resize(usual.boundedTo(screen()->availableSize()));
        if (withFrame.boundedTo(screen()->availableSize()) != withFrame)
            setWindowState(Qt::WindowMaximized);
    }
    run_->splitter().restoreState(settings.value("window/splitter").toByteArray());
    document_.reset(course().front(), qs(course().front().title));
    showPage(Page::Lessons);
}

MainWindow::~MainWindow() {
    // The children refer to the document, the playback and the runner, which would be gone before them.
    document_.disconnect();
    playback_.disconnect();
    while (!children().empty())
        delete children().last();
}

void MainWindow::makePages() {
    nextLesson_ = makeAction(this, "Ne&xt Lesson", {Qt::CTRL | Qt::SHIFT | Qt::Key_L},
                             [this] { openLesson(currentLesson() + 1); });
    lessons_ = new LessonsPage({makeAction(this, "Draw Your Own", {},
                                           [this] {
                                               if (files_->maybeSave()) {
                                                   document_.reset({});
                                                   showPage(Page::Edit);
                                               }
                                           }),
                                &study_->fromTemplate()});
    lessons_->addAction(makeAction(this, "Start the Run", {Qt::Key_Right, Qt::Key_PageDown}, [this] {
        showPage(Page::Run);
        playback_.next();
    }));
    editor_ = new EditorPage(document_);
    run_ = new RunPage(playback_, runner_, runActions_->whatIf(), *nextLesson_);
    run_->addAction(makeAction(this, "Escape", {Qt::Key_Escape}, [this] { escape(); }));
    for (QWidget* page : std::initializer_list<QWidget*>{lessons_, editor_, run_})
        pages_->addWidget(page);

    banner_->setObjectName("banner");
    setCentralWidget(new QWidget);
    stack(centralWidget(), {banner_, pages_})->setStretchFactor(pages_, 1);
    banner_->hide();
}

void MainWindow::connectParts() {
    const auto complain = [this](const QString& message) { banner_->say(Banner::Tone::Trouble, {message}); };
    connect(files_, &FileActions::failed, this, complain);
    connect(study_, &StudyActions::failed, this, complain);
    connect(files_, &FileActions::remarks, this, [this](const QStringList& remarks) {
        QAction* options = files_->importOptionsAction();
        banner_->say(Banner::Tone::Notice, remarks, options->isEnabled() ? options : nullptr);
    });
    connect(files_, &FileActions::created, this, [this] { showPage(Page::Edit); });
    connect(files_, &FileActions::opened, this,
            [this] { showPage(document_.instance().groups.empty() ? Page::Edit : Page::Run); });
    connect(study_, &StudyActions::instanceChosen, this,
            [this](const Instance& instance) { files_->openInstance(instance, qs(instance.title)); });
    connect(study_, &StudyActions::runChosen, this, [this] { showPage(Page::Run); });
    connect(lessons_, &LessonsPage::lessonChosen, this, &MainWindow::openLesson);
    connect(run_, &RunPage::editWanted, this, [this] { showPage(Page::Edit); });
    connect(&document_, &Document::statusChanged, this, &MainWindow::refreshTitle);
    connect(&document_, &Document::replaced, this, [this] {
        banner_->hide();
        run_->stage().fit();
        nextLesson_->setEnabled(currentLesson() >= 0 && currentLesson() + 1 < std::ssize(course()));
        refreshTitle();
    });
}

void MainWindow::open(const QString& path) {
    files_->open(path);
}

void MainWindow::openLesson(int index) {
    files_->openInstance(course()[index], qs(course()[index].title));
}

void MainWindow::offerRecovery() {
    files_->offerRecovery();
}

int MainWindow::currentLesson() const {
    const auto found = std::ranges::find(course(), document_.name().toStdString(), &Instance::title);
    return found == course().end() ? -1 : static_cast<int>(found - course().begin());
}

MainWindow::Page MainWindow::page() const {
    return static_cast<Page>(pages_->currentIndex());
}

void MainWindow::showPage(Page page) {
    if (page != Page::Run)
        setPresenting(false);
    pages_->setCurrentIndex(static_cast<int>(page));
    pageActions_[pages_->currentIndex()]->setChecked(true);
    runControls_->setVisible(page == Page::Run);
    runActions_->setActive(page == Page::Run);
    run_->transport().setActive(page == Page::Run);
    if (page == Page::Edit)
        editor_->canvas().setFocus();
    else
        pages_->currentWidget()->setFocus();
}

void MainWindow::setPresenting(bool presenting) {
    if (presenting == toolBar_->isHidden())
        return;
    if (presenting) {
        showPage(Page::Run);
        banner_->hide();
        beforePresenting_ = windowState();
    }
    present_->setChecked(presenting);
    menuBar()->setVisible(!presenting);
    toolBar_->setVisible(!presenting);
    run_->setPresenting(presenting);
    setWindowState(presenting ? beforePresenting_ | Qt::WindowFullScreen : beforePresenting_);
}

void MainWindow::escape() {
    run_->setFocus();
    if (playback_.selection() != Focus())
        playback_.select({});
    else if (present_->isChecked())
        setPresenting(false);
    else if (runner_.worker().busy())
        runner_.cancel();
}

void MainWindow::refreshTitle() {
    setWindowTitle(document_.name().replace("[*]", "[*][*]") + "[*] – covsteiner");
    setWindowFilePath(document_.path());
    setWindowModified(document_.isModified());
    lessons_->setReady(document_.name());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->maybeSave());
    if (!event->isAccepted())
        return;
    setPresenting(false);
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/splitter", run_->splitter().saveState());
}

} // namespace covsteiner::ui
