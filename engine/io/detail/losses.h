// What the writers of other programs' formats share: saying what is left out, and tidying names.
#pragma once

#include "engine/io/files.h"

namespace covsteiner::io {

/// The parts of an instance that some format cannot hold.
enum class Part {
    Title,
    Notes,
    Root,
    Groups,
    GroupNames,
    Colors,
    Labels,
    Positions,
    LoneVertices,
    Settings,
    Lesson,
    UnknownKeys,
    UnknownKeysInGraph
};

/// Adds one remark that lists those of the parts that the instance has, if it has any.
void remarkOnLosses(Written& written, const Instance& instance, std::string_view format,
                    std::initializer_list<Part> parts);

/// The instance with ids and labels that are plain lines, the ids distinct and not empty. Remarks on changes.
Instance withPlainNames(Instance instance, Written& written);

} // namespace covsteiner::io
