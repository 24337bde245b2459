// Works out where a table has its coordinates, and whether it is a table of points at all.
#pragma once

#include "engine/io/detail/import/candidate.h"
#include "engine/io/detail/tables/table.h"

namespace covsteiner::io {

struct PointLayout {
    Fit fit = Fit::OnRequest;
    int firstLine = 0;
    Row header; ///< Empty if there is none.
    std::size_t width = 0;
    std::size_t x = 0; ///< Or the longitude.
    std::size_t y = 1;
    std::optional<std::size_t> z;
    std::optional<std::size_t> id;
    bool namesAxes = false; ///< The header does.
    bool isInDegrees = false;
    bool mayBeDegrees = false; ///< Unnamed, and within the range of latitude and longitude.
    bool looksLikeDegrees = false;
};

struct Degrees {
    std::string_view number;
    bool isNegative = false;
};

/// Takes "51.5 N" and "0.1° W" apart.
Degrees withoutBearing(std::string_view cell);

PointLayout findPointLayout(const Table& table);

} // namespace covsteiner::io
