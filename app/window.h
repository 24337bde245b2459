// The program without a subcommand: the window.
#pragma once

#include <optional>
#include <string>

namespace covsteiner::app {

/// Why the program cannot run with the libraries that it found, if it cannot.
std::optional<std::string> libraryTrouble();

/// Runs the window, on `file` if there is one, and returns the exit status. The path is UTF-8.
int openWindow(int argc, char** argv, const std::optional<std::string>& file);

} // namespace covsteiner::app
