#include "tests/ui/editor/desk.h"

#include "tests/support/catalogue.h"
#include "ui/base/appearance.h"
#include "ui/editor/canvas/inline_field.h"

#include <QLabel>
#include <QMenuBar>
#include <QSettings>
#include <QTabWidget>

#include <set>

namespace covsteiner::test {

Desk::Desk(Instance start)
    : page(*new ui::EditorPage(document)), canvas(static_cast<ui::EditorCanvas&>(page.canvas())),
      files(*new ui::FileActions(document, &window)) {
    QSettings().clear();
    ui::Appearance::instance().restore();
    canvas.session().setSnapping(false);
    document.reset(std::move(start));
    files.addTo(*window.menuBar()->addMenu("File"));
    page.addTo(*window.menuBar()->addMenu("Edit"));
    window.setCentralWidget(&page);
    window.resize(1280, 660);
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    // A new style takes a round of events for each level of nested layouts.
    for (int level = 0; level < 5; ++level)
        QCoreApplication::processEvents();
}

Desk::~Desk() {
    document.reset({});
}

void Desk::focus(QWidget& widget) const {
    auto& tabs = find<QTabWidget>();
    for (int tab = 0; tab < tabs.count(); ++tab)
        if (tabs.widget(tab)->isAncestorOf(&widget))
            tabs.setCurrentIndex(tab);
    widget.setFocus();
}

QString Desk::hint() const {
    return find<QLabel>("hint").text();
}

bool Desk::isTyping() const {
    return find<ui::InlineField>().isVisible();
}

QPoint Desk::middleOf(VertexId v) const {
    return canvas.placement().centers.at(v).toPoint();
}

QPoint Desk::rimOf(VertexId v) const {
    return middleOf(v) + QPoint(qRound(canvas.placement().radii.at(v)), 0);
}

QPoint Desk::onEdge(EdgeId e) const {
    return canvas.placement().line(canvas.picture().edges.at(e)).center().toPoint();
}

void Desk::press(QPoint point, Qt::KeyboardModifiers modifiers) const {
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, modifiers, inWindow(point));
}

void Desk::move(QPoint point) const {
    QTest::mouseMove(window.windowHandle(), inWindow(point));
}

void Desk::release(QPoint point) const {
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, inWindow(point));
}

void Desk::click(QPoint point, Qt::KeyboardModifiers modifiers) const {
    press(point, modifiers);
    release(point);
}

void Desk::doubleClick(QPoint point) const {
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, inWindow(point));
}

void Desk::drag(QPoint from, QPoint to) const {
    press(from);
    move((from + to) / 2);
    move(to);
    release(to);
}

bool Desk::pick(QPoint point, const QString& item) const {
    const Answers answers({choosing(item)});
    QContextMenuEvent event(QContextMenuEvent::Mouse, point, canvas.mapToGlobal(point));
    QApplication::sendEvent(&canvas, &event);
    canvas.activateWindow();
    return QTest::qWaitForWindowActive(canvas.window()) && answers.allGiven();
}

void Desk::keys(const QString& names) const {
    for (const QString& name : names.split(' ')) {
        const QKeyCombination key = QKeySequence(name)[0];
        QTest::keyClick(window.windowHandle(), key.key(), key.keyboardModifiers());
    }
}

void Desk::type(const QString& text) const {
    for (const QChar character : text)
        QTest::keyClick(window.windowHandle(), character.toLatin1());
}

Instance threeHubs() {
    Instance instance = makeInstance(
        10, 0,
        {{0, 1, 4}, {0, 2, 4}, {0, 3, 4}, {1, 4, 1}, {1, 5, 1}, {2, 6, 1}, {2, 7, 1}, {3, 8, 1}, {3, 9, 1}},
        {{1, {4, 9}}, {1, {5, 6}}, {1, {7, 8}}});
    const QStringList names = QString("r h1 h2 h3 a1 b1 b2 c1 c2 a2").split(' ');
    for (VertexId v = 0; v < instance.vertexCount(); ++v)
        instance.vertices[v].id = names[v].toStdString();
    instance.notes = "Each hub serves two groups.";
    return instance;
}

QString brokenInvariant(const Instance& instance) {
    const auto exists = [&](VertexId v) { return v >= 0 && v < instance.vertexCount(); };
    std::set<std::string> ids;
    for (const Vertex& vertex : instance.vertices)
        if (vertex.id.empty() || !ids.insert(vertex.id).second
            || (vertex.position && !(std::isfinite(vertex.position->x) && std::isfinite(vertex.position->y))))
            return "vertices";
    std::set<std::pair<VertexId, VertexId>> ends;
    for (const Edge& edge : instance.edges)
        if (!exists(edge.u) || !exists(edge.v) || edge.u == edge.v || !(edge.cost >= 0)
            || !ends.insert(std::minmax(edge.u, edge.v)).second)
            return "edges";
    for (const Group& group : instance.groups)
        if (!std::all_of(group.members.begin(), group.members.end(), exists)
            || std::set(group.members.begin(), group.members.end()).size() != group.members.size())
            return "groups";
    return instance.root && !exists(*instance.root) ? "root" : "";
}

} // namespace covsteiner::test
