// The state of "predict, then reveal" over one run: how far it is revealed, what is asked, and the score.
#pragma once

#include "ui/story/story.h"

namespace covsteiner::ui {

class Quiz {
public:
    struct Feedback {
        Question question;
        std::optional<bool> right; ///< Absent if the answer was revealed without a guess.
    };

    /// Everything up to the step `start` counts as revealed.
    Quiz(const Story& story, int start);

    /// The last step that may be shown.
    int horizon() const { return horizon_; }

    /// The question that stands between the horizon and the next step, if the run goes on.
    const Question* next() const { return waiting_.empty() ? nullptr : &waiting_.front(); }

    /// Settles the next question, and moves the horizon on if it was the step's last.
    Feedback settle(const Story& story, const std::optional<Answer>& guess);

    int rightAnswers() const { return right_; }
    int guesses() const { return guesses_; }

    /// For a new run in the same sitting: the score stays.
    void restart(const Story& story, int start);

private:
    int horizon_ = 0;
    std::vector<Question> waiting_;
    int right_ = 0;
    int guesses_ = 0;
};

} // namespace covsteiner::ui
