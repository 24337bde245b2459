#include "engine/model/numbers.h"

#include "engine/model/detail/float_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace covsteiner {
namespace {

template <typename... Format>
std::string toText(double value, Format... format) {
    std::array<char, 64> buffer{};
    const double withoutNegativeZero = value + 0.0;
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), withoutNegativeZero, format...).ptr};
}

constexpr double largestWrittenInFull = 1e15;

} // namespace

bool sameCost(double a, double b) {
    return std::abs(a - b) <= tolerance * std::max(std::abs(a), std::abs(b));
}

bool costAtMost(double cost, double bound) {
    return cost <= bound || sameCost(cost, bound);
}

std::string exactText(double value) {
    const bool whole = value == std::round(value) && std::abs(value) < largestWrittenInFull;
    return whole ? toText(value, std::chars_format::fixed) : toText(value);
}

std::string shortText(double value, int digits) {
    const double size = std::abs(value);
    if (size >= std::pow(10, digits - 1) && size < largestWrittenInFull)
        return toText(value, std::chars_format::fixed, 0);
    return toText(value, std::chars_format::general, digits);
}

std::string fractionText(double value) {
    if (value == 0 || (std::abs(value) > 1e-3 && std::abs(value) < 1e4)) {
        for (int denominator = 1; denominator < 100; ++denominator) {
            const double numerator = std::round(value * denominator);
            if (std::abs(value - numerator / denominator) <= 1e-9)
                return exactText(numerator) + (denominator > 1 ? "/" + std::to_string(denominator) : "");
        }
    }
    return shortText(value, 3);
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
#ifdef __cpp_lib_to_chars
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
#else
    return detail::parseFloat(text, detail::Radix::Decimal);
#endif
}

std::string counted(long long count, std::string_view noun, std::string_view plural) {
    std::string text = std::to_string(count) + ' ';
    if (count == 1)
        return text.append(noun);
    return plural.empty() ? text.append(noun).append("s") : text.append(plural);
}

} // namespace covsteiner
