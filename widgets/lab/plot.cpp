#include "widgets/lab/plot.h"

#include "core/batch/report/svg.h"
#include "widgets/common/appearance.h"
#include "widgets/common/result_text.h"

#include <QPainter>
#include <QWidget>

#include <cmath>

namespace sokosmith::ui {

Plot::Plot(const QWidget& widget, QPointF most)
    : widget_(widget),
      tick_(io::roundTick(most.x()), io::roundTick(most.y() * (widget.height() < 200 ? 1.5 : 1))),
      corner_(std::max(1.0, std::ceil(most.x() / tick_.x())) * tick_.x(),
              std::max(1.0, std::ceil(most.y() / tick_.y())) * tick_.y()) {
    const QFontMetrics metrics = widget.fontMetrics();
    const double line = metrics.height();
    area_ = QRectF(widget.rect())
                .adjusted(
                    metrics.horizontalAdvance(countText(static_cast<std::uint64_t>(corner_.y()))) +
                        line,
                    1.6 * line, -2 * line, -2.3 * line);
}

QPointF Plot::map(QPointF value) const {
    return {area_.left() + area_.width() * value.x() / corner_.x(),
            area_.bottom() - area_.height() * value.y() / corner_.y()};
}

QPointF Plot::valueAt(QPointF point) const {
    return {(point.x() - area_.left()) / area_.width() * corner_.x(),
            (area_.bottom() - point.y()) / area_.height() * corner_.y()};
}

void Plot::paintAxes(QPainter& painter, const QString& across, const QString& up) const {
    const double line = widget_.fontMetrics().height();
    const QColor ink = currentTheme().color(Tone::Neutral);
    QColor faint = ink;
    faint.setAlpha(50);
    painter.fillRect(widget_.rect(), widget_.palette().base());
    const auto write = [&](QPointF anchor, int flags, const QString& text) {
        painter.setPen(ink);
        painter.drawText(QRectF(anchor, QSizeF(0, 0)), flags | Qt::TextDontClip, text);
    };
    for (int tick = 0; tick * tick_.y() <= corner_.y(); ++tick) {
        const QPointF start = map({0, tick * tick_.y()});
        painter.setPen(faint);
        painter.drawLine(start, QPointF(area_.right(), start.y()));
        write(start - QPointF(5, 0), Qt::AlignRight | Qt::AlignVCenter,
              countText(static_cast<std::uint64_t>(tick * tick_.y())));
    }
    for (int tick = 0; tick * tick_.x() <= corner_.x(); ++tick)
        write(map({tick * tick_.x(), 0}) + QPointF(0, 2), Qt::AlignHCenter | Qt::AlignTop,
              countText(static_cast<std::uint64_t>(tick * tick_.x())));
    write(area_.bottomRight() + QPointF(0, line + 2), Qt::AlignRight | Qt::AlignTop, across);
    write({line / 2, 2}, Qt::AlignLeft | Qt::AlignTop, up);
}

} // namespace sokosmith::ui
