// The menus that need nothing of the document: the appearance, and help.
#pragma once

class QMenu;
class QWidget;

namespace covsteiner::ui {

/// Their shortcuts go to the window, so that they work while the menu bar is hidden.
void addAppearanceActions(QMenu& menu, QWidget* window);
void addHelpActions(QMenu& menu, QWidget* window);

} // namespace covsteiner::ui
