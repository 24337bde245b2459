#include "ui/document/file_actions.h"

#include "ui/base/paths.h"
#include "ui/document/document.h"
#include "ui/document/files/open_requests.h"
#include "ui/document/files/prompts.h"
#include "ui/document/files/recent_files.h"
#include "ui/document/import/importer.h"

#include <QDropEvent>
#include <QFile>
#include <QMimeData>

namespace covsteiner::ui {

FileActions::FileActions(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window), importer_(new Importer(document, window, this)),
      recovery_(document), recent_(new RecentFiles(window)), keeper_(document, *recent_, window) {
    createActions();
    window->setAcceptDrops(true);
    window->installEventFilter(this);
    connect(new OpenRequests(this), &OpenRequests::requested, this, &FileActions::open);
    connect(recent_, &RecentFiles::chosen, this, &FileActions::open);
    connect(importer_, &Importer::noticed, this, &FileActions::noticed);
    connect(importer_, &Importer::arrived, this, [this](const QString& path, bool isOpened) {
        if (isOpened)
            recent_->add(path);
        emit opened();
    });
    connect(&keeper_, &FileKeeper::noticed, this, &FileActions::noticed);
    connect(&recovery_, &Recovery::failed, this, [this](const QString& text) { emit noticed({{text}}); });
    connect(&recovery_, &Recovery::orphanFound, this, [this] {
        recover_->setVisible(true);
        emit noticed({.lines = {"Another copy of this program has stopped, and left unsaved work."},
                      .offers = {recover_}});
    });
}

void FileActions::createActions() {
    const auto add = [this](const char* name, const QString& text, const QKeySequence& keys, auto run) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, run);
        window_->addAction(action);
        actions_ << action;
        return action;
    };
    const auto choosing = [this](const QString& title, void (FileActions::*use)(const QString&)) {
        return [=, this] {
            if (const QString path = askGraphToRead(window_, title, RecentFiles::lastFolder());
                !path.isEmpty())
                (this->*use)(path);
        };
    };
    const auto separate = [this] { actions_.emplace_back(new QAction(this))->setSeparator(true); };
    add("new", "&New", QKeySequence::New, &FileActions::create);
    add("open", "&Open…", QKeySequence::Open, choosing("Open", &FileActions::open));
    actions_ << recent_->menuAction();
    recover_ = add("recover", "Recover &Unsaved Work…", {}, &FileActions::offerRecovery);
    recover_->setVisible(false);
    separate();
    add("import", "&Import into This Document…", {"Ctrl+I"}, choosing("Import", &FileActions::import));
    actions_ << importer_->optionsAction();
    separate();
    add("save", "&Save", QKeySequence::Save, [this] { keeper_.save(); });
    add("saveAs", "Save &As…", {"Ctrl+Shift+S"}, [this] { keeper_.saveAs(); });
    add("saveCopy", "Save a &Copy in Another Format…", {}, [this] { keeper_.saveCopy(); });
}

void FileActions::addTo(QMenu& menu) {
    menu.addActions(actions_);
}

void FileActions::create() {
    if (!maybeSave())
        return;
    document_.reset({});
    emit created();
}

void FileActions::openInstance(Instance instance, const QString& name) {
    if (!maybeSave())
        return;
    document_.reset(std::move(instance), name);
    emit opened();
}

void FileActions::open(const QString& path) {
    if (!maybeSave())
        return;
    const QString absolute = absolutePath(path);
    if (!fileExists(absolute))
        recent_->remove(absolute);
    importer_->open(
        path, [this, asked = document_.snapshot()] { return document_.snapshot() == asked || maybeSave(); });
}

void FileActions::import(const QString& path) {
    finishTyping(window_);
    importer_->import(path);
}

bool FileActions::maybeSave() {
    const Reply reply = keeper_.offerToSave();
    if (reply == Reply::Discard)
        recovery_.giveUp();
    return reply != Reply::Cancel;
}

void FileActions::offerRecovery() {
    for (Recovery::Backup& orphan : Recovery::orphans()) {
        try {
            Recovery::Work work = Recovery::read(orphan);
            const Reply answer = askToRecover(window_, work.name, work.time);
            if (answer == Reply::Discard)
                QFile::remove(orphan.file);
            if (answer == Reply::Keep && maybeSave()) {
                recovery_.adopt(orphan, std::move(work));
                emit opened();
                break;
            }
        } catch (const BadInput& error) {
            QFile::rename(orphan.file, orphan.file + ".damaged");
            emit noticed({{"Unsaved work could not be recovered.", messageOf(error),
                           "The file is kept, with “.damaged” added to its name."},
                          Notice::Tone::Trouble});
        }
    }
    recover_->setVisible(!Recovery::orphans().empty());
}

bool FileActions::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    const QString path = localPath(drop->mimeData()->urls().value(0));
    if (path.isEmpty())
        return false;
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    // The program that the file came from waits for the drop to end, so ask no questions before that.
    if (event->type() == QEvent::Drop)
        QTimer::singleShot(0, this, [this, path] { open(path); });
    return true;
}

} // namespace covsteiner::ui
