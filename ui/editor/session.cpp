#include "ui/editor/session.h"

#include "ui/editor/graph_edits.h"

#include <QSettings>

namespace covsteiner::ui {
namespace {

using Upheaval = Arrangement::Upheaval;

constexpr const char* snapKey = "editor/snap";

bool sameGraph(const Instance& a, const Instance& b) {
    return a.root == b.root && a.vertices == b.vertices && a.groups == b.groups && a.edges == b.edges;
}

} // namespace

Session::Session(Document& document)
    : document_(&document), instance_(document.snapshot()),
      snapping_(QSettings().value(snapKey, false).toBool()) {
    connect(&document, &Document::changed, this, &Session::followDocument);
    connect(&document, &Document::replaced, this, [this] {
        selection_ = {};
        currentGroup_ = noGroup;
        painting_ = false;
        upheaval_ = Upheaval::Total;
        emit replaced();
    });
    followDocument();
}

void Session::followDocument() {
    const std::shared_ptr<const Instance> before = std::exchange(instance_, document_->snapshot());
    const Upheaval upheaval = std::exchange(upheaval_, Upheaval::Unknown);
    arrangement_.follow(instance_, upheaval);
    if (upheaval != Upheaval::Total && sameGraph(*before, *instance_)) {
        emit changed();
        return;
    }
    problems_.reset();
    selection_ = carriedOver(selection_, *before, *instance_);
    pointedAt_.clear();
    painting_ = painting_ && instance_->groupCount() >= before->groupCount();
    currentGroup_ = std::min(std::max(currentGroup_, 0), instance_->groupCount() - 1);
    emit graphChanged();
    emit changed();
}

const std::vector<Problem>& Session::problems() {
    if (!problems_)
        problems_ = findProblems(*instance_);
    return *problems_;
}

void Session::apply(const QString& description, const Change& change, const QString& series,
                    Upheaval upheaval) {
    upheaval_ = upheaval;
    if (document_)
        document_->edit(description, change, series);
    upheaval_ = Upheaval::Unknown;
}

void Session::edit(const QString& description, const Change& change, const QString& series) {
    apply(description, change, series, Upheaval::None);
}

void Session::editGraph(const QString& description, const Change& change, const QString& series) {
    const auto placeAndChange = [&](Instance& instance) {
        std::optional<Instance> placed;
        if (placeUnplaced(instance, places()))
            placed = instance;
        change(instance);
        if (placed == instance)
            instance = *instance_;
    };
    edit(description, placeAndChange, series);
}

void Session::rearrange(const QString& description, const Change& change) {
    apply(description, change, {}, Upheaval::Total);
}

void Session::select(Selection selection) {
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit selectionChanged();
}

void Session::pointAt(std::vector<VertexId> vertices) {
    if (vertices == pointedAt_)
        return;
    pointedAt_ = std::move(vertices);
    emit pointingChanged();
}

void Session::setCurrentGroup(GroupId g) {
    if (g >= 0 && g < instance_->groupCount() && std::exchange(currentGroup_, g) != g)
        emit modeChanged();
}

void Session::setPainting(bool painting) {
    painting_ = painting && currentGroup_ != noGroup;
    if (painting_)
        select({});
    emit modeChanged();
}

void Session::setSnapping(bool snapping) {
    snapping_ = snapping;
    QSettings().setValue(snapKey, snapping);
    emit modeChanged();
}

} // namespace covsteiner::ui
