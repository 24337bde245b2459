// The editor's sentences: what the user can do next, and what the algorithm will make of the graph.
#pragma once

#include "ui/editor/session.h"

namespace covsteiner::ui {

QString hintFor(const Session& session);

/// Such as "A tree: 10 vertices, 9 edges".
QString graphHeadline(const Instance& instance);

/// Whether the graph will be embedded, and what a missing root or missing groups mean.
QString graphOutlook(const Instance& instance);

} // namespace covsteiner::ui
