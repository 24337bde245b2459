#include "app/console.h"

#include "app/system.h"

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <system_error>

namespace covsteiner::app {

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
    if (!painter_.joinable())
        return;
    {
        const std::lock_guard lock(mutex_);
        finished_ = true;
    }
    wake_.notify_one();
    painter_.join();
}

Control ProgressLine::control() {
    if (!errorsGoToTerminal())
        return {};
    if (!painter_.joinable())
        painter_ = std::thread(&ProgressLine::paint, this);
    return {.onProgress = [this](const Progress& progress) {
        const std::lock_guard lock(mutex_);
        latest_ = progress;
    }};
}

void ProgressLine::paint() {
    using namespace std::chrono;
    const auto start = steady_clock::now();
    int width = 0;
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, milliseconds(300), [this] { return finished_; })) {
        std::string line = printable(latest_.activity);
        if (latest_.total > 0)
            line += " (" + std::to_string(latest_.done) + " of " + std::to_string(latest_.total) + ")";
        line += ", " + std::to_string(duration_cast<seconds>(steady_clock::now() - start).count()) + " s";
        width = std::max(width, static_cast<int>(line.size()));
        std::fprintf(stderr, "\r%-*s", width, line.c_str());
    }
    if (width > 0)
        std::fprintf(stderr, "\r%*s\r", width, "");
}

} // namespace covsteiner::app
