// How a group is recognised everywhere: by a colour and a letter, on a small round pip.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/surface.h"
#include "ui/base/theme.h"

namespace covsteiner::ui {

struct GroupStyle {
    QString letter; ///< Distinct among the instance's groups.
    QString name;
    QColor color;
};

std::vector<GroupStyle> groupStyles(const Instance& instance);

/// The colour of a group that has none of its own. The first seven are told apart with any colour vision.
QColor paletteColor(int index);

/// The colour, moved just enough to be seen on the theme's paper.
QColor visibleColor(const QColor& color, const Theme& theme);

enum class PipLook {
    Open,    ///< A member still to be reached.
    Covered, ///< Filled. Also the look of a group's badge in a list.
    Faded,
};

void drawPip(Surface& surface, QPointF center, double radius, const GroupStyle& group, PipLook look,
             const Theme& theme);

} // namespace covsteiner::ui
