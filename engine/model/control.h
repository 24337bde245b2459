// The caller's hold on long work: it hears of progress and can cancel. Both callbacks are optional,
// and may be called from any thread that shares in the work.
#pragma once

#include "engine/model/errors.h"

#include <functional>
#include <string>

namespace covsteiner {

struct Progress {
    std::string activity; ///< Such as "Iteration 2: solving the LP".
    int done = 0;
    int total = 0; ///< 0 when it is not known.
};

struct Control {
    std::function<bool()> cancelled;
    std::function<void(const Progress&)> onProgress;

    /// Throws Cancelled if asked to. Long loops come by here every few milliseconds.
    void checkpoint() const {
        if (cancelled && cancelled())
            throw Cancelled();
    }

    void report(const Progress& progress) const {
        checkpoint();
        if (onProgress)
            onProgress(progress);
    }

    /// For a subtask: it can be cancelled, and keeps its progress to itself.
    Control silent() const { return {cancelled, {}}; }
};

} // namespace covsteiner
