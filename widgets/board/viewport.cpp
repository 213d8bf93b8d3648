#include "widgets/board/viewport.h"

#include <algorithm>
#include <cmath>

namespace sokosmith::ui {
namespace {

constexpr double minZoomedCell = 2;
constexpr double maxZoomedCell = 256;
constexpr double maxFittedCell = 64;

} // namespace

QRectF Viewport::toView(const QRectF& cells) const {
    return {origin_ + cells.topLeft() * cellSize_, cells.size() * cellSize_};
}

void Viewport::fit(QSizeF cells, QSizeF view, double margin) {
    const double side = std::min(view.width() / (cells.width() + margin),
                                 view.height() / (cells.height() + margin));
    // A small level fills a large screen no more than a small one.
    const double largest = std::max(maxFittedCell, std::floor(view.height() / 10));
    cellSize_ = std::clamp(side < minZoomedCell ? side : std::floor(side), 0.25, largest);
    const QSizeF spare = view - cells * cellSize_;
    origin_ = QPointF(spare.width() / 2, spare.height() / 2).toPoint();
    fitted_ = true;
}

void Viewport::zoomAround(QPointF anchor, double factor) {
    // A whole number of pixels keeps the cells crisp. Rounding away from the old size makes even a
    // small zoom step change it.
    const double wanted = cellSize_ * factor;
    const double side = std::clamp(factor > 1 ? std::ceil(wanted) : std::floor(wanted),
                                   minZoomedCell, maxZoomedCell);
    origin_ = anchor - (anchor - origin_) * side / cellSize_;
    cellSize_ = side;
    panBy({});
}

void Viewport::panBy(QPointF distance) {
    origin_ = (origin_ + distance).toPoint();
    fitted_ = false;
}

void Viewport::reveal(const QRectF& cells, QSizeF view) {
    const QRectF area = toView(cells);
    const QPointF distance(std::max(0.0, -area.left()) - std::max(0.0, area.right() - view.width()),
                           std::max(0.0, -area.top()) -
                               std::max(0.0, area.bottom() - view.height()));
    if (!distance.isNull())
        panBy(distance);
}

} // namespace sokosmith::ui
