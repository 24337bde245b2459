// A subcommand is one file that describes itself in a Command and registers it:
//
//     const bool convertRegistered = registerCommand({.name = "convert", ..., .run = runConvert});
//
// The description yields the parsing, the usage errors and the help. `run` prints its results, and
// throws to fail: BadInput gives exit status 2, Infeasible 3, and anything else 1.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace covsteiner::app {

class Arguments;

struct Option {
    std::string name;  ///< Without the dashes.
    std::string value; ///< Its value's name in the help, such as "SECONDS"; empty for a flag.
    std::string help;
    char letter = 0; ///< A short form, such as 'o'.
    bool required = false;
};

struct OptionGroup {
    std::string title;
    std::vector<Option> options;
};

struct Command {
    std::string name;
    std::vector<std::string> operands; ///< Such as "IN" and "OUT". All are required.
    std::string summary;               ///< One line, in lower case, for the list of commands.
    std::string description;           ///< Its lines are wrapped, unless they start with a blank.
    std::vector<OptionGroup> optionGroups;
    std::vector<std::string> examples; ///< Each without "covsteiner NAME".
    bool paints = false;               ///< It needs fonts or widgets, so gets an offscreen QApplication.
    std::function<void(const Arguments&)> run;
};

bool registerCommand(Command command);

/// Sorted by name.
const std::vector<Command>& commands();

const Command* findCommand(const std::string& name);

} // namespace covsteiner::app
