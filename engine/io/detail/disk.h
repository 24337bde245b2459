// Whole files from the disk. Its counterpart, writeFile, is public in files.h. A path is the bytes of
// the name, which on Windows are UTF-8.
#pragma once

#include <string>

namespace covsteiner::io {

/// Fails when a file of this size is too large to read.
void checkFileSize(std::size_t bytes, const std::string& name);

/// Throws BadInput, also when the file is past the limit.
std::string readFile(const std::string& path);

} // namespace covsteiner::io
