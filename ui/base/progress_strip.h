// A worker's activity, progress bar and Cancel button in a row. It shows only once a job has taken a
// while, so that quick jobs cause no flicker.
#pragma once

#include <QWidget>

namespace covsteiner::ui {

class Worker;

class ProgressStrip : public QWidget {
    Q_OBJECT

public:
    explicit ProgressStrip(Worker& worker, QWidget* parent = nullptr);

signals:
    /// The user cancelled the worker's job.
    void cancelled();
};

} // namespace covsteiner::ui
