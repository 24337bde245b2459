#include "engine/model/detail/float_text.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>

namespace covsteiner::detail {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

/// Far past the range of a double, however many digits stand before it.
constexpr long long largestExponent = 1'000'000'000'000;

bool skipOneOf(std::string_view& text, std::string_view characters) {
    const bool found = !text.empty() && characters.find(text.front()) != characters.npos;
    text.remove_prefix(found ? 1 : 0);
    return found;
}

std::string_view takeAllOf(std::string_view& text, std::string_view characters) {
    const std::string_view run = text.substr(0, text.find_first_not_of(characters));
    text.remove_prefix(run.size());
    return run;
}

std::optional<long long> takeExponent(std::string_view& text) {
    const bool negative = text.starts_with('-');
    skipOneOf(text, "+-");
    const std::string_view digits = takeAllOf(text, decimalDigits);
    long long size = 0;
    for (const char digit : digits)
        size = std::min(10 * size + (digit - '0'), largestExponent);
    return digits.empty() ? std::nullopt : std::optional(negative ? -size : size);
}

} // namespace

// The point is all that a locale changes, so it goes into the exponent: 1.25e3 is read as 125e1.
std::optional<double> parseFloat(std::string_view text, Radix radix) {
    const bool isHex = radix == Radix::Hexadecimal;
    const std::string_view alphabet = isHex ? "0123456789abcdefABCDEF" : decimalDigits;
    const bool negative = skipOneOf(text, "-");
    std::string digits(takeAllOf(text, alphabet));
    const std::string_view fraction = skipOneOf(text, ".") ? takeAllOf(text, alphabet) : "";
    digits += fraction;
    const std::optional<long long> exponent = skipOneOf(text, isHex ? "pP" : "eE") ? takeExponent(text) : 0;
    if (digits.empty() || !exponent || !text.empty())
        return std::nullopt;

    const std::string power = std::to_string(*exponent - (isHex ? 4 : 1) * std::ssize(fraction));
    const std::string pointless = isHex ? "0x" + digits + "p" + power : digits + "e" + power;
    const double size = std::strtod(pointless.c_str(), nullptr);
    if (!std::isfinite(size) || (size == 0 && digits.find_first_not_of('0') != digits.npos))
        return std::nullopt;
    return negative ? -size : size;
}

} // namespace covsteiner::detail
