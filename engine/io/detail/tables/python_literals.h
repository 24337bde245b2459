// Lists and dicts as Python and NumPy print them, which people paste into files.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace covsteiner::io {

/// If the whole text is one such value, the same as lines: `[(a, b, 4), ...]` and `[[0 4] [4 0]]` give CSV,
/// and `{'a': {'b': 4}, ...}` a line for each key. Lines such as `A (0, 0)` give a table of points.
std::optional<std::string> flattenedLiteral(std::string_view text);

struct DictItem {
    std::string_view key;
    std::string_view value;
};

/// Whether the cell is such as `{'weight': 4}` or `{}`.
bool isDict(std::string_view cell);
std::vector<DictItem> dictItems(std::string_view dict);

} // namespace covsteiner::io
