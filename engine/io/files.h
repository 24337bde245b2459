// Reading and writing instances. Reading goes by the content, and writing by the extension.
// A path is the bytes of the name, or UTF-8 on Windows.
#pragma once

#include "engine/model/control.h"
#include "engine/model/instance.h"

#include <string_view>

namespace covsteiner {

enum class Format { Csteiner, Stp, GraphMl, Dot, Csv, Tsv };

std::optional<Format> formatOf(const std::string& path);

/// One way to understand a file's text.
struct Reading {
    std::string name;  ///< Such as "matrix".
    std::string title; ///< Such as "a matrix of costs".
    bool operator==(const Reading&) const = default;
};

const std::vector<Reading>& allReadings();

struct Requirement {
    std::string group;        ///< Its name. Empty: every group.
    std::optional<int> count; ///< Empty: all its members.
};

/// Choices for the files that do not say themselves what they hold, or what the costs and groups are.
struct ReadOptions {
    std::string costAttribute;  ///< Empty: find it.
    std::string groupAttribute; ///< A vertex attribute; each of its values becomes a group.
    std::string nodeTablePath;  ///< A CSV file with a row for each vertex.
    std::string reading;        ///< A Reading's name. Empty: recognise it.
    /// The two columns of a list of edges that hold the ends, by name or by number from 1. Empty: find them.
    std::vector<std::string> ends;
    /// Vertices, by id or label. Each becomes a group, in place of the file's own groups.
    std::vector<std::string> terminals;
    std::vector<Requirement> requirements; ///< Applied in this order, once the groups are made.
};

/// How a file's text was understood, and how else it could be.
struct ReadChoices {
    std::string reading;              ///< The name of the one that was used.
    std::vector<Reading> readings;    ///< Those that the text allows, the likeliest first.
    std::vector<std::string> columns; ///< Of a list of edges.
    std::vector<std::string> ends;    ///< The two of them that hold the ends.
};

struct Remark {
    enum class Rank {
        Decision, ///< The instance may not be what the user wants, and they should look.
        Notice,   ///< Something was merged or assumed.
        Detail    ///< Something that does not bear on the problem was left out.
    };

    std::string text;
    Rank rank = Rank::Notice;
};

struct Loaded {
    Instance instance;
    std::vector<std::string> remarks;          ///< What was merged, dropped or assumed; a sentence each.
    std::string costAttribute;                 ///< The one that was used, if any.
    std::vector<std::string> edgeAttributes;   ///< Those that could serve as the cost.
    std::vector<std::string> vertexAttributes; ///< Those that could make groups.
    ReadChoices choices;
    std::vector<Remark> rankedRemarks; ///< The same remarks, by rank.
    bool hasCosts = true;              ///< False if the file gave none, so that every edge costs 1.
};

/// The text leaves open what it holds. Read it again with ReadOptions::reading or ends. The message names
/// the command line's options for that.
struct AmbiguousInput : BadInput {
    AmbiguousInput(const std::string& message, std::string doubt, ReadChoices choices)
        : BadInput(message), doubt(std::move(doubt)), choices(std::move(choices)) {}

    std::string doubt; ///< What is open, without the file's name and the options.
    ReadChoices
        choices; ///< `reading` is empty if that is open. Otherwise the ends are, and `ends` is a guess.
};

/// Both throw BadInput, which names the file, the place and the cause. The extension, or `format`, counts
/// only where the content does not show its form.
Loaded readInstance(const std::string& path, const ReadOptions& options = {}, const Control& control = {});
Loaded parseInstance(std::string_view bytes, Format format, const std::string& sourceName,
                     const ReadOptions& options = {}, const Control& control = {});

struct Written {
    std::string bytes;
    std::vector<std::string> remarks; ///< What the format cannot hold.
};

Written formatInstance(const Instance& instance, Format format);

/// Returns the remarks. Throws BadInput for an unknown extension, and otherwise as writeFile does.
std::vector<std::string> writeInstance(const Instance& instance, const std::string& path);

/// Replaces the file whole, or throws std::runtime_error and leaves the old one as it was.
void writeFile(const std::string& path, std::string_view bytes);

} // namespace covsteiner
