#include "app/window.h"

#include <QApplication>
#include <QMainWindow>

namespace covsteiner::app {

int openWindow(int argc, char** argv, const std::optional<std::string>& file) {
    const QApplication application(argc, argv);
    QMainWindow window;
    window.setWindowFilePath(QString::fromStdString(file.value_or("")));
    window.show();
    return QApplication::exec();
}

} // namespace covsteiner::app
