#include "app/console.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <system_error>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace covsteiner::app {
namespace {

bool errorsGoToTerminal() {
#ifdef _WIN32
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

} // namespace

void print(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        throw std::system_error(errno, std::generic_category(), "Cannot write the output");
}

void tell(const std::string& message) {
    std::fputs((printable(message) + '\n').c_str(), stderr);
}

void tellRemarks(const std::string& path, const std::vector<std::string>& remarks) {
    for (const std::string& remark : remarks)
        tell(path + ": note: " + remark);
}

std::string printable(std::string_view text) {
    std::string line(text);
    std::replace_if(
        line.begin(), line.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return line;
}

ProgressLine::~ProgressLine() {
    if (width_ > 0)
        std::fprintf(stderr, "\r%*s\r", static_cast<int>(width_), "");
}

Control ProgressLine::control() {
    if (!errorsGoToTerminal())
        return {};
    return {.onProgress = [this](const Progress& progress) { show(progress); }};
}

void ProgressLine::show(const Progress& progress) {
    const std::lock_guard lock(mutex_);
    if (Clock::now() < due_)
        return;
    due_ = Clock::now() + std::chrono::milliseconds(100);
    std::string line = printable(progress.activity);
    if (progress.total > 0)
        line += " (" + std::to_string(progress.done) + " of " + std::to_string(progress.total) + ")";
    width_ = std::max(width_, line.size());
    std::fprintf(stderr, "\r%-*s", static_cast<int>(width_), line.c_str());
}

} // namespace covsteiner::app
