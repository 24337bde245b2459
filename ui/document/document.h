// The instance being edited, with its file and its undo history. Every change goes through edit().
#pragma once

#include "engine/model/instance.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace covsteiner::ui {

class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const Instance& instance() const { return *instance_; }

    /// The instance as it is now. It never changes, so other threads may read it.
    std::shared_ptr<const Instance> snapshot() const { return instance_; }

    /// Starts afresh, unmodified and with no history. Without a path, saving asks for one.
    void reset(Instance instance, const QString& name = {}, const QString& path = {});

    /// As reset(), for work that was never saved.
    void recover(Instance instance, const QString& name, const QString& path);

    /// One undoable step. A change that changes nothing leaves no step. Edits in a row that name the same
    /// `series`, such as the keystrokes in one field, make a single step.
    void edit(const QString& description, const std::function<void(Instance&)>& change,
              const QString& series = {});

    /// Writes the file, which then is the document's own. Throws as writeInstance does, and then nothing
    /// has changed.
    void save(const QString& path);

    QUndoStack& undoStack() { return undoStack_; }

    /// For the title bar.
    QString name() const;
    QString path() const { return path_; }
    bool isModified() const;

signals:
    /// After reset(), and before changed(): this is another instance altogether.
    void replaced();

    /// After any edit, undo, redo or reset.
    void changed();

    /// The name, the path or the modified mark changed.
    void statusChanged();

private:
    class Step;

    void replace(Instance instance, const QString& name, const QString& path, bool modified);

    std::shared_ptr<const Instance> instance_;
    QUndoStack undoStack_;
    QString name_;
    QString path_;
};

} // namespace covsteiner::ui
