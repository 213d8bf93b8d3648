#include "widgets/export/pack/difficulty_curve.h"

#include "core/game/audience.h"
#include "widgets/common/text.h"

#include <QMouseEvent>
#include <QPainter>

namespace sokosmith::ui {

DifficultyCurve::DifficultyCurve() {
    setFixedHeight(10 * fontMetrics().height());
    keepText(this, "accessibleName", TR("Estimated difficulty"));
}

void DifficultyCurve::showLevels(const PackCheck& check, const std::vector<LevelId>& order,
                                 LevelId current) {
    Series line = Series::numbered(0, tr("Estimated difficulty"), Series::Style::Line);
    double hardest = 40;
    current_.reset();
    for (int place = 1; place <= std::ssize(order); ++place) {
        const LevelId id = order[place - 1];
        const PackCheck::Result* result = check.resultFor(id);
        if (!result || !result->check.difficulty || isDraft(*check.document()->level(id)))
            continue;
        line.points << QPointF(place, *result->check.difficulty);
        hardest = std::max(hardest, line.points.last().y());
        if (id == current)
            current_ = line.points.last();
    }
    chart_ = {Axis::linear(tr("Level"), 1, static_cast<double>(order.size())),
              Axis::linear({}, 0, hardest),
              {line}};
    update();
}

void DifficultyCurve::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Plot plot(chart_, rect(), font());
    plot.paint(painter, palette());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(palette().highlight());
    if (current_)
        painter.drawEllipse(plot.map(*current_), 5, 5);
}

void DifficultyCurve::mousePressEvent(QMouseEvent* event) {
    emit clicked(
        std::max(0, qRound(Plot(chart_, rect(), font()).valueAt(event->position()).x()) - 1));
}

} // namespace sokosmith::ui
