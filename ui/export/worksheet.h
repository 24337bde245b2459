// The prediction questions on A4 pages, and the same pages with the answers.
//
// An iteration has two sheets: its classes and case, then its edges and residual. Questions share the
// earliest picture from which they can be answered, so no sheet shows an answer to its own questions, and
// the second shows the first's case only where it must show the coins.
#pragma once

#include "ui/export/stage.h"
#include "ui/story/questions.h"

namespace covsteiner::ui {

struct Sheet {
    Step shown;
    int firstNumber = 1;
    std::vector<Question> questions;
};

/// For the questions that the steps from `first` to `last` answer.
std::vector<Sheet> sheetsOf(const Storyboard& board, int first, int last);

class Worksheet {
public:
    /// The board and the theme must outlive this. Throws BadInput if those steps have no questions.
    Worksheet(const Storyboard& board, int first, int last, const Theme& theme, bool withAnswers);

    int pageCount() const { return static_cast<int>(sheets_.size()); }
    Drawing page(int index) const;

    /// Tells of the pages on which something that the questions need finds no room.
    QStringList warnings(const Control& control) const;

private:
    void drawHeadAndFoot(Drawing& drawing, int index) const;

    /// Returns whether all values and all active groups found room.
    bool drawGivens(Drawing& drawing, const Sheet& sheet) const;
    void drawQuestion(Drawing& drawing, QRectF room, int number, const Question& question) const;
    void drawChoices(Drawing& drawing, QPointF at, const Question& question) const;

    const Storyboard& board_;
    const Theme& theme_;
    bool withAnswers_;
    std::vector<Sheet> sheets_;
};

} // namespace covsteiner::ui
