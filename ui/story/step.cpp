#include "ui/story/step.h"

#include <array>

namespace covsteiner::ui {

std::string_view stepKey(StepKind kind) {
    static constexpr std::array keys{"instance", "root",     "embedding", "working-tree", "residual", "lp",
                                     "classes",  "case",     "scaling",   "threshold",    "coins",    "piece",
                                     "update",   "map-back", "result",    "polish"};
    static_assert(keys.size() == static_cast<int>(StepKind::Polish) + 1);
    return keys[static_cast<int>(kind)];
}

} // namespace covsteiner::ui
