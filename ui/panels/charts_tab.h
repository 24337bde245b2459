// The run's two charts, in step with the timeline.
#pragma once

#include <QWidget>

namespace covsteiner::ui {

class Chart;
class Playback;

class ChartsTab : public QWidget {
    Q_OBJECT

public:
    explicit ChartsTab(Playback& playback, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    Playback& playback_;
    Chart* residuals_;
    Chart* costs_;
};

} // namespace covsteiner::ui
