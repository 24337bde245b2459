// Results go to standard output; messages and progress go to standard error.
#pragma once

#include "engine/model/control.h"

#include <condition_variable>
#include <mutex>
#include <string_view>
#include <thread>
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
    /// The painter's loop. It has a thread of its own, so the line also appears while the work is silent.
    void paint();

    std::mutex mutex_;
    std::condition_variable wake_;
    Progress latest_{"Working"};
    bool finished_ = false;
    std::thread painter_;
};

} // namespace covsteiner::app
