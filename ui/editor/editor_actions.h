// The editor's commands as actions, for the Edit menu, the context menus, buttons and shortcuts.
// Each is enabled only where it applies, and none while the page is hidden.
#pragma once

#include "ui/editor/editor_canvas.h"

class QAction;
class QMenu;

namespace covsteiner::ui {

class EditorActions : public QObject {
    Q_OBJECT

public:
    /// The page owns this, and gets the shortcuts.
    EditorActions(EditorCanvas& canvas, QWidget* page);

    void addTo(QMenu& menu) const;
    void showMenu(QPoint global, const Hit& hit, std::optional<QPointF> spot);
    void showGroupMenu(QPoint global);

    /// Enables what applies now.
    void update();

    Worker& layoutWorker() { return layoutWorker_; }

    QAction *cut, *copy, *paste, *duplicate, *remove, *selectAll, *find;
    QAction *addVertex, *join, *rename, *setCost, *makeRoot, *clearRoot;
    QAction *newGroup, *toggleMembers, *paint, *selectMembers, *setRequirement, *renameGroup, *recolorGroup,
        *removeGroup;
    QAction *layOut, *snap;

private:
    struct Rule {
        QAction* action;
        std::function<bool()> applies;
    };

    /// Without `run`, the page says what the action does.
    QAction* add(const char* name, const QString& text, const QStringList& keys,
                 std::function<bool()> applies, const std::function<void()>& run = {});
    void createClipboardActions();
    void createGraphActions();
    void createGroupActions();
    void addMembershipMenu(QMenu& menu) const;
    QList<QAction*> groupActions() const;
    void updateMemberships();
    void placeVertex();
    void chooseColor();
    void startLayout();

    const Instance& instance() const { return session_.instance(); }
    const Selection& selection() const { return session_.selection(); }

    EditorCanvas& canvas_;
    Session& session_;
    QWidget* page_;
    std::vector<Rule> rules_;
    QList<QAction*> memberships_; ///< Of the first few groups.
    std::optional<QPointF> spot_; ///< Where the open context menu was asked for.
    Worker layoutWorker_;
};

} // namespace covsteiner::ui
