#include "app/dispatch.h"

#include "app/arguments.h"
#include "app/console.h"
#include "app/help.h"
#include "app/system.h"
#include "app/window.h"
#include "ui/base/paths.h"
#include "ui/window/fonts.h"

#include <QApplication>

#include <algorithm>
#include <clocale>

namespace covsteiner::app {
namespace {

using Words = std::vector<std::string>;

enum ExitStatus { Done = 0, Failed = 1, BadUsageOrFile = 2, NoSolution = 3 };

[[noreturn]] void refuseCommand(const std::string& word) {
    Words names;
    for (const Command& command : commands())
        names.push_back(command.name);
    throw UsageError("\"" + word + "\" is neither a command nor a file." + suggestion(word, names));
}

/// Qt warns when there is no desktop session, which a command does not need.
void tellQtMessage(QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message) {
    if (!message.contains("XDG_RUNTIME_DIR"))
        tell(message.toStdString());
}

void runCommand(const Command& command, const Words& words, char* programName) {
    const Arguments arguments(command, words);
    if (arguments.has("help")) {
        print(commandHelp(command));
        return;
    }
    if (const std::optional<std::string> trouble = libraryTrouble())
        throw std::runtime_error(*trouble);
    int argc = 1;
    char* argv[] = {programName, nullptr};
    std::optional<QApplication> application;
    if (command.paints) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QPA_PLATFORMTHEME", ""); // A desktop's theme may itself want the display.
        qInstallMessageHandler(tellQtMessage);
        application.emplace(argc, argv);
        ui::addBuiltInFonts();
        std::setlocale(LC_NUMERIC, "C");
    }
    command.run(arguments);
}

/// QApplication reads these, each with a value.
bool isQtOption(const std::string& word) {
    const Words options{"-platform", "-platformtheme", "-style",  "-stylesheet",
                        "-display",  "-geometry",      "-session"};
    return std::find(options.begin(), options.end(), word.substr(word.starts_with("--") ? 1 : 0))
           != options.end();
}

bool isFile(const std::string& word) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(ui::diskPath(ui::pathFromBytes(word)), ignored);
}

std::optional<std::string> fileForWindow(const Words& words) {
    std::optional<std::string> file;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string& word = words[i];
        if (isQtOption(word))
            ++i;
        else if (word.starts_with('-'))
            throw UsageError("The window has no option " + word + ", and a command's options follow its name."
                             + suggestion(word, {"--help", "--version"}));
        else if (file)
            throw UsageError("The window opens one file, so \"" + word + "\" is one too many.");
        else if (word.find_first_of("./\\") == word.npos && !isFile(word))
            refuseCommand(word);
        else
            file = word;
    }
    return file;
}

std::string helpOn(const Words& topics) {
    if (topics.empty() || topics[0].starts_with('-'))
        return programHelp();
    const Command* command = findCommand(topics[0]);
    if (command == nullptr)
        refuseCommand(topics[0]);
    return commandHelp(*command);
}

int failure(ExitStatus status, const std::string& message) {
    tell("covsteiner: " + message);
    return status;
}

} // namespace

int dispatch(int argc, char** argv) {
    useUtf8Console();
    const Words words = commandLine(argc, argv);
    const std::string first = words.empty() ? "" : words[0];
    const Words rest(words.begin() + (words.empty() ? 0 : 1), words.end());
    const Command* command = findCommand(first);
    try {
        if (command != nullptr)
            runCommand(*command, rest, argv[0]);
        else if (first == "--help" || first == "-h" || first == "help")
            print(helpOn(rest));
        else if (first == "--version")
            print("covsteiner " COVSTEINER_VERSION "\n");
        else
            return openWindow(argc, argv, fileForWindow(words));
        return Done;
    } catch (const UsageError& error) {
        return failure(BadUsageOrFile, error.what()
                                           + (" See covsteiner " + (command != nullptr ? first + " " : ""))
                                           + "--help.");
    } catch (const BadInput& error) {
        return failure(BadUsageOrFile, error.what());
    } catch (const Infeasible& error) {
        return failure(NoSolution, error.what());
    } catch (const std::bad_alloc&) {
        return failure(Failed, "There is not enough memory.");
    } catch (const std::exception& error) {
        return failure(Failed, error.what());
    }
}

} // namespace covsteiner::app
