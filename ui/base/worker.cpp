#include "ui/base/worker.h"

#include "ui/base/text.h"

#include <QThread>

#include <atomic>
#include <mutex>

namespace covsteiner::ui {

/// What the two threads share.
struct Worker::Job {
    std::atomic<bool> cancelled = false;
    std::mutex mutex;
    std::optional<Progress> progress;
    std::optional<QString> failure;

    void run(const std::function<void(const Control&)>& work) {
        const auto note = [this](const Progress& latest) {
            const std::scoped_lock lock(mutex);
            progress = latest;
        };
        std::optional<QString> thrown;
        try {
            work({[this] { return cancelled.load(); }, note});
        } catch (const std::bad_alloc&) {
            thrown = "There is not enough memory for this.";
        } catch (const std::exception& error) {
            thrown = QString::fromUtf8(error.what());
        }
        const std::scoped_lock lock(mutex);
        failure = thrown;
    }

    template <typename T>
    std::optional<T> take(std::optional<T>& slot) {
        const std::scoped_lock lock(mutex);
        return std::exchange(slot, std::nullopt);
    }
};

Worker::Worker(QObject* parent) : QObject(parent) {
    progressTimer_.setInterval(50);
    connect(&progressTimer_, &QTimer::timeout, this, &Worker::relayProgress);
}

Worker::~Worker() {
    if (job_)
        job_->cancelled = true;
    for (QThread* thread : findChildren<QThread*>(Qt::FindDirectChildrenOnly))
        thread->wait();
}

void Worker::launch(std::function<void(const Control&)> work, std::function<void()> done) {
    const bool wasBusy = busy();
    if (job_)
        job_->cancelled = true;
    job_ = std::make_shared<Job>();
    QThread* thread = QThread::create([job = job_, work = std::move(work)] { job->run(work); });
    thread->setParent(this);
    connect(thread, &QThread::finished, this, [this, thread, job = job_, done = std::move(done)] {
        thread->wait();
        thread->deleteLater();
        if (job == job_)
            finish(done);
    });
    thread->start();
    progressTimer_.start();
    if (!wasBusy)
        emit busyChanged(true);
}

void Worker::finish(const std::function<void()>& done) {
    const std::optional<QString> failure = job_->take(job_->failure);
    cancel();
    if (failure)
        emit failed(*failure);
    else
        done();
}

void Worker::cancel() {
    if (!job_)
        return;
    job_->cancelled = true;
    job_.reset();
    progressTimer_.stop();
    emit busyChanged(false);
}

void Worker::relayProgress() {
    if (const std::optional<Progress> progress = job_->take(job_->progress))
        emit progressed(qs(progress->activity), progress->done, progress->total);
}

} // namespace covsteiner::ui
