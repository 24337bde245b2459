// Results go to standard output; messages and progress go to standard error.
#pragma once

#include "engine/model/control.h"

#include <chrono>
#include <mutex>
#include <string_view>
#include <vector>

namespace covsteiner::app {

/// Throws if the output cannot be written, so that a full disk is not taken for success.
void print(std::string_view text);

/// One line on standard error.
void tell(const std::string& message);

/// Each as "PATH: note: REMARK".
void tellRemarks(const std::string& path, const std::vector<std::string>& remarks);

/// Users' text on one line, without characters that a terminal would obey.
std::string printable(std::string_view text);

/// Shows the progress of slow work on one line, if standard error is a terminal. Destroying it erases
/// the line, so let it end before printing: `solve(instance, options, ProgressLine().control())`.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    Control control();

private:
    using Clock = std::chrono::steady_clock;

    void show(const Progress& progress);

    std::mutex mutex_;
    Clock::time_point due_ = Clock::now() + std::chrono::milliseconds(300);
    std::size_t width_ = 0;
};

} // namespace covsteiner::app
