#include "engine/io/detail/text/decimals.h"

#include "engine/io/detail/text/text.h"
#include "engine/model/detail/float_text.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::io {
namespace {

constexpr std::string_view minusSign = "−";

/// Removes a separator of thousands, if the text starts with one.
bool takeSeparator(std::string_view& text, char decimalMark) {
    for (const std::string_view separator :
         {decimalMark == '.' ? "," : ".", " ", "'", "’", "\xC2\xA0", "\xE2\x80\xAF"}) {
        if (text.starts_with(separator)) {
            text.remove_prefix(separator.size());
            return true;
        }
    }
    return false;
}

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits =
        text.substr(0, std::find_if_not(text.begin(), text.end(), isDigit) - text.begin());
    text.remove_prefix(digits.size());
    return digits;
}

/// As C's %a prints it: 0x1.4p+1.
std::optional<double> parseHexFloat(std::string_view text) {
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    if (!sameWord(text.substr(0, 2), "0x") || !hasAnyOf(text, "pP"))
        return std::nullopt;
    const std::optional<double> size = detail::parseFloat(text.substr(2), detail::Radix::Hexadecimal);
    return size && negative ? -*size : size;
}

std::optional<double> parseWithMark(std::string_view text, char decimalMark) {
    if (const std::optional<double> hex = parseHexFloat(text))
        return hex;
    std::string plain = text.starts_with('-') || text.starts_with(minusSign) ? "-" : "";
    text.remove_prefix(text.starts_with(minusSign) ? minusSign.size()
                       : text.starts_with('+')     ? 1
                                                   : plain.size());
    const std::string_view leading = takeDigits(text);
    if (leading.empty() && !text.starts_with(decimalMark))
        return std::nullopt;
    plain += leading;
    while (takeSeparator(text, decimalMark)) {
        const std::string_view thousands = takeDigits(text);
        if (thousands.size() != 3 || leading.size() > 3 || leading.starts_with('0'))
            return std::nullopt;
        plain += thousands;
    }
    if (text.starts_with(decimalMark))
        return parseNumber(plain.append(".").append(text.substr(1)));
    return parseNumber(plain.append(text));
}

/// A value under each decimal mark.
struct UnderEachMark {
    explicit UnderEachMark(std::string_view text)
        : point(parseWithMark(text, '.')), comma(parseWithMark(text, ',')) {}

    std::optional<double> point;
    std::optional<double> comma;
};

} // namespace

bool looksNumeric(std::string_view text) {
    return parseWithMark(text, '.') || parseWithMark(text, ',');
}

Quantity splitUnit(std::string_view text) {
    for (const std::string_view currency : {"$", "€", "£", "¥"})
        if (text.starts_with(currency))
            return {trimmed(text.substr(currency.size())), currency};
    const std::size_t lastDigit = text.find_last_of("0123456789");
    if (lastDigit == text.npos || lastDigit + 1 == text.size())
        return {text, {}};
    const std::string_view rest = text.substr(lastDigit + 1);
    const std::string_view unit = trimmed(rest);
    const bool standsApart = unit.size() < rest.size() && !hasAnyOf(unit, " ()[]?");
    if (standsApart
        || isOneOf(unit, {"km", "m", "cm", "mm", "mi", "ft", "h", "min", "s", "ms", "€", "$", "£"}))
        return {text.substr(0, lastDigit + 1), unit};
    return {text, {}};
}

NumberStyle::NumberStyle(const std::vector<std::string_view>& column, Decimals usual) : usual_(usual) {
    for (const std::string_view text : column) {
        if (text.find(',') == text.npos && (hasPoint_ || text.find('.') == text.npos))
            continue;
        const UnderEachMark value(text);
        hasPoint_ = hasPoint_ || (value.point && !value.comma);
        mayHaveComma_ = mayHaveComma_ || (value.comma && text.find(',') != text.npos);
        hasComma_ = hasComma_ || (value.comma && !value.point);
    }
}

std::optional<double> NumberStyle::parse(std::string_view text) const {
    if (!hasComma_ && (hasPoint_ || usual_ == Decimals::Point))
        if (const std::optional<double> plain = parseNumber(text))
            return plain;
    const auto [point, comma] = UnderEachMark(text);
    if (!point || !comma || point == comma)
        return point ? point : comma;
    if (hasPoint_ != hasComma_)
        return hasPoint_ ? point : comma;
    if (!hasPoint_ && usual_ == Decimals::Comma && text.find(',') != text.npos)
        return comma;
    return std::nullopt;
}

} // namespace covsteiner::io
