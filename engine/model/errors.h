// What the engine throws. Each message is a sentence for the user that names the place and the cause.
#pragma once

#include <stdexcept>

namespace covsteiner {

/// A bad file or a bad option: exit status 2.
struct BadInput : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// No tree meets the requirements: exit status 3.
struct Infeasible : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The caller asked, through Control, for the work to stop.
struct Cancelled : std::runtime_error {
    Cancelled() : std::runtime_error("Cancelled.") {}
};

} // namespace covsteiner
