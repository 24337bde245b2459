// The boxes on a page that are taken, in a grid of buckets.
#pragma once

#include <QRectF>

#include <algorithm>
#include <vector>

namespace covsteiner::ui {

class Occupancy {
public:
    explicit Occupancy(const QRectF& area)
        : area_(area), columns_(static_cast<int>(std::max(0.0, area.width()) / bucketSize) + 1),
          rows_(static_cast<int>(std::max(0.0, area.height()) / bucketSize) + 1), buckets_(columns_ * rows_) {
    }

    /// A box that sticks out of the page is not free.
    bool isFree(const QRectF& box) const {
        if (!area_.contains(box))
            return false;
        for (int y = row(box.top()); y <= row(box.bottom()); ++y)
            for (int x = column(box.left()); x <= column(box.right()); ++x)
                for (const QRectF& taken : buckets_[y * columns_ + x])
                    if (taken.intersects(box))
                        return false;
        return true;
    }

    void take(const QRectF& box) {
        for (int y = row(box.top()); y <= row(box.bottom()); ++y)
            for (int x = column(box.left()); x <= column(box.right()); ++x)
                buckets_[y * columns_ + x].push_back(box);
    }

    /// As a cross of two boxes, which leaves the disc's corners free.
    void takeDisc(QPointF center, double radius) {
        const QPointF wide(radius, 0.7 * radius);
        take({center - wide, center + wide});
        take({center - wide.transposed(), center + wide.transposed()});
    }

private:
    static constexpr double bucketSize = 48;

    int column(double x) const {
        return static_cast<int>(std::clamp((x - area_.left()) / bucketSize, 0.0, columns_ - 1.0));
    }
    int row(double y) const {
        return static_cast<int>(std::clamp((y - area_.top()) / bucketSize, 0.0, rows_ - 1.0));
    }

    QRectF area_;
    int columns_;
    int rows_;
    std::vector<std::vector<QRectF>> buckets_;
};

} // namespace covsteiner::ui
