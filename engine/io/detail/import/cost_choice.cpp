#include "engine/io/detail/import/cost_choice.h"

#include "engine/io/detail/text/text.h"
#include "engine/model/numbers.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace covsteiner::io {
namespace {

/// In order of preference. A value that is not a number is an error in these, as they can mean little else.
constexpr std::string_view costWords[] = {"weight", "cost", "length", "distance"};

/// In a table, one stray cell must not pass the costs over. It is then an error, which names its line.
bool mayBeCosts(const ColumnSurvey& survey, const Draft& draft) {
    return survey.isNumeric || (draft.choices.reading == "edges" && survey.isMostlyNumbers());
}

/// Whether the word or its plural stands in the heading with no other letter beside it.
bool mentions(std::string_view heading, std::string_view word) {
    std::string words = lowerCase(heading);
    std::replace_if(
        words.begin(), words.end(), [](char c) { return c < 'a' || c > 'z'; }, ' ');
    for (std::string_view rest = words; !rest.empty();)
        if (const std::string_view next = takeWord(rest); next == word || next == std::string(word) + 's')
            return true;
    return false;
}

/// Numbers that tell which edge it is, when it was made or how it is drawn.
bool isBookkeeping(std::string_view heading) {
    constexpr std::string_view words[] = {
        "id",   "key",  "index", "unnamed", "no",     "nr",       "number", "year",   "date", "timestamp",
        "type", "kind", "class", "color",   "colour", "directed", "osmid",  "edgeid", "edge", "link"};
    return heading == "#" || heading == "column 1"
           || isOneOf(heading, {"penwidth", "fontsize", "labelfontsize", "arrowsize", "minlen", "labelangle",
                                "labeldistance", "constraint", "lp", "pos", "samehead", "sametail", "width"})
           || std::any_of(std::begin(words), std::end(words),
                          [&](std::string_view word) { return mentions(heading, word); });
}

/// Those whose name or place speaks for them, the likeliest first.
std::vector<const ColumnSurvey*> namedCandidates(const Draft& draft,
                                                 const std::vector<ColumnSurvey>& surveys) {
    std::vector<const ColumnSurvey*> found;
    const auto add = [&](std::string_view name, bool mayHoldText) {
        const Column* column = draft.ofEdges.find(name);
        for (const ColumnSurvey& survey : surveys)
            if (survey.column == column && (mayHoldText || survey.isNumeric))
                found.push_back(&survey);
    };
    const auto comesLast = [&](std::string_view word) { return draft.isForGraphviz && word == "weight"; };
    for (const std::string_view word : costWords)
        if (!comesLast(word))
            add(word, true);
    add("value", false);
    add("w", false);
    for (const std::string_view word : costWords)
        for (const ColumnSurvey& survey : surveys)
            if (mayBeCosts(survey, draft) && mentions(survey.column->name(), word)
                && !comesLast(lowerCase(survey.column->name())))
                found.push_back(&survey);
    for (const std::string_view name : {"label", "Edge Label", "len"})
        add(name, false);
    if (draft.isForGraphviz)
        add("weight", true);
    if (!draft.likelyCosts.empty())
        add(draft.likelyCosts, true);
    return found;
}

} // namespace

bool namesCosts(std::string_view heading) {
    return sameWord(heading, "value")
           || std::any_of(std::begin(costWords), std::end(costWords),
                          [&](std::string_view word) { return mentions(heading, word); });
}

std::vector<ColumnSurvey> surveyEdgeAttributes(const Draft& draft, Source& source) {
    std::vector<ColumnSurvey> surveys;
    std::vector<const Column*> lastSeenIn(draft.instance.edges.size());
    for (const Column* column : draft.ofEdges.filledColumns()) {
        ColumnSurvey survey{column};
        std::string_view unit;
        std::string_view previous;
        column->forEachBackwards([&](EdgeId e, std::string_view value) {
            source.tick();
            if (std::exchange(lastSeenIn[e], column) == column || value.empty())
                return;
            survey.isConstant = survey.isConstant && (survey.filled == 0 || value == previous);
            ++survey.filled;
            survey.isIndex =
                survey.isIndex
                && (survey.filled == 1 || parseCount(value).value_or(-2) + 1LL == parseCount(previous));
            previous = value;
            const Quantity quantity = splitUnit(value);
            unit = unit.empty() ? quantity.unit : unit;
            const bool isNumber = looksNumeric(quantity.number);
            survey.numbers += isNumber ? 1 : 0;
            survey.isNumeric =
                survey.isNumeric && isNumber && (quantity.unit.empty() || sameWord(quantity.unit, unit));
            survey.isZero = survey.isZero && parseNumber(quantity.number) == 0;
        });
        if (survey.filled > 0)
            surveys.push_back(survey);
    }
    return surveys;
}

const Column* likeliestCosts(const Draft& draft, const std::vector<ColumnSurvey>& surveys) {
    const int edges = draft.instance.edgeCount();
    std::vector<const ColumnSurvey*> candidates = namedCandidates(draft, surveys);
    std::vector<const ColumnSurvey*> others;
    for (const ColumnSurvey& survey : surveys)
        if (mayBeCosts(survey, draft) && !isBookkeeping(survey.column->name())
            && std::find(candidates.begin(), candidates.end(), &survey) == candidates.end())
            others.push_back(&survey);
    if (others.size() > 1)
        std::erase_if(others, [](const ColumnSurvey* survey) { return survey->isIndex; });
    const auto isOnFew = [&](const ColumnSurvey* survey) { return 2 * survey->filled <= edges; };
    if (others.size() == 1 && !isOnFew(others[0]) && !others[0]->isZero
        && std::all_of(candidates.begin(), candidates.end(), isOnFew))
        candidates.push_back(others[0]);
    // One `len` for all edges only sets the scale of a drawing.
    const auto rank = [&](const ColumnSurvey* survey) {
        const bool isScale = survey->isConstant && edges > 1 && sameWord(survey->column->name(), "len");
        return std::tuple(!survey->isZero, !isOnFew(survey), !isScale, survey->filled == edges);
    };
    const auto best = std::max_element(candidates.begin(), candidates.end(),
                                       [&](auto a, auto b) { return rank(a) < rank(b); });
    return best != candidates.end() ? (*best)->column : nullptr;
}

} // namespace covsteiner::io
