// GraphML, with yEd's labels and geometry.
#pragma once

#include "engine/io/detail/draft.h"
#include "engine/io/files.h"

namespace covsteiner::io {

Draft readGraphMl(Source& source);
Written writeGraphMl(const Instance& instance);

} // namespace covsteiner::io
