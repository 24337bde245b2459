#include "app/system.h"

#include <cstdio>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <cstdlib>
#include <unistd.h>
#endif

namespace covsteiner::app {

#ifdef _WIN32

// `argv` is in the user's code page, which has a question mark for most letters of the world.
std::vector<std::string> commandLine(int /*argc*/, char** /*argv*/) {
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words;
    for (int i = 1; i < count; ++i) {
        const int size = WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, nullptr, 0, nullptr, nullptr);
        std::string& word = words.emplace_back(size, '\0');
        WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, word.data(), size, nullptr, nullptr);
        word.pop_back();
    }
    LocalFree(wide);
    return words;
}

bool errorsGoToTerminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

void useUtf8Console() {
    static const UINT formerCodePage = GetConsoleOutputCP();
    std::atexit([] { SetConsoleOutputCP(formerCodePage); });
    SetConsoleOutputCP(CP_UTF8);
    if (_fileno(stdout) >= 0)
        _setmode(_fileno(stdout), _O_BINARY);
}

#else

std::vector<std::string> commandLine(int argc, char** argv) {
    return {argv + (argc > 0 ? 1 : 0), argv + argc};
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

void useUtf8Console() {}

#endif

} // namespace covsteiner::app
