#include "ui/document/document.h"

#include "engine/io/files.h"
#include "ui/base/text.h"
#include "ui/document/delta.h"

#include <QFileInfo>

namespace covsteiner::ui {

/// Swaps the document's instance; the document announces that once the stack has settled.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& description, QString series, Instance after)
        : QUndoCommand(plainCaption(description.simplified())), document_(document),
          series_(std::move(series)), delta_(document.instance(), after), result_(std::move(after)) {}

    void undo() override {
        document_.instance_ = std::make_shared<Instance>(delta_.reverted(document_.instance()));
    }

    void redo() override {
        document_.instance_ =
            std::make_shared<Instance>(result_ ? std::move(*result_) : delta_.applied(document_.instance()));
        result_.reset();
    }

    int id() const override { return series_.isEmpty() ? -1 : 0; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Step*>(command);
        if (next->series_ != series_)
            return false;
        const Instance start = delta_.reverted(next->delta_.reverted(document_.instance()));
        delta_ = Delta(start, document_.instance());
        setObsolete(start == document_.instance());
        return true;
    }

private:
    Document& document_;
    QString series_;
    Delta delta_;
    std::optional<Instance> result_; ///< Spares the first redo its work.
};

Document::Document(QObject* parent) : QObject(parent), instance_(std::make_shared<Instance>()) {
    connect(&undoStack_, &QUndoStack::indexChanged, this, &Document::changed);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::statusChanged);
}

Document::~Document() {
    undoStack_.disconnect(this);
}

void Document::reset(Instance instance, const QString& name, const QString& path) {
    replace(std::move(instance), name, path, false);
}

void Document::recover(Instance instance, const QString& name, const QString& path) {
    replace(std::move(instance), name, path, true);
}

void Document::replace(Instance instance, const QString& name, const QString& path, bool modified) {
    {
        const QSignalBlocker quiet(this);
        undoStack_.clear();
        if (modified)
            undoStack_.resetClean();
    }
    instance_ = std::make_shared<Instance>(std::move(instance));
    name_ = name;
    path_ = path;
    emit replaced();
    emit changed();
    emit statusChanged();
}

void Document::edit(const QString& description, const std::function<void(Instance&)>& change,
                    const QString& series) {
    Instance after = *instance_;
    change(after);
    if (after != *instance_)
        undoStack_.push(new Step(*this, description, series, std::move(after)));
}

void Document::save(const QString& path) {
    writeInstance(*instance_, path.toStdString());
    path_ = path;
    name_.clear();
    undoStack_.setClean();
    emit statusChanged();
}

QString Document::name() const {
    if (!name_.isEmpty())
        return name_;
    return path_.isEmpty() ? "Untitled" : QFileInfo(path_).fileName();
}

bool Document::isModified() const {
    return !undoStack_.isClean();
}

} // namespace covsteiner::ui
