#include "ui/editor/edits/clipboard.h"

#include "engine/io/files.h"
#include "ui/base/text.h"
#include "ui/canvas/layout.h"
#include "ui/canvas/picture.h"
#include "ui/document/import/import_dialog.h"
#include "ui/document/merge.h"
#include "ui/editor/edits/graph_edits.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace covsteiner::ui {
namespace {

constexpr const char* fragmentType = "application/x-covsteiner";
constexpr const char* clipboardName = "The clipboard";

Instance selectedFragment(Session& session) {
    Instance placed = session.instance();
    placeUnplaced(placed, session.places());
    return fragmentOf(placed, session.selection());
}

/// Scales the graph's positions about their centre, and puts that at `target`.
void transplant(Instance& graph, const Places& own, double scale, QPointF target) {
    const QPointF center = boxAround(own).center();
    for (VertexId v = 0; v < graph.vertexCount(); ++v)
        setPosition(graph, v, target + (own[v] - center) * scale);
}

/// For a graph from elsewhere: at the picture's scale, and to its right unless `at` says where.
void placeStranger(Instance& graph, const Places& own, Session& session, std::optional<QPointF> at) {
    const QRectF picture = boxAround(session.places());
    const double spacing = session.arrangement().spacing();
    const double scale = spacing / typicalSpacing(own);
    const double left = picture.right() + 1.5 * spacing;
    transplant(graph, own, scale,
               at.value_or(QPointF(left + scale * boxAround(own).width() / 2, picture.center().y())));
}

/// Near where it was copied from, but not on top of it.
void placeCopy(Instance& fragment, Session& session, std::optional<QPointF> at) {
    const Places& places = session.places();
    const double spacing = session.arrangement().spacing();
    const Places own = vertexPositions(fragment);
    const QPointF center = boxAround(own).center();
    const double reach = 5 * spacing;
    if (!boxAround(places).adjusted(-reach, -reach, reach, reach).contains(center)
        || (own.size() > 1 && typicalSpacing(own) < spacing / 10)) {
        placeStranger(fragment, own, session, at);
        return;
    }
    const auto isCovered = [&](QPointF spot) {
        return QLineF(spot, places[vertexNearest(places, spot)]).length() < 0.3 * spacing;
    };
    QPointF shift;
    for (int tries = 0; tries < 100 && isCovered(own[0] + shift); ++tries)
        shift += QPointF(spacing, spacing) / 2;
    transplant(fragment, own, 1, at.value_or(center + shift));
}

/// Returns the remarks.
std::vector<std::string> insertGraph(Session& session, const QString& description, const Instance& graph,
                                     bool hasCosts = true) {
    Merged merged;
    const auto merge = [&](Instance& instance) { merged = mergeInto(instance, graph, hasCosts); };
    if (session.instance().vertices.empty()) {
        session.rearrange(description, merge);
        return {};
    }
    session.editGraph(description, [&](Instance& instance) {
        merge(instance);
        placeUnplaced(instance, vertexPositions(instance));
    });
    session.select(spannedBy(session.instance(), merged.vertices));
    session.reveal(merged.vertices);
    return mergeRemarks(merged);
}

void insertCopy(Session& session, const QString& description, Instance fragment, std::optional<QPointF> at) {
    if (fragment.vertices.empty())
        return;
    avoidIdsOf(session.instance(), fragment);
    if (!session.instance().vertices.empty())
        placeCopy(fragment, session, at);
    insertGraph(session, description, fragment);
}

/// Where the text leaves open what it holds, the preview asks, and the user may cancel.
std::optional<Loaded> readText(const QString& text) {
    const ImportSource source = textSource(clipboardName, text);
    try {
        return source.read({}, {});
    } catch (const AmbiguousInput&) {
        std::optional<Trial> trial = ImportDialog(source, {}, {}, QApplication::activeWindow()).ask();
        return trial ? std::move(trial->loaded) : std::nullopt;
    }
}

void insertLoaded(Session& session, const Loaded& loaded) {
    const Instance& graph = loaded.instance;
    QStringList said{"Pasted " + count(graph.vertexCount(), "vertex", "vertices") + " and "
                     + count(graph.edgeCount(), "edge") + "."};
    for (const std::string& remark : insertGraph(session, "Paste", graph, loaded.hasCosts))
        said << qs(remark);
    for (const Remark& remark : loaded.rankedRemarks)
        said << qs(remark.text);
    session.tell(said.join(' '));
}

void insertText(Session& session, Worker& layout, const QString& text, std::optional<QPointF> at) {
    std::optional<Loaded> read = readText(text);
    if (!read)
        return;
    const auto loaded = std::make_shared<Loaded>(std::move(*read));
    Instance& graph = loaded->instance;
    if (session.instance().vertices.empty() || graph.vertices.empty()
        || sharesVertices(graph, session.instance())) {
        setBeside(graph, session.instance());
        insertLoaded(session, *loaded);
        return;
    }
    const auto insert = [&session, loaded, at](const Places& own) {
        placeStranger(loaded->instance, own, session, at);
        insertLoaded(session, *loaded);
    };
    if (isQuickToLayOut(graph))
        insert(vertexPositions(graph));
    else
        layout.start([loaded](const Control&) { return vertexPositions(loaded->instance); }, insert);
}

} // namespace

void copySelection(Session& session) {
    const Instance fragment = selectedFragment(session);
    auto data = std::make_unique<QMimeData>();
    data->setData(fragmentType, QByteArray::fromStdString(formatInstance(fragment, Format::Csteiner).bytes));
    data->setText(qs(formatInstance(fragment, Format::Tsv).bytes));
    QGuiApplication::clipboard()->setMimeData(data.release());
}

void duplicateSelection(Session& session) {
    insertCopy(session, "Duplicate", selectedFragment(session), {});
}

void paste(Session& session, Worker& layout, std::optional<QPointF> at) {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    try {
        if (data && data->hasFormat(fragmentType))
            insertCopy(session, "Paste",
                       parseInstance(data->data(fragmentType).toStdString(), Format::Csteiner, clipboardName)
                           .instance,
                       at);
        else if (data && !data->text().trimmed().isEmpty())
            insertText(session, layout, data->text(), at);
        else
            session.complain("The clipboard holds no graph. Copy some vertices, or lines such as “a b 2.5”.");
    } catch (const BadInput& error) {
        session.complain(error.what());
    }
}

} // namespace covsteiner::ui
