// A step as a 16:9 slide: the picture, the bins and bars, the pseudocode and the narration.
#pragma once

#include "ui/export/stage.h"
#include "ui/story/standing.h"

namespace covsteiner::ui {

/// The run's two charts at the result, one above the other, where a slide has its bins and bars.
/// Only on the GUI thread.
Drawing resultCharts(const Storyboard& board, const Theme& theme);

class Slides {
public:
    /// The board, the theme and `charts`, which come from resultCharts, must outlive this.
    Slides(const Storyboard& board, const Theme& theme, const Drawing& charts);

    /// The whole page. Its number is the step's.
    Drawing page(int index) const;

    /// What lies between the heading and the foot, for a format that has its own.
    Drawing body(int index) const;

private:
    void drawSide(Drawing& drawing, const Step& step, const QString& note) const;

    const Storyboard& board_;
    const Theme& theme_;
    const Drawing& charts_;
    Stage stage_;
};

/// The title, short enough for a slide's foot.
QString footTitle(const Storyboard& board);

/// The picture alone, cropped.
Drawing stepPicture(const Storyboard& board, int index, const Theme& theme, const Focus& focus = {});

/// The bins above the bars. Returns the height used.
double drawStanding(Drawing& drawing, const QRectF& area, const Standing& standing, double text,
                    const Theme& theme);

} // namespace covsteiner::ui
