#include "ui/story/quiz.h"

namespace covsteiner::ui {

Quiz::Quiz(const Story& story, int start) {
    restart(story, start);
}

void Quiz::restart(const Story& story, int start) {
    waiting_.clear();
    for (horizon_ = start; horizon_ + 1 < story.stepCount(); ++horizon_) {
        waiting_ = story.questionsBefore(horizon_ + 1);
        if (!waiting_.empty())
            return;
    }
}

Quiz::Feedback Quiz::settle(const Story& story, const std::optional<Answer>& guess) {
    Feedback feedback{waiting_.front()};
    waiting_.erase(waiting_.begin());
    if (guess) {
        feedback.right = *guess == feedback.question.answer;
        ++guesses_;
        right_ += *feedback.right ? 1 : 0;
    }
    if (waiting_.empty())
        restart(story, horizon_ + 1);
    return feedback;
}

} // namespace covsteiner::ui
