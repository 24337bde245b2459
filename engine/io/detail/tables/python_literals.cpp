#include "engine/io/detail/tables/python_literals.h"

#include "engine/io/csv.h"
#include "engine/io/detail/text/text.h"
#include "engine/model/numbers.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

/// The offset of the first of the `wanted` characters that is outside quotes and brackets.
std::size_t findOutside(std::string_view text, std::string_view wanted) {
    int depth = 0;
    char quote = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (quote != 0)
            quote = c == quote ? '\0' : quote;
        else if (depth == 0 && wanted.find(c) != wanted.npos)
            return at;
        else if (c == '\'' || c == '"')
            quote = c;
        else
            depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }
    return text.npos;
}

/// Removes the next item from the inside of a list or a dict.
std::string_view takeItem(std::string_view& inside, std::string_view separators) {
    inside = trimmed(inside);
    const std::string_view item = inside.substr(0, findOutside(inside, separators));
    inside.remove_prefix(std::min(inside.size(), item.size() + 1));
    return trimmed(item);
}

/// Empty unless the text is one pair of brackets with something in it.
std::string_view insideOf(std::string_view text, std::string_view openers) {
    if (text.size() < 2 || !hasAnyOf(text.substr(0, 1), openers))
        return {};
    text.remove_prefix(1);
    return findOutside(text, ")]}") == text.size() - 1 ? trimmed(text.substr(0, text.size() - 1)) : "";
}

/// NumPy 2 prints its numbers as np.float64(2.5).
std::string_view plainValue(std::string_view value) {
    if (value.starts_with("np.") && value.ends_with(')') && value.find('(') != value.npos)
        value = value.substr(0, value.size() - 1).substr(value.find('(') + 1);
    return unquoted(value);
}

std::optional<std::string> listsAsRows(std::string_view lists) {
    std::string rows;
    while (!lists.empty()) {
        const std::string_view list = takeItem(lists, ", \n");
        std::string_view cells = insideOf(list, "([");
        if (cells.empty() && !list.empty())
            return std::nullopt;
        const char* separators = findOutside(cells, ",") != cells.npos ? "," : " \n";
        while (!cells.empty())
            rows += csvCell(plainValue(takeItem(cells, separators))) + ',';
        if (!list.empty())
            rows += '\n';
    }
    return rows;
}

/// `(a, b, 4)` on every line. Two tuples on a line are the ends of an edge instead.
bool hasATupleEachLine(std::string_view text) {
    while (!text.empty()) {
        std::string_view line = trimmed(takeUntil(text, '\n'));
        line.remove_suffix(line.ends_with(',') ? 1 : 0);
        if (!line.empty() && insideOf(line, "([").empty())
            return false;
    }
    return true;
}

/// `A (0, 0)` on every line, also with = or : after the name.
std::optional<std::string> namedPointsAsRows(std::string_view text) {
    std::string rows = "name,x,y\n";
    while (!text.empty()) {
        const std::string_view line = trimmed(takeUntil(text, '\n'));
        const std::size_t open = std::min(line.size(), line.find('('));
        const std::vector<std::string_view> name = splitAt(line.substr(0, open), "=:");
        const std::vector<std::string_view> numbers = splitAt(insideOf(line.substr(open), "("), ",");
        if (line.empty())
            continue;
        // e1 = (1, 2) is an edge.
        if (name.size() != 1 || hasAnyOf(name[0], ",;\t")
            || (name[0].starts_with('e') && parseCount(name[0].substr(1))) || numbers.size() != 2
            || !parseNumber(numbers[0]) || !parseNumber(numbers[1]))
            return std::nullopt;
        rows += csvCell(name[0]) + ',' + std::string(numbers[0]) + ',' + std::string(numbers[1]) + '\n';
    }
    return rows;
}

/// Without `edges = ` in front.
std::string_view assignedValue(std::string_view text) {
    const std::size_t sign = text.substr(0, 40).find('=');
    const bool named = sign != text.npos && !hasAnyOf(trimmed(text.substr(0, sign)), " \n\t,;([{");
    return named ? trimmed(text.substr(sign + 1)) : text;
}

} // namespace

std::optional<std::string> flattenedLiteral(std::string_view text) {
    if (std::optional<std::string> points =
            hasAnyOf(text.substr(0, 200), "(") ? namedPointsAsRows(text) : std::nullopt)
        return points;
    text = assignedValue(trimmed(text));
    if (std::string_view entries = insideOf(text, "{"); !entries.empty()) {
        std::string lines;
        while (!entries.empty())
            lines += plainLine(takeItem(entries, ",")) + '\n';
        return lines;
    }
    if (const std::string_view lists = insideOf(text, "(["); !lists.empty())
        if (std::optional<std::string> rows = listsAsRows(lists))
            return rows;
    return !text.empty() && hasATupleEachLine(text) ? listsAsRows(text) : std::nullopt;
}

bool isDict(std::string_view cell) {
    return cell == "{}" || ((cell.starts_with("{'") || cell.starts_with("{\"")) && cell.ends_with('}'));
}

std::vector<DictItem> dictItems(std::string_view dict) {
    std::vector<DictItem> items;
    for (std::string_view rest = dict.substr(1, dict.size() - 2); !rest.empty();) {
        std::string_view item = takeItem(rest, ",");
        const std::string_view key = takeItem(item, ":");
        items.push_back({unquoted(key), plainValue(trimmed(item))});
    }
    return items;
}

} // namespace covsteiner::io
