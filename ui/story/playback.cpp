#include "ui/story/playback.h"

#include <algorithm>

namespace covsteiner::ui {

Playback::Playback(QObject* parent)
    : QObject(parent), board_(std::make_shared<Storyboard>(std::make_shared<Instance>())) {}

void Playback::setBoard(std::shared_ptr<const Storyboard> board) {
    const bool sameRun = board->hasRun() && board->sharedResult() == board_->sharedResult();
    const bool sameGroups =
        board->hasRun() && board_->hasRun() && sameProblem(board->instance(), board_->instance());
    board_ = std::move(board);
    index_ = board_->nearest(place_);
    if (!sameRun) {
        hover_ = {};
        selection_ = {.group = sameGroups ? selection_.group : noGroup};
        asking_ = false;
        feedback_.reset();
        if (quiz_)
            quiz_->restart(*board_, index_);
    }
    if (board_->hasRun() && stepsOwed_ > 0) {
        index_ = std::min(index_ + std::exchange(stepsOwed_, 0), horizon());
        place_ = step();
    }
    emit boardChanged();
    emit changed();
}

void Playback::rewind() {
    place_ = {};
    stepsOwed_ = 0;
    if (quiz_)
        quiz_.emplace(*board_, index_);
}

void Playback::goTo(int index) {
    index_ = std::clamp(index, 0, horizon());
    const bool wasAsking = std::exchange(asking_, quiz_ && quiz_->next() && index > horizon());
    place_ = step();
    stepsOwed_ = 0;
    const bool hadFeedback = std::exchange(feedback_, std::nullopt).has_value();
    if (asking_ != wasAsking || hadFeedback)
        select({asking_ ? quiz_->next()->group : noGroup});
    emit changed();
}

void Playback::next() {
    if (!board_->hasRun())
        ++stepsOwed_;
    else if (asking_)
        answer(std::nullopt);
    else
        goTo(index_ + 1);
}

void Playback::previous() {
    goTo(asking_ ? index_ : index_ - 1);
}

void Playback::nextIteration() {
    int target = index_ + 1;
    while (!board_->startsPart(target))
        ++target;
    goTo(target);
}

void Playback::previousIteration() {
    int target = index_ - 1;
    while (!board_->startsPart(target))
        --target;
    goTo(target);
}

void Playback::hover(const Focus& focus) {
    if (std::exchange(hover_, focus) != focus)
        emit focusChanged();
}

void Playback::select(const Focus& focus) {
    if (std::exchange(selection_, focus) != focus)
        emit focusChanged();
}

void Playback::toggleEdge(NodeId edge) {
    Focus focus{.edges = selection_.edges};
    if (std::erase(focus.edges, edge) == 0)
        focus.edges.insert(std::ranges::lower_bound(focus.edges, edge), edge);
    select(focus);
}

void Playback::setPredicting(bool predicting) {
    quiz_.reset();
    if (predicting)
        quiz_.emplace(*board_, index_);
    asking_ = false;
    feedback_.reset();
    emit changed();
}

void Playback::answer(const std::optional<Answer>& guess) {
    if (!asking_)
        return;
    feedback_ = quiz_->settle(*board_, guess);
    asking_ = false;
    index_ = std::min(index_ + 1, horizon());
    place_ = step();
    select({feedback_->question.group});
    emit changed();
}

} // namespace covsteiner::ui
