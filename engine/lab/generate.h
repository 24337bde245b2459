// Instances made from a seed: random ones, and families that are certain to show something. The catalogue
// describes them well enough to build a command line or a dialog from.
#pragma once

#include "engine/model/instance.h"

#include <map>
#include <string_view>

namespace covsteiner {

struct SizeParameter {
    std::string name;  ///< As an option, such as "group-size".
    std::string label; ///< For people, such as "Members of a group".
    int least = 0;
    int most = 0;
    int usual = 0;
};

struct Family {
    std::string name; ///< Such as "case-two".
    std::string title;
    std::string description;

    /// The description holds for every seed and size, with the default λ, whichever optimum of the LP is
    /// found.
    bool certain = false;
    std::vector<SizeParameter> parameters;
};

const std::vector<Family>& families();

/// By SizeParameter::name. A size that is left out takes its usual value, as far as the others allow.
using FamilySizes = std::map<std::string, int>;

/// A rooted, solvable instance, the same on every platform. Throws BadInput for an unknown family or size,
/// and for sizes that are out of range or do not go together.
Instance generate(std::string_view family, std::uint64_t seed, const FamilySizes& sizes = {});

} // namespace covsteiner
