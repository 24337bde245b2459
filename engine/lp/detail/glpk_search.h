// GLPK's branch and cut, with the model's callbacks.
#pragma once

#include "engine/lp/program.h"

namespace covsteiner::lp {

/// The problem's relaxation must be solved.
SearchResult searchWithGlpk(glp_prob* problem, const Search& search, const Control& control);

} // namespace covsteiner::lp
