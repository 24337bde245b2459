// Our own format: JSON that holds everything in an Instance.
#pragma once

#include "engine/io/detail/source.h"
#include "engine/io/files.h"

namespace covsteiner::io {

inline constexpr std::string_view csteinerFormatName = "covering-steiner";
inline constexpr int csteinerVersion = 1;

Instance readCsteiner(Source& source);
Written writeCsteiner(const Instance& instance);

} // namespace covsteiner::io
