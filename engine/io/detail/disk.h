// Whole files from the disk. Its counterpart, writeFile, is public in files.h.
#pragma once

#include <string>

namespace covsteiner::io {

/// Throws BadInput, also when the file is past the limit.
std::string readFile(const std::string& path);

} // namespace covsteiner::io
