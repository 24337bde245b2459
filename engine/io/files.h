// Reading and writing instances. The format follows from the file's extension. Paths are UTF-8.
#pragma once

#include "engine/model/control.h"
#include "engine/model/instance.h"

#include <string_view>

namespace covsteiner {

enum class Format { Csteiner, Stp, GraphMl, Dot, Csv, Tsv };

std::optional<Format> formatOf(const std::string& path);

/// Choices for the formats that do not say themselves what the costs and groups are.
struct ReadOptions {
    std::string costAttribute;  ///< Empty: find it.
    std::string groupAttribute; ///< A vertex attribute; each of its values becomes a group.
    std::string nodeTablePath;  ///< A CSV file with a row for each vertex.
};

struct Loaded {
    Instance instance;
    std::vector<std::string> remarks;          ///< What was merged, dropped or assumed; a sentence each.
    std::string costAttribute;                 ///< The one that was used, if any.
    std::vector<std::string> edgeAttributes;   ///< Those that could serve as the cost.
    std::vector<std::string> vertexAttributes; ///< Those that could make groups.
};

/// Both throw BadInput, which names the file, the place and the cause.
Loaded readInstance(const std::string& path, const ReadOptions& options = {}, const Control& control = {});
Loaded parseInstance(std::string_view bytes, Format format, const std::string& sourceName,
                     const ReadOptions& options = {}, const Control& control = {});

struct Written {
    std::string bytes;
    std::vector<std::string> remarks; ///< What the format cannot hold.
};

Written formatInstance(const Instance& instance, Format format);

/// Returns the remarks. Throws BadInput for an unknown extension, and otherwise as writeFile does.
std::vector<std::string> writeInstance(const Instance& instance, const std::string& path);

/// Replaces the file whole, or throws std::runtime_error and leaves the old one as it was.
void writeFile(const std::string& path, std::string_view bytes);

} // namespace covsteiner
