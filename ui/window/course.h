// The built-in lessons, in course order. Each is an ordinary instance file.
#pragma once

#include "engine/model/instance.h"

namespace covsteiner::ui {

const std::vector<Instance>& course();

} // namespace covsteiner::ui
