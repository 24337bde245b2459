#include "ui/panels/charts_tab.h"

#include "ui/base/appearance.h"
#include "ui/panels/run_charts.h"
#include "ui/story/playback.h"

#include <QBoxLayout>

namespace covsteiner::ui {

ChartsTab::ChartsTab(Playback& playback, QWidget* parent)
    : QWidget(parent), playback_(playback), residuals_(new Chart), costs_(new Chart) {
    residuals_->setObjectName("residualChart");
    costs_->setObjectName("costChart");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addWidget(residuals_, 1);
    column->addWidget(costs_, 1);
    connect(&playback, &Playback::changed, this, &ChartsTab::refresh);
    connect(&Appearance::instance(), &Appearance::changed, this, &ChartsTab::refresh);
}

void ChartsTab::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ChartsTab::refresh() {
    if (!isVisible())
        return;
    residuals_->setData(residualChart(playback_.board(), playback_.step(), theme(), playback_.hidesFuture()));
    costs_->setData(costChart(playback_.board(), playback_.step(), theme(), playback_.hidesFuture()));
}

} // namespace covsteiner::ui
