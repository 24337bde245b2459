#include "ui/story/playback.h"

#include "ui/story/tell.h"

#include <algorithm>

namespace covsteiner::ui {

Playback::Playback(QObject* parent)
    : QObject(parent), story_(tell(Method::Paper, {std::make_shared<Instance>()})) {}

void Playback::setStory(std::shared_ptr<const Story> story) {
    const bool sameRun = story->hasRun() && story->sharedResult() == story_->sharedResult();
    const bool sameGroups =
        story->hasRun() && story_->hasRun() && sameProblem(story->instance(), story_->instance());
    story_ = std::move(story);
    index_ = story_->nearest(place_);
    if (!sameRun) {
        hover_ = {};
        selection_ = {.group = sameGroups ? selection_.group : noGroup};
        view_.dial.reset();
        view_.opened.clear();
        view_.alone = selection_.group == view_.alone ? view_.alone : noGroup;
        asking_ = false;
        feedback_.reset();
        if (quiz_)
            quiz_->restart(*story_, index_);
    }
    if (story_->hasRun() && stepsOwed_ > 0) {
        index_ = std::min(index_ + std::exchange(stepsOwed_, 0), horizon());
        place_ = mark();
    }
    emit storyChanged();
    emit changed();
}

void Playback::rewind() {
    place_ = {};
    view_ = {};
    stepsOwed_ = 0;
    if (quiz_)
        quiz_.emplace(*story_, index_);
}

void Playback::goTo(int index) {
    index_ = std::clamp(index, 0, horizon());
    const bool wasAsking = std::exchange(asking_, quiz_ && quiz_->next() && index > horizon());
    place_ = mark();
    view_.dial.reset();
    stepsOwed_ = 0;
    const bool hadFeedback = std::exchange(feedback_, std::nullopt).has_value();
    if (asking_ != wasAsking || hadFeedback)
        select({asking_ ? quiz_->next()->group : noGroup});
    emit changed();
}

void Playback::next() {
    if (!story_->hasRun())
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
    while (!story_->startsPart(target))
        ++target;
    goTo(target);
}

void Playback::previousIteration() {
    int target = index_ - 1;
    while (!story_->startsPart(target))
        --target;
    goTo(target);
}

void Playback::skipOpening() {
    goTo(std::max(index_, story_->nearest({.phase = StepMark::Phase::Work}) + 1));
}

void Playback::hover(const Focus& focus) {
    if (std::exchange(hover_, focus) != focus)
        emit focusChanged();
}

void Playback::select(const Focus& focus) {
    if (view_.alone != noGroup && focus.group != view_.alone
        && (focus.group != noGroup || focus == Focus())) {
        View view = view_;
        view.alone = focus.group;
        setView(view);
    }
    if (std::exchange(selection_, focus) != focus)
        emit focusChanged();
}

void Playback::toggleEdges(const std::vector<int>& edges) {
    Focus focus{.edges = selection_.edges};
    for (const int edge : edges)
        if (std::erase(focus.edges, edge) == 0)
            focus.edges.insert(std::ranges::lower_bound(focus.edges, edge), edge);
    select(focus);
}

void Playback::setView(const View& view) {
    if (std::exchange(view_, view) != view)
        emit viewChanged();
}

void Playback::setPredicting(bool predicting) {
    if (predicting)
        quiz_.emplace(*story_, index_);
    else
        quiz_.reset();
    asking_ = false;
    feedback_.reset();
    emit changed();
}

void Playback::answer(const std::optional<Answer>& guess) {
    if (!asking_)
        return;
    view_.dial.reset();
    feedback_ = quiz_->settle(*story_, guess);
    asking_ = false;
    index_ = std::min(index_ + 1, horizon());
    place_ = mark();
    select({feedback_->question.group});
    emit changed();
}

} // namespace covsteiner::ui
