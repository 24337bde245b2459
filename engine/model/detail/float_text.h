// Reads a double with std::strtod, for what std::from_chars cannot do everywhere: libc++ before version 20
// has it only for integers.
#pragma once

#include <optional>
#include <string_view>

namespace covsteiner::detail {

enum class Radix { Decimal, Hexadecimal };

/// The whole text as a finite number, such as -1.5e3, or 1.4p+1 without its 0x. The locale has no say.
std::optional<double> parseFloat(std::string_view text, Radix radix);

} // namespace covsteiner::detail
