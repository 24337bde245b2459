#include "app/help.h"

#include <QString>

#include <sstream>

namespace covsteiner::app {
namespace {

constexpr std::size_t helpWidth = 80;
constexpr std::size_t entryIndent = 24;

std::size_t columnsOf(const std::string& text) {
    return QString::fromStdString(text).size();
}

/// Adds the words of `text` to `line`, and to further lines that start with `indent` blanks.
std::string wrapped(std::string line, const std::string& text, std::size_t indent) {
    std::string lines;
    std::istringstream words(text);
    for (std::string word; words >> word; line += word) {
        if (line.size() <= indent) {
            line.resize(indent, ' ');
        } else if (columnsOf(line) + 1 + columnsOf(word) <= helpWidth) {
            line += ' ';
        } else {
            lines += line + '\n';
            line.assign(indent, ' ');
        }
    }
    return lines + line + '\n';
}

std::string paragraphs(const std::string& text) {
    std::string result;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
        result += line.starts_with(' ') ? line + '\n' : wrapped("", line, 0);
    return result;
}

/// Each line of the meaning starts a line of its own.
std::string entry(const std::string& term, const std::string& meaning) {
    const bool isLong = term.size() + 4 > entryIndent;
    std::string text = isLong ? "  " + term + '\n' : "";
    std::string lead = isLong ? "" : "  " + term;
    std::istringstream lines(meaning + '\n');
    for (std::string line; std::getline(lines, line); lead.clear())
        text += wrapped(lead, line, entryIndent);
    return text;
}

std::string shortSpelling(const Option& option) {
    return option.letter != 0 ? std::string{'-', option.letter} : "--" + option.name;
}

std::string synopsis(const Command& command) {
    std::string text = command.name;
    for (const std::string& operand : command.operands)
        text += ' ' + operand;
    for (const OptionGroup& group : command.optionGroups)
        for (const Option& option : group.options)
            if (option.required)
                text += ' ' + shortSpelling(option) + ' ' + option.value;
    return text;
}

} // namespace

std::string programHelp() {
    std::string text = "Usage: covsteiner [FILE]\n"
                       "       covsteiner COMMAND ARGUMENTS\n\n";
    text += paragraphs(
        "Teaches the Gupta–Srinivasan algorithm for the Covering Steiner problem. Without a command "
        "it opens the window, on FILE or on the lessons; the arrow keys step through the run.");
    text += "\nCommands, none of which needs a display:\n";
    for (const Command& command : commands())
        text += entry(synopsis(command), command.summary);
    text += "\nOptions:\n" + entry("-h, --help", "show this help, or after a command, that command's")
            + entry("--version", "show the version");
    return text + '\n'
           + paragraphs("Files: .csteiner, SteinLib .stp, PACE .gr, .graphml, .dot, .csv and .tsv.\n"
                        "Exit status: 0 done, 2 bad usage or a bad file, 3 infeasible, 1 anything else.");
}

std::string commandHelp(const Command& command) {
    std::string text =
        "Usage: covsteiner " + synopsis(command) + " [OPTIONS]\n\n" + paragraphs(command.description);
    for (const OptionGroup& group : command.optionGroups) {
        text += '\n' + group.title + ":\n";
        for (const Option& option : group.options)
            text += entry(shortSpelling(option) + (option.letter != 0 ? ", --" + option.name : "")
                              + (option.value.empty() ? "" : ' ' + option.value),
                          option.help);
    }
    if (!command.examples.empty())
        text += "\nExamples:\n";
    for (const std::string& example : command.examples)
        text += "  covsteiner " + command.name + ' ' + example + '\n';
    return text;
}

} // namespace covsteiner::app
