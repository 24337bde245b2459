// Cells for CSV files that are safe to open in a spreadsheet.
#pragma once

#include <string>
#include <string_view>

namespace covsteiner {

/// Users' text as one cell, quoted where needed. Text that a spreadsheet would run as a formula gets an
/// apostrophe in front, which our reader removes. Plain numbers stay as they are.
std::string csvCell(std::string_view text);

} // namespace covsteiner
