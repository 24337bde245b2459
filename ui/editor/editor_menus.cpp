// The menus that EditorActions fills: the Edit menu, and the context menus.
#include "ui/editor/editor_actions.h"

#include <QMenu>

namespace covsteiner::ui {
namespace {

/// A null action stands for a separator.
void fillMenu(QMenu& menu, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        if (action)
            menu.addAction(action);
        else
            menu.addSeparator();
    }
}

QList<QAction*> thoseEnabled(QList<QAction*> actions) {
    actions.removeIf([](const QAction* action) { return action && !action->isEnabled(); });
    return actions;
}

} // namespace

QList<QAction*> EditorActions::groupActions() const {
    return {paint,       toggleMembers, selectMembers, nullptr,    setRequirement,
            renameGroup, recolorGroup,  nullptr,       removeGroup};
}

void EditorActions::addMembershipMenu(QMenu& menu) const {
    QMenu* groups = menu.addMenu("Mem&ber Of");
    groups->addActions(memberships_);
    const auto follow = [groups, first = memberships_.first()] { groups->setEnabled(first->isEnabled()); };
    connect(memberships_.first(), &QAction::changed, groups, follow);
    follow();
}

void EditorActions::addTo(QMenu& menu) const {
    fillMenu(menu, {cut, copy, paste, duplicate, remove, selectAll, find, nullptr, addVertex, join, rename,
                    setCost, makeRoot, clearRoot, nullptr, newGroup});
    addMembershipMenu(menu);
    fillMenu(*menu.addMenu("T&his Group"), groupActions());
    fillMenu(menu, {nullptr, layOut, snap});
}

void EditorActions::showMenu(QPoint global, const Hit& hit, std::optional<QPointF> spot) {
    if (hit.group != noGroup) {
        showGroupMenu(global);
        return;
    }
    QMenu menu(page_);
    if (selection().empty()) {
        fillMenu(menu, thoseEnabled({addVertex, paste, selectAll, nullptr, newGroup, paint, clearRoot,
                                     nullptr, layOut, snap}));
    } else if (selection().vertices.empty()) {
        fillMenu(menu, {setCost, nullptr, cut, copy, remove});
    } else {
        const bool onRoot = instance().root && selection().covers({{*instance().root}});
        fillMenu(menu, thoseEnabled({rename, setCost, rename->isEnabled() ? addVertex : join,
                                     onRoot ? clearRoot : makeRoot, nullptr, newGroup}));
        if (!instance().groups.empty())
            addMembershipMenu(menu);
        fillMenu(menu, {nullptr, cut, copy, duplicate, remove});
    }
    spot_ = spot;
    menu.exec(global);
    spot_.reset();
}

void EditorActions::showGroupMenu(QPoint global) {
    QMenu menu(page_);
    fillMenu(menu, thoseEnabled(groupActions() << nullptr << newGroup));
    menu.exec(global);
}

} // namespace covsteiner::ui
