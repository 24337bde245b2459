#include "ui/document/file_reader.h"

#include "ui/base/text.h"

#include <QFileInfo>
#include <QLabel>
#include <QProgressDialog>

namespace covsteiner::ui {
namespace {

constexpr qint64 mostBytesReadAtOnce = 1 << 20;

} // namespace

FileReader::FileReader(QWidget* window) : window_(window) {
    connect(&worker_, &Worker::failed, this, &FileReader::failed);
    connect(&worker_, &Worker::busyChanged, this, &FileReader::hideProgress);
}

void FileReader::read(const QString& path, const ReadOptions& options,
                      const std::function<void(Loaded)>& done) {
    cancel();
    const auto work = [file = path.toStdString(), options](const Control& control) {
        return readInstance(file, options, control);
    };
    if (QFileInfo(path).size() + QFileInfo(qs(options.nodeTablePath)).size() > mostBytesReadAtOnce) {
        worker_.start(work, done);
        showProgress(path);
        return;
    }
    Loaded loaded;
    try {
        loaded = work({});
    } catch (const std::exception& error) {
        emit failed(QString::fromUtf8(error.what()));
        return;
    }
    done(std::move(loaded));
}

void FileReader::showProgress(const QString& path) {
    progress_ = new QProgressDialog(window_);
    progress_->setWindowTitle("Reading");
    progress_->setLabel(plainLabel("Reading " + QFileInfo(path).fileName() + "…"));
    progress_->setRange(0, 0);
    progress_->setWindowModality(Qt::WindowModal);
    QTimer::singleShot(400, progress_, &QWidget::show);
    connect(progress_, &QProgressDialog::canceled, this, &FileReader::cancel);
}

void FileReader::hideProgress() {
    if (!progress_)
        return;
    progress_->hide();
    progress_->deleteLater();
    progress_ = nullptr;
}

} // namespace covsteiner::ui
