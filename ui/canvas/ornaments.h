// What stands beside a node, as one block: a name too long to go inside it, above a tray of its pips.
#pragma once

#include "ui/canvas/viewport.h"

namespace covsteiner::ui {

class Ornament {
public:
    /// Without `withName`, just the pips: for when room is short.
    Ornament(const PictureNode& node, const Sizes& sizes, bool withName = true);

    /// The size at which a name fits inside its node, or 0 if it must stand outside.
    static double innerNameSize(const PictureNode& node, const Sizes& sizes);

    QSizeF size() const;
    const QString& name() const { return name_; }
    double nameSize() const { return nameSize_; }

    /// Pips past this many are summed up in one more slot.
    int pipsShown() const { return pipsShown_; }

    /// These lie within `block`, which has size().
    QRectF nameBox(const QRectF& block) const;
    QRectF tray(const QRectF& block) const;
    QPointF pipCenter(const QRectF& block, int slot) const;

private:
    QString name_;
    double nameSize_ = 0;
    QSizeF nameExtent_{0, 0};
    double pitch_ = 0;
    int pipsShown_ = 0;
    int slots_ = 0;
    int columns_ = 0;
    int rows_ = 0;
};

/// By node, for those wanted: a unit vector along each of its first few edges. A cluster's hidden edges are
/// left out; a vertex keeps its own, so that its pips stay put as the picture grows.
std::vector<std::vector<QPointF>> edgeDirections(const Picture& picture, const std::vector<int>& wanted);

/// Places for a block next to a node, the one furthest from its edges first.
std::vector<QRectF> spotsAround(QPointF center, double radius, QSizeF size,
                                const std::vector<QPointF>& edges);

} // namespace covsteiner::ui
