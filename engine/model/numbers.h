// Comparing, reading and writing numbers. Nothing here depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace covsteiner {

/// LP values land exactly on the algorithm's thresholds, so every comparison allows this much.
inline constexpr double tolerance = 1e-6;

/// For flows, shares and probabilities, whose scale is 1.
constexpr bool atLeast(double value, double threshold) {
    return value >= threshold - tolerance;
}

/// For costs, whose scale is the user's: the tolerance is relative.
bool sameCost(double a, double b);
bool costAtMost(double cost, double bound);

/// For files: the shortest text that reads back as the same double.
std::string exactText(double value);

/// For people: whole numbers in full, others to about `digits` significant digits.
std::string shortText(double value, int digits = 4);

/// For people: "2/9" where the value is a fraction with a denominator below 100, else shortText.
std::string fractionText(double value);

/// The finite number that the whole of `text` spells, with a decimal point and an optional sign.
std::optional<double> parseNumber(std::string_view text);

/// "1 member", "2 members". Give the plural where it is not the noun and an s.
std::string counted(long long count, std::string_view noun, std::string_view plural = {});

} // namespace covsteiner
