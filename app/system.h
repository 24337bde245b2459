// What differs between systems at the edge of the program: Windows has its own command line and console.
#pragma once

#include <string>
#include <vector>

namespace covsteiner::app {

/// The words after the program's name. On Unix they are any bytes, as a file's name is; on Windows, UTF-8.
std::vector<std::string> commandLine(int argc, char** argv);

bool errorsGoToTerminal();

/// Until the program ends, a console shows what is printed as UTF-8, and line ends stay as they are.
void useUtf8Console();

} // namespace covsteiner::app
