#include "app/window.h"

#include "engine/lp/program.h"
#include "ui/base/appearance.h"
#include "ui/base/paths.h"
#include "ui/window/fonts.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDir>
#include <QIcon>
#include <QLibraryInfo>
#include <QMessageBox>
#include <QTimer>

#include <algorithm>
#include <iostream>
#include <span>

namespace covsteiner::app {
namespace {

/// Why Qt would abort, if that can be foreseen. Whoever names a platform is taken at their word.
std::optional<std::string> displayTrouble([[maybe_unused]] std::span<char*> arguments) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    const auto isOption = [](std::string_view word) {
        return word == "-platform" || word == "--platform" || word == "-display" || word == "--display";
    };
    if (std::ranges::any_of(arguments, isOption) || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")
        || !qEnvironmentVariableIsEmpty("DISPLAY"))
        return std::nullopt;
    if (qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        return "There is no display to open the window on.";
    const QDir plugins(QLibraryInfo::path(QLibraryInfo::PluginsPath) + "/platforms");
    if (qEnvironmentVariableIsEmpty("QT_PLUGIN_PATH") && plugins.entryList({"*wayland*"}).empty())
        return "The only display is Wayland's, and Qt's plugin for it is missing. Debian calls it "
               "qt6-wayland.";
#endif
    return std::nullopt;
}

} // namespace

std::optional<std::string> libraryTrouble() {
    if (lp::isThreadSafe())
        return std::nullopt;
    return "This system's GLPK is not safe on several threads. Install one that was built with "
           "thread-local storage, as it is unless configured with --disable-reentrant.";
}

int openWindow(int argc, char** argv, const std::optional<std::string>& file) {
    if (const std::optional<std::string> trouble = displayTrouble({argv, argv + argc})) {
        std::cerr << "covsteiner: " << *trouble << " The subcommands need no display: see --help.\n";
        return 1;
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("covsteiner");
    QApplication::setApplicationName("covsteiner");
    QApplication::setApplicationVersion(COVSTEINER_VERSION);
    QApplication::setDesktopFileName("covsteiner");
    QApplication::setWindowIcon(QIcon(":/desktop/covsteiner.png"));
    ui::addBuiltInFonts();
    ui::Appearance::instance().restore();
    if (const std::optional<std::string> trouble = libraryTrouble()) {
        QMessageBox::critical(nullptr, "covsteiner cannot start", QString::fromStdString(*trouble));
        throw std::runtime_error(*trouble);
    }

    ui::MainWindow window;
    window.show();
    if (file)
        window.open(ui::pathFromBytes(*file));
    QTimer::singleShot(0, &window, &ui::MainWindow::offerRecovery);
    return QApplication::exec();
}

} // namespace covsteiner::app
