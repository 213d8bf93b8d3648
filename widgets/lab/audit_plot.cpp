#include "widgets/lab/audit_plot.h"

#include "widgets/common/appearance.h"
#include "widgets/common/text.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace sokosmith::ui {
namespace {

QPointF valueOfDot(const Audit::Tally::value_type& dot) {
    return {static_cast<double>(dot.first.first), dot.first.second};
}

} // namespace

AuditPlot::AuditPlot() {
    setObjectName("auditPlot");
    for (const char* property : {"toolTip", "accessibleName"})
        keepText(this, property,
                 TR("Estimate against true cost. A larger dot stands for more positions, and one "
                    "above the line is an overestimate. Click a dot to see one"));
    setMinimumSize(240, 200);
}

void AuditPlot::setTally(const Audit::Tally& tally) {
    tally_ = tally;
    std::erase_if(tally_, [](const auto& dot) { return std::isinf(dot.first.second); });
    chosen_.reset();
    QPointF most(5, 5);
    for (const auto& dot : tally_) {
        const QPointF value = valueOfDot(dot);
        most = {std::max(most.x(), value.x()), std::max({most.y(), value.x(), value.y()})};
    }
    chart_ = {Axis::linear({}, 0, most.x()), Axis::linear({}, 0, most.y())};
    update();
}

QPointF AuditPlot::placeOf(QPointF costAndEstimate) const {
    return Plot(chart_, rect(), font()).map(costAndEstimate);
}

void AuditPlot::mousePressEvent(QMouseEvent* event) {
    constexpr double reach = 16;
    const Plot plot(chart_, rect(), font());
    const auto distance = [&](const auto& dot) {
        return QLineF(plot.map(valueOfDot(dot)), event->position()).length();
    };
    const auto nearest = std::ranges::min_element(tally_, {}, distance);
    if (nearest == tally_.end() || distance(*nearest) > reach)
        return;
    chosen_ = valueOfDot(*nearest);
    update();
    emit chosen(*nearest);
}

void AuditPlot::paintEvent(QPaintEvent* /*event*/) {
    std::uint64_t maxPositions = 1;
    for (const auto& dot : tally_)
        maxPositions = std::max(maxPositions, dot.second.positions);
    chart_.across.title = tr("True cost");
    chart_.up.title = tr("Estimate");
    QPainter painter(this);
    const Plot plot(chart_, rect(), font());
    plot.paint(painter, palette());
    painter.setRenderHint(QPainter::Antialiasing);
    const double end = std::min(chart_.across.max, chart_.up.max);
    painter.setPen(QPen(currentTheme().color(Tone::Neutral), 1, Qt::DashLine));
    painter.drawLine(plot.map({0, 0}), plot.map({end, end}));
    for (const auto& dot : tally_) {
        const QPointF value = valueOfDot(dot);
        QColor colour = currentTheme().color(value.y() > value.x() ? Tone::Danger : Tone::Info);
        colour.setAlpha(190);
        painter.setBrush(colour);
        painter.setPen(value == chosen_ ? QPen(palette().text(), 3) : QPen(Qt::NoPen));
        const double share =
            static_cast<double>(dot.second.positions) / static_cast<double>(maxPositions);
        const double radius = 3 + 5 * std::sqrt(share);
        painter.drawEllipse(plot.map(value), radius, radius);
    }
}

} // namespace sokosmith::ui
