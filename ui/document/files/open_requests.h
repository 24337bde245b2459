// The Finder and the Dock hand over a file as an event to the application, not on its command line.
#pragma once

#include <QObject>

namespace covsteiner::ui {

class OpenRequests : public QObject {
    Q_OBJECT

public:
    explicit OpenRequests(QObject* parent);

signals:
    /// It waits for any modal dialog to close, since that may be at work on the open document.
    void requested(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void passOn();

    QString waiting_;
};

} // namespace covsteiner::ui
