#include "ui/window/optimum_search.h"

#include "ui/story/tell.h"

namespace covsteiner::ui {

OptimumSearch::OptimumSearch(QObject* parent) : QObject(parent) {
    connect(&worker_, &Worker::failed, this, [this] { end(std::nullopt); });
}

void OptimumSearch::end(std::optional<double> value) {
    value_ = value;
    ended_ = true;
    emit ended();
}

void OptimumSearch::seek(std::shared_ptr<const Instance> instance, const Result& known) {
    if (std::exchange(sought_, true))
        return;
    if (known.optimal) {
        value_ = known.solution.cost;
        ended_ = true;
        return;
    }
    worker_.start([instance = std::move(instance)](
                      const Control& control) { return provenOptimum(*instance, control); },
                  [this](std::optional<double> optimum) { end(optimum); });
}

void OptimumSearch::forget() {
    value_.reset();
    sought_ = ended_ = false;
    worker_.cancel();
}

} // namespace covsteiner::ui
