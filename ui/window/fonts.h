// The fonts that are built into the program, for a machine that lacks them. Without a display, Qt finds no
// font at all on Windows.
#pragma once

namespace covsteiner::ui {

/// Adds those of Inter and DejaVu Sans that are missing. Call it once the application exists.
void addBuiltInFonts();

} // namespace covsteiner::ui
