#include "ui/document/file_actions.h"

#include "ui/base/text.h"
#include "ui/document/document.h"
#include "ui/document/merge.h"
#include "ui/document/prompts.h"
#include "ui/document/recent_files.h"

#include <QDir>
#include <QDropEvent>
#include <QMimeData>
#include <QRegularExpression>

namespace covsteiner::ui {
namespace {

/// A field hands over what is being typed in it when it loses the focus.
void finishTyping(QWidget* window) {
    const QPointer<QWidget> focus = window->focusWidget();
    if (!focus || !focus->hasFocus())
        return;
    focus->clearFocus();
    if (focus && focus->isVisible())
        focus->setFocus();
}

QString lastFolder() {
    const QStringList recent = RecentFiles::paths();
    return recent.isEmpty() ? QDir::currentPath() : QFileInfo(recent.first()).path();
}

bool isOwnFormat(const QString& path) {
    return formatOf(path.toStdString()) == Format::Csteiner;
}

/// Adds the remark that comes first: what the file gave.
void summarizeImport(const QString& path, Loaded& loaded) {
    const QString summary = "Imported " + count(loaded.instance.vertexCount(), "vertex", "vertices") + " and "
                            + count(loaded.instance.edgeCount(), "edge") + " from "
                            + QFileInfo(path).fileName() + ".";
    loaded.remarks.insert(loaded.remarks.begin(), summary.toStdString());
}

} // namespace

FileActions::FileActions(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window), reader_(window), recovery_(document),
      recent_(new RecentFiles(window)) {
    createActions();
    window->setAcceptDrops(true);
    window->installEventFilter(this);
    connect(recent_, &RecentFiles::chosen, this, &FileActions::open);
    connect(&reader_, &FileReader::failed, this, &FileActions::failed);
    connect(&recovery_, &Recovery::failed, this, [this](const QString& text) { emit remarks({text}); });
    connect(&document, &Document::replaced, this, [this] {
        reader_.cancel();
        lastImport_.reset();
        importOptions_->setEnabled(false);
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
            if (const QString path = askFileToRead(window_, title, lastFolder()); !path.isEmpty())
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
    importOptions_ = add("importOptions", "Import O&ptions…", {}, &FileActions::chooseImportOptions);
    importOptions_->setEnabled(false);
    separate();
    add("save", "&Save", QKeySequence::Save, &FileActions::save);
    add("saveAs", "Save &As…", {"Ctrl+Shift+S"}, &FileActions::saveAs);
    add("saveCopy", "Save a &Copy in Another Format…", {}, &FileActions::saveCopy);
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
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (!QFileInfo::exists(absolute))
        recent_->remove(absolute);
    reader_.read(path, {}, [this, absolute, asked = document_.snapshot()](Loaded loaded) {
        if (document_.snapshot() == asked || maybeSave())
            finishOpening(absolute, std::move(loaded));
    });
}

void FileActions::finishOpening(const QString& path, Loaded loaded) {
    if (!isOwnFormat(path))
        summarizeImport(path, loaded);
    document_.reset(std::exchange(loaded.instance, {}), QFileInfo(path).fileName(),
                    isOwnFormat(path) ? path : QString());
    noteImport(std::make_shared<Instance>(), path, {}, loaded);
    recent_->add(path);
    emit opened();
    announce(loaded.remarks);
}

void FileActions::import(const QString& path) {
    finishTyping(window_);
    importOnto(nullptr, QFileInfo(path).absoluteFilePath(), {});
}

/// Without a `base`, onto the document as it is when the file arrives.
void FileActions::importOnto(std::shared_ptr<const Instance> base, const QString& path,
                             const ReadOptions& options) {
    reader_.read(path, options, [=, this](Loaded loaded) {
        const std::shared_ptr<const Instance> onto = base ? base : document_.snapshot();
        summarizeImport(path, loaded);
        setBeside(loaded.instance, *onto);
        document_.edit("Import " + QFileInfo(path).fileName(), [&](Instance& instance) {
            instance = *onto;
            for (std::string& remark : mergeRemarks(mergeInto(instance, loaded.instance)))
                loaded.remarks.push_back(std::move(remark));
        });
        noteImport(onto, path, options, loaded);
        emit opened();
        announce(loaded.remarks);
    });
}

void FileActions::noteImport(std::shared_ptr<const Instance> base, const QString& path,
                             const ReadOptions& options, const Loaded& loaded) {
    lastImport_.reset();
    if (!isOwnFormat(path) && formatOf(path.toStdString()) != Format::Stp)
        lastImport_ = {{path, options, loaded.costAttribute, loaded.edgeAttributes, loaded.vertexAttributes},
                       std::move(base),
                       document_.snapshot()};
    importOptions_->setEnabled(lastImport_.has_value());
}

void FileActions::chooseImportOptions() {
    if (!lastImport_)
        return;
    const LastImport last = *lastImport_;
    ImportOptionsDialog dialog(last.file, last.result.lock() != document_.snapshot(), window_);
    if (dialog.exec() == QDialog::Accepted)
        importOnto(last.base, last.file.path, dialog.options());
}

bool FileActions::maybeSave() {
    finishTyping(window_);
    if (!document_.isModified())
        return true;
    const Reply answer = askToSave(window_, document_.name());
    if (answer == Reply::Discard)
        recovery_.giveUp();
    return answer == Reply::Discard || (answer == Reply::Keep && save());
}

bool FileActions::save() {
    finishTyping(window_);
    if (document_.path().isEmpty())
        return saveAs();
    try {
        document_.save(document_.path());
        return true;
    } catch (const std::exception& error) {
        return reportFailedSave(window_, error.what()) && saveAs();
    }
}

bool FileActions::saveAs() {
    finishTyping(window_);
    const QString path = askInstanceFileToWrite(window_, suggestedPath());
    if (path.isEmpty())
        return false;
    try {
        document_.save(path);
    } catch (const std::exception& error) {
        return reportFailedSave(window_, error.what()) && saveAs();
    }
    recent_->add(path);
    return true;
}

void FileActions::saveCopy() {
    finishTyping(window_);
    const QString path = askCopyToWrite(window_, suggestedPath());
    if (path.isEmpty())
        return;
    try {
        std::vector<std::string> said = writeInstance(document_.instance(), path.toStdString());
        said.insert(said.begin(), "Saved a copy as " + QFileInfo(path).fileName().toStdString() + ".");
        announce(said);
    } catch (const std::exception& error) {
        if (reportFailedSave(window_, error.what()))
            saveCopy();
    }
}

QString FileActions::suggestedPath() const {
    if (!document_.path().isEmpty())
        return document_.path();
    return lastFolder() + "/" + document_.name().replace(QRegularExpression(R"([/\\:*?"<>|])"), "-");
}

void FileActions::offerRecovery() {
    for (Recovery::Backup& orphan : Recovery::orphans()) {
        try {
            Recovery::Work work = Recovery::read(orphan);
            const Reply answer = askToRecover(window_, work.name, work.time);
            if (answer == Reply::Discard)
                QFile::remove(orphan.file);
            if (answer == Reply::Keep && maybeSave()) {
                recovery_.adopt(std::move(orphan), std::move(work));
                emit opened();
                break;
            }
        } catch (const BadInput& error) {
            QFile::rename(orphan.file, orphan.file + ".damaged");
            emit failed(QString("Unsaved work could not be recovered. ") + error.what()
                        + " The file is kept, with “.damaged” added to its name.");
        }
    }
    recover_->setVisible(!Recovery::orphans().empty());
}

void FileActions::announce(const std::vector<std::string>& sentences) {
    QStringList list;
    for (const std::string& sentence : sentences)
        list << qs(sentence);
    if (!list.isEmpty())
        emit remarks(list);
}

bool FileActions::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    const QString path = drop->mimeData()->urls().value(0).toLocalFile();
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
