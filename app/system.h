// What differs between systems at the edge of the program: Windows has its own command line and console.
#pragma once

#include <string>
#include <vector>

namespace covsteiner::app {

/// The words after the program's name. On Unix they are any bytes, as a file's name is; on Windows, UTF-8.
std::vector<std::string> commandLine(int argc, char** argv);

bool errorsGoToTerminal();

/// While it lives, a console shows what is printed as UTF-8, and line ends stay as they are.
class Utf8Console {
public:
    Utf8Console();
    Utf8Console(const Utf8Console&) = delete;
    Utf8Console& operator=(const Utf8Console&) = delete;
    ~Utf8Console();

private:
    [[maybe_unused]] unsigned formerCodePage_ = 0;
};

} // namespace covsteiner::app
