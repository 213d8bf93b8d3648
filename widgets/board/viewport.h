#pragma once

#include <QRectF>

namespace sokosmith::ui {

/// Where a board's cells lie in a view. Points on the board are in cells: x to the right, y down.
class Viewport {
public:
    double cellSize() const { return cellSize_; }
    /// Nobody has zoomed or panned since fit().
    bool isFitted() const { return fitted_; }

    QRectF toView(const QRectF& cells) const;
    QPointF toBoard(QPointF position) const { return (position - origin_) / cellSize_; }

    /// Centres `cells` in the view, with `margin` cells to spare.
    void fit(QSizeF cells, QSizeF view, double margin);
    void zoomAround(QPointF anchor, double factor);
    void panBy(QPointF distance);
    /// Pans no further than it takes to bring `cells` into the view.
    void reveal(const QRectF& cells, QSizeF view);
    /// Keeps the cells in their place after they were numbered anew.
    void follow(QPointF shift) { origin_ -= shift * cellSize_; }

private:
    QPointF origin_;
    double cellSize_ = 32;
    bool fitted_ = true;
};

} // namespace sokosmith::ui
