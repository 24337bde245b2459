#include "ui/base/progress_strip.h"

#include "ui/base/text.h"
#include "ui/base/worker.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace covsteiner::ui {

ProgressStrip::ProgressStrip(Worker& worker, QWidget* parent) : QWidget(parent) {
    QLabel* activity = plainLabel();
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setAccessibleName("Progress");
    auto* cancel = new QPushButton("Cancel");
    cancel->setObjectName("cancel");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 8, 4);
    row->addWidget(activity, 1);
    row->addWidget(bar, 1);
    row->addWidget(cancel);
    hide();

    auto* patience = new QTimer(this);
    patience->setSingleShot(true);
    connect(patience, &QTimer::timeout, this, [this, &worker] { setVisible(worker.busy()); });
    connect(&worker, &Worker::busyChanged, this, [=, this](bool busy) {
        activity->setText("Working…");
        bar->setRange(0, 0);
        hide();
        if (busy)
            patience->start(250);
    });
    connect(&worker, &Worker::progressed, this, [=](const QString& text, int done, int total) {
        activity->setText(text);
        bar->setRange(0, total);
        bar->setValue(done);
    });
    connect(cancel, &QPushButton::clicked, this, [this, &worker] {
        worker.cancel();
        emit cancelled();
    });
}

} // namespace covsteiner::ui
