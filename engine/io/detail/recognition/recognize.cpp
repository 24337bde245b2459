#include "engine/io/detail/recognition/recognize.h"

#include "engine/io/detail/recognition/readings.h"
#include "engine/io/detail/recognition/signatures.h"
#include "engine/io/detail/text/text.h"

#include <algorithm>

namespace covsteiner::io {
namespace {

/// The readings that a plain text allows, and the choice among them.
class TextReadings {
public:
    TextReadings(Source& source, const ReadOptions& options) : source_(source), table_(source) {
        for (const Reader& reader : readers()) {
            if (reader.consider == nullptr)
                continue;
            source_.setLine(0);
            try {
                allowed_.push_back({&reader, reader.consider(table_, options)});
            } catch (const BadInput& error) {
                objections_.emplace_back(reader.name, error.what());
            }
        }
        source_.setLine(0);
        std::stable_sort(allowed_.begin(), allowed_.end(),
                         [](const Entry& a, const Entry& b) { return a.candidate.fit > b.candidate.fit; });
    }

    /// Whether the text is clearly of some form.
    bool showsForm() const { return countFrom(Fit::Doubtful) > 0; }

    Draft readAs(std::string_view name) const {
        for (const auto& [reader, message] : objections_)
            if (reader == name)
                throw BadInput(message);
        const Entry& entry = *find(name);
        try {
            Draft draft = entry.candidate.read();
            table_.remarkOnTotals();
            draft.choices.reading = name;
            draft.choices.readings = readings(allowed_.size());
            return draft;
        } catch (AmbiguousInput& open) {
            open.choices.reading = name;
            open.choices.readings = readings(allowed_.size());
            throw;
        }
    }

    Draft readLikeliest() const {
        const std::size_t contenders = countFrom(Fit::Doubtful);
        if (countFrom(Fit::Certain) > 0)
            return readAs(allowed_.front().reader->name);
        if (contenders == 1 && countFrom(Fit::Plausible) == 1)
            return readPlausible(*allowed_.front().reader);
        const auto edges = find("edges");
        if (contenders == 0 && (edges == allowed_.end() || edges->candidate.doubt.empty()))
            return readAs("edges"); // Which says what is wrong with it.
        ask(contenders >= 2 ? contenders : allowed_.size());
    }

private:
    struct Entry {
        const Reader* reader;
        Candidate candidate;
    };

    std::vector<Entry>::const_iterator find(std::string_view name) const {
        return std::find_if(allowed_.begin(), allowed_.end(),
                            [&](const Entry& entry) { return entry.reader->name == name; });
    }

    /// A fault may then mean that the text is something else.
    Draft readPlausible(const Reader& reader) const {
        try {
            return readAs(reader.name);
        } catch (const BadInput& error) {
            if (reader.name == "edges")
                throw;
            throw BadInput(error.what() + (" It was taken for " + std::string(reader.title))
                           + "; --read-as chooses another reading.");
        }
    }

    std::size_t countFrom(Fit least) const {
        return std::count_if(allowed_.begin(), allowed_.end(),
                             [&](const Entry& entry) { return entry.candidate.fit >= least; });
    }

    std::vector<Reading> readings(std::size_t count) const {
        std::vector<Reading> first;
        for (const Entry& entry : std::span(allowed_).first(count))
            first.push_back(entry.reader->reading());
        return first;
    }

    /// Between the first `count` readings.
    [[noreturn]] void ask(std::size_t count) const {
        std::string doubt = "It is not clear what the file holds.";
        std::vector<std::string> options;
        for (const auto& [reader, candidate] : std::span(allowed_).first(count)) {
            if (!candidate.doubt.empty() && (candidate.fit > Fit::OnRequest || reader->name == "edges"))
                doubt += " " + candidate.doubt;
            options.push_back("--read-as " + std::string(reader->name) + " (" + std::string(reader->title)
                              + (candidate.mayNeedEnds ? ", with --ends for their columns)" : ")"));
        }
        throw AmbiguousInput(source_.name() + ": " + doubt + " Choose " + listed(options, "or") + ".", doubt,
                             {.readings = readings(count)});
    }

    Source& source_;
    Table table_;
    std::vector<Entry> allowed_; ///< The best fit first.
    std::vector<std::pair<std::string_view, std::string>> objections_;
};

/// Empty for the extensions of plain text.
std::string_view readingOf(Format format) {
    switch (format) {
    case Format::Csteiner:
        return "csteiner";
    case Format::Stp:
        return "stp";
    case Format::GraphMl:
        return "graphml";
    case Format::Dot:
        return "dot";
    case Format::Csv:
    case Format::Tsv:
        break;
    }
    return {};
}

Draft readAs(std::string_view name, Source& source, const ReadOptions& options) {
    const Reader* reader = findReader(name);
    if (reader == nullptr) {
        std::vector<std::string> names;
        for (const Reader& known : readers())
            names.emplace_back(known.name);
        source.fail("There is no reading " + inQuotes(name) + ". You could choose " + listed(names, "or")
                    + ".");
    }
    if (!options.ends.empty() && name != "edges")
        source.fail("Only a list of edges has columns for the ends, and this is read as "
                    + std::string(reader->title) + ".");
    if (reader->read == nullptr)
        return TextReadings(source, options).readAs(name);
    Draft draft = reader->read(source);
    draft.choices = {std::string(name), {reader->reading()}};
    return draft;
}

bool startsWithNumber(std::string_view text) {
    text = trimmed(text);
    return !text.empty() && isDigit(text.front());
}

} // namespace

Draft readDraft(Source& source, std::optional<Format> format, const ReadOptions& options) {
    if (!options.reading.empty())
        return readAs(options.reading, source, options);
    const std::string_view announced = announcedReading(source);
    const std::string_view named = format ? readingOf(*format) : "";
    // A damaged file of our own, or of another format with a grammar, gets that format's message.
    if (!announced.empty() && !(announced == "json" && named == "csteiner"))
        return readAs(announced, source, options);
    if (!named.empty() && !startsWithNumber(source.text()))
        return readAs(named, source, options);
    if (!options.ends.empty())
        return readAs("edges", source, options);
    const TextReadings readings(source, options);
    if (!named.empty() && !readings.showsForm())
        return readAs(named, source, options);
    try {
        return readings.readLikeliest();
    } catch (const AmbiguousInput&) {
        throw;
    } catch (const BadInput& error) {
        if (format || readings.showsForm())
            throw;
        throw BadInput(std::string(error.what())
                       + " Neither the content nor the extension shows a form that is known here.");
    }
}

} // namespace covsteiner::io
