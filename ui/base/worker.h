// Runs one job at a time off the GUI thread. A job returns a value and must not point into its owner:
// capture copies or shared pointers. Starting a newer job cancels the older, which is not heard of again.
#pragma once

#include "engine/model/control.h"

#include <QObject>
#include <QTimer>

#include <memory>
#include <optional>
#include <type_traits>

namespace covsteiner::ui {

class Worker : public QObject {
    Q_OBJECT

public:
    explicit Worker(QObject* parent = nullptr);
    ~Worker() override;

    /// Calls work(const Control&) on another thread, then done(its value) on this one.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        auto value = std::make_shared<std::optional<std::invoke_result_t<Work, const Control&>>>();
        launch([value, work = std::move(work)](const Control& control) { value->emplace(work(control)); },
               [value, done = std::move(done)] { done(std::move(**value)); });
    }

    void cancel();
    bool busy() const { return job_ != nullptr; }

signals:
    void busyChanged(bool busy);
    void progressed(const QString& activity, int done, int total);

    /// The job threw; `done` is not called.
    void failed(const QString& message);

private:
    struct Job;

    void launch(std::function<void(const Control&)> work, std::function<void()> done);
    void finish(const std::function<void()>& done);
    void relayProgress();

    std::shared_ptr<Job> job_;
    QTimer progressTimer_;
};

} // namespace covsteiner::ui
