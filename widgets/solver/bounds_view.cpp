#include "widgets/solver/bounds_view.h"

#include "widgets/common/appearance.h"
#include "widgets/common/result_text.h"

#include <QPainter>

namespace sokosmith::ui {

BoundsView::BoundsView(QWidget* parent) : QWidget(parent) {
    setObjectName("bounds");
    setFixedHeight(6 * fontMetrics().height());
}

void BoundsView::add(const Sample& sample, Metric countedIn) {
    const auto same = [&](const Sample& other) {
        return other.lower == sample.lower && other.upper == sample.upper;
    };
    if (samples_.size() >= 2 && same(samples_.back()) && same(samples_[samples_.size() - 2]))
        samples_.pop_back();
    samples_.push_back(sample);
    setToolTip(boundsText(sample.lower, sample.upper, countedIn));
    setAccessibleName(toolTip());
    update();
}

void BoundsView::paintEvent(QPaintEvent* /*event*/) {
    if (samples_.empty())
        return;
    const Sample& last = samples_.back();
    const QString lowerText = tr("%1 needed").arg(last.lower);
    const QString upperText = last.upper ? tr("%1 found").arg(*last.upper) : QString();
    const double line = fontMetrics().height();
    const double labels = std::max(fontMetrics().horizontalAdvance(lowerText),
                                   fontMetrics().horizontalAdvance(upperText)) +
                          line / 2;
    const QRectF plot = QRectF(rect()).adjusted(1, line, -labels, -line);

    // A first solution can be many times too long, so the scale follows the gap that is left.
    const int bottom = samples_.front().lower;
    int top = last.lower + 1;
    for (const Sample& sample : samples_)
        top = std::max(top, std::min(sample.upper.value_or(0),
                                     bottom + 3 * (last.upper.value_or(0) - bottom) + 2));
    const auto pointOf = [&](double seconds, int length) {
        return QPointF(plot.left() + plot.width() * seconds / std::max(last.seconds, 1e-6),
                       plot.bottom() -
                           plot.height() * (std::min(length, top) - bottom) / (top - bottom));
    };
    QPolygonF lower;
    QPolygonF upper;
    const auto stepTo = [](QPolygonF& steps, QPointF point) {
        if (!steps.isEmpty())
            steps << QPointF(point.x(), steps.last().y());
        steps << point;
    };
    for (const Sample& sample : samples_) {
        stepTo(lower, pointOf(sample.seconds, sample.lower));
        if (sample.upper)
            stepTo(upper, pointOf(sample.seconds, *sample.upper));
    }

    QPainter painter(this);
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawLine(plot.topLeft(), plot.bottomLeft());
    const auto draw = [&](const QPolygonF& steps, Tone tone, const QString& label, double above) {
        if (steps.isEmpty())
            return;
        painter.setPen(QPen(currentTheme().color(tone), 2));
        painter.drawPolyline(steps);
        painter.drawText(QRectF(plot.right(), steps.last().y() - above, labels, line),
                         Qt::AlignRight | Qt::AlignVCenter, label);
    };
    draw(lower, Tone::Info, lowerText, 0);
    draw(upper, Tone::Good, upperText, line);
}

} // namespace sokosmith::ui
