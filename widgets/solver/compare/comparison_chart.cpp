#include "widgets/solver/compare/comparison_chart.h"

#include "widgets/common/text.h"
#include "widgets/solver/compare/comparison.h"

#include <QPainter>

namespace sokosmith::ui {

ComparisonChart::ComparisonChart(const Comparison& comparison, std::function<Chart()> make)
    : make_(std::move(make)) {
    connect(&comparison, &Comparison::changed, this, &ComparisonChart::refresh);
    onLanguageChange(this, [this] { refresh(); });
}

void ComparisonChart::refresh() {
    if (!isVisible())
        return;
    shown_ = make_();
    setMinimumHeight(Plot(shown_, rect(), font()).heightFor(7 * fontMetrics().height()));
    update();
}

Chart ComparisonChart::progress(const Comparison& comparison, std::optional<int> level) {
    Chart lines;
    for (const QString& name : comparison.runs())
        lines.series.push_back(
            Series::numbered(static_cast<int>(lines.series.size()), name, Series::Style::Line));
    for (const Trial& trial : comparison.trials()) {
        Series& series = lines.series[trial.run];
        QPolygonF& line = series.points;
        if (!level) {
            if (line.empty())
                line << QPointF();
            line << line.last() + QPointF(trial.row.result.seconds, 0);
            line << line.last() + QPointF(0, trial.isDecided());
        } else if (trial.level == level && trial.row.result.isCounted) {
            line = trial.history;
        } else {
            continue;
        }
        if (io::metLimit(trial.row.result) && !line.empty())
            series.limits << line.last();
    }
    QPointF corner(0.001, 4);
    for (const Series& series : lines.series)
        for (const QPointF point : series.points)
            corner = {std::max(corner.x(), point.x()), std::max(corner.y(), point.y())};
    lines.across = Axis::linear(tr("Seconds"), 0, corner.x(), 0);
    lines.up = Axis::linear(level ? tr("Nodes expanded") : tr("Levels decided"), 0, corner.y());
    if (const auto& levels = comparison.levels(); level && *level < std::ssize(levels))
        lines.title = QStringLiteral("%1. %2")
                          .arg(levels[*level].number)
                          .arg(QString::fromStdString(levels[*level].level.title));
    if (std::ranges::any_of(lines.series, [](const Series& one) { return !one.limits.empty(); }))
        lines.title.prepend("× " + tr("Limit reached") + "   ");
    return lines;
}

void ComparisonChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!shown_.series.empty())
        Plot(shown_, rect(), font()).paint(painter, palette());
}

void ComparisonChart::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void ComparisonChart::showEvent(QShowEvent* /*event*/) {
    refresh();
}

} // namespace sokosmith::ui
