// What the tests of the rounding share.
#pragma once

#include "engine/io/files.h"
#include "engine/rounding/run.h"
#include "tests/support/catalogue.h"
#include "tests/support/suite.h"

namespace covsteiner::test {

inline Instance lessonNamed(const QString& name) {
    return readInstance(sourcePath("resources/lessons/" + name + ".csteiner").toStdString()).instance;
}

inline Trace runAsSaved(const Instance& instance, std::uint64_t seed = 1) {
    return runRounding(instance, {.seed = seed, .lambda = instance.settings.lambda});
}

} // namespace covsteiner::test
