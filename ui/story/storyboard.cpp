#include "ui/story/storyboard.h"

#include "ui/base/text.h"
#include "ui/canvas/layout.h"

#include <algorithm>
#include <tuple>

namespace covsteiner::ui {
namespace {

QString shortened(const QString& name) {
    constexpr int longest = 24;
    const QString line = name.simplified();
    if (line.size() <= longest)
        return line;
    return line.left(line[longest - 2].isHighSurrogate() ? longest - 2 : longest - 1) + "…";
}

auto placeInStory(const Step& step) {
    const int part = step.inIteration() ? 1 : step.kind > StepKind::Update ? 2 : 0;
    return std::tuple(part, step.iteration, step.kind, step.level);
}

} // namespace

Storyboard::Storyboard(std::shared_ptr<const Instance> instance, std::shared_ptr<const Result> result,
                       std::vector<QPointF> positions, std::optional<double> optimum)
    : instance_(std::move(instance)), result_(std::move(result)),
      positions_(positions.empty() ? vertexPositions(*instance_) : std::move(positions)), optimum_(optimum),
      picture_(instancePicture(*instance_, positions_)), steps_{{StepKind::Instance}} {
    picture_.sharesLabels = true;
    if (!hasRun())
        return;
    diagram_ = TreeDiagram(*instance_, trace());
    int clusters = 0;
    for (const TreeNode& node : trace().tree.nodes())
        clusterNumber_.push_back(node.vertex == noVertex ? ++clusters : 0);
    if (!optimum_ && result_->optimal)
        optimum_ = result_->solution.cost;
    cutIntoSteps();
}

void Storyboard::cutIntoSteps() {
    using enum StepKind;
    if (!instance_->root)
        steps_.push_back({Root});
    for (int level = 0; isEmbedded() && level < std::ssize(trace().embedding->levels); ++level)
        steps_.push_back({.kind = Embedding, .level = level});
    steps_.push_back({WorkingTree});
    for (int t = 0; t < trace().iterationCount(); ++t) {
        for (const StepKind kind : {Residual, Lp, Classes, Case, Scaling})
            steps_.push_back({kind, t});
        if (trace().iterations[t].rounding == RoundingCase::Threshold)
            steps_.push_back({Threshold, t});
        else
            steps_.insert(steps_.end(), {{Coins, t}, {Piece, t}});
        steps_.push_back({Update, t});
    }
    if (isEmbedded())
        steps_.push_back({MapBack});
    steps_.push_back({Result});
    if (result_->unpolished)
        steps_.push_back({Polish});
}

int Storyboard::nearest(const Step& step) const {
    const auto after = std::upper_bound(steps_.begin(), steps_.end(), step, [](const Step& a, const Step& b) {
        return placeInStory(a) < placeInStory(b);
    });
    return static_cast<int>(after - steps_.begin()) - 1;
}

bool Storyboard::startsPart(int index) const {
    return index <= 0 || index >= stepCount()
           || std::pair(steps_[index].iteration, steps_[index].kind > StepKind::Update)
                  != std::pair(steps_[index - 1].iteration, steps_[index - 1].kind > StepKind::Update);
}

int Storyboard::iterationsDone(const Step& step) const {
    if (step.kind > StepKind::Update)
        return trace().iterationCount();
    return std::max(0, step.iteration) + (step.kind == StepKind::Update ? 1 : 0);
}

QString Storyboard::vertexName(VertexId v) const {
    return shortened(qs(instance_->vertices[v].name()));
}

QString Storyboard::groupName(GroupId g) const {
    return groups()[g].name.trimmed().isEmpty() ? groups()[g].letter : shortened(groups()[g].name);
}

QString Storyboard::nodeName(NodeId n) const {
    const TreeNode& node = trace().tree[n];
    if (node.vertex == noVertex)
        return "cluster " + QString::number(clusterNumber_[n]);
    return (trace().tree.isAddedLeaf(n) ? groupName(node.group) + " at " : "") + vertexName(node.vertex);
}

QString Storyboard::edgeName(NodeId n) const {
    const TreeNode& node = trace().tree[n];
    return nodeName(node.parent) + "–"
           + (trace().tree.isAddedLeaf(n) ? '(' + groups()[node.group].letter + ')' : nodeName(n));
}

std::optional<double> provenOptimum(const Instance& instance, double seconds, const Control& control) {
    const Result exact = solve(instance, {.method = Method::Exact, .timeLimit = seconds}, control);
    return exact.optimal ? std::optional(exact.solution.cost) : std::nullopt;
}

QString className(GroupClass groupClass) {
    switch (groupClass) {
    case GroupClass::G1:
        return "G₁";
    case GroupClass::G2:
        return "G₂";
    case GroupClass::G3:
        return "G₃";
    case GroupClass::Inactive:
        break;
    }
    return {};
}

QString caseNumeral(RoundingCase rounding) {
    return rounding == RoundingCase::Threshold ? "I" : "II";
}

} // namespace covsteiner::ui
