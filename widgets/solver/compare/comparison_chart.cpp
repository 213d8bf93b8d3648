#include "widgets/solver/compare/comparison_chart.h"

#include "core/batch/report/svg.h"
#include "widgets/common/result_text.h"
#include "widgets/common/text.h"
#include "widgets/solver/compare/comparison.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>

#include <cmath>

namespace sokosmith::ui {
namespace {

constexpr QSize exportedChartSize(900, 500);

/// Qt Charts reads every label as HTML.
QString chartLabel(const QString& text) {
    return displayable(text).toHtmlEscaped();
}

QCategoryAxis* labelledAxis(double least, double most) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setRange(least, most);
    axis->setStartValue(least);
    return axis;
}

QCategoryAxis* levelAxis(const std::vector<ComparedLevel>& levels) {
    const int count = static_cast<int>(levels.size());
    QCategoryAxis* axis = labelledAxis(-0.5, std::max(count, 1) - 0.5);
    // Several files repeat their numbers, so their levels are counted through instead.
    const bool oneFile = levels.empty() || levels.front().file == levels.back().file;
    for (int level = 0; level < count; level += count / 21 + 1)
        axis->append(QString::number(oneFile ? levels[level].number : level + 1), level);
    axis->setGridLineVisible(false);
    return axis;
}

QValueAxis* linearAxis(double most, bool whole) {
    const double rough = std::max(most, whole ? 4 : 1e-3) / 5;
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double tick = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
    auto* axis = new QValueAxis;
    axis->setRange(0, std::ceil(5 * rough / tick) * tick);
    axis->setTickCount(qRound(axis->max() / tick) + 1);
    axis->setLabelFormat(whole ? "%.0f" : "%g");
    return axis;
}

} // namespace

ComparisonChart::ComparisonChart(const Comparison& comparison, Kind kind)
    : comparison_(comparison), kind_(kind) {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({8, 8, 8, 4});
    chart()->setBackgroundRoundness(0);
    chart()->setLocalizeNumbers(false);
    chart()->legend()->setAlignment(Qt::AlignRight);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart()->legend()->setShowToolTips(false);
    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, &ComparisonChart::redraw);
    connect(&comparison, &Comparison::dataChanged, this, &ComparisonChart::redrawSoon);
    connect(&comparison, &Comparison::modelReset, this, &ComparisonChart::redrawSoon);
    onLanguageChange(this, [this] { redrawSoon(); });
}

void ComparisonChart::setLevel(int level) {
    if (level != std::exchange(level_, level) && kind_ == Kind::Progress && isVisible())
        redraw();
}

QByteArray ComparisonChart::toFile(PictureFormat format) const {
    ComparisonChart copy(comparison_, kind_);
    copy.level_ = level_;
    copy.setAttribute(Qt::WA_DontShowOnScreen);
    copy.resize(exportedChartSize);
    copy.show();
    copy.chart()->layout()->activate();
    const QSize size = exportedChartSize * (format == PictureFormat::Png ? 2 : 1);
    return paintFile(format, size, accessibleName(), [&](QPainter& painter) {
        copy.scene()->render(&painter, QRectF({}, size), copy.chart()->geometry());
    });
}

void ComparisonChart::showEvent(QShowEvent* event) {
    QChartView::showEvent(event);
    redraw();
}

void ComparisonChart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        redrawSoon();
}

void ComparisonChart::redrawSoon() {
    if (isVisible() && !pause_.isActive())
        pause_.start();
}

void ComparisonChart::redraw() {
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    chart()->setBackgroundBrush(palette().base());
    chart()->setTitleBrush(palette().text());
    chart()->legend()->setLabelBrush(palette().text());
    // Qt Charts lays out no axis that has no series, and would leave its title adrift.
    if (comparison_.configurations().empty())
        return;
    if (kind_ == Kind::Decided) {
        drawOverTime(decidedLines(), tr("Levels decided"));
    } else if (kind_ == Kind::Progress) {
        const auto& levels = comparison_.levels();
        if (level_ < static_cast<int>(levels.size()))
            chart()->setTitle(chartLabel(QString("%1. %2")
                                             .arg(levels[level_].number)
                                             .arg(QString::fromStdString(levels[level_].title))));
        drawOverTime(progressLines(), tr("Nodes expanded"));
    } else if (kind_ == Kind::Length) {
        drawLengths();
    } else {
        drawEffort();
    }
}

void ComparisonChart::drawEffort() {
    const bool timed = kind_ == Kind::Time;
    const auto isKnown = [timed](const Trial& trial) {
        return trial.isDecided() && (timed || trial.row.result.isCounted);
    };
    const auto exponentOf = [timed](const SolveResult& result) {
        return std::log10(timed ? std::max(result.seconds, 1e-5)
                                : std::max(static_cast<double>(result.counters.expanded), 1.0));
    };
    int least = timed ? -3 : 1;
    int most = least + 1;
    for (const Trial& trial : comparison_.trials()) {
        if (!isKnown(trial))
            continue;
        least = std::min(least, static_cast<int>(std::floor(exponentOf(trial.row.result))));
        most = std::max(most, static_cast<int>(std::ceil(exponentOf(trial.row.result))));
    }

    // The scale is drawn by hand so that a search that met a limit gets a line above it.
    const int decadesPerLabel = (most - least) / 6 + 1;
    const double limitLine = most + decadesPerLabel;
    QCategoryAxis* scale = labelledAxis(least - 0.3, limitLine + 0.4);
    for (int exponent = least; exponent <= most; exponent += decadesPerLabel) {
        const double value = std::pow(10, exponent);
        scale->append(timed ? secondsText(value) : countText(static_cast<std::uint64_t>(value)),
                      exponent);
    }
    scale->append(tr("Limit reached"), limitLine);
    addAxis(levelAxis(comparison_.levels()), Qt::AlignBottom, tr("Level"));
    addAxis(scale, Qt::AlignLeft, timed ? tr("Time") : tr("Nodes expanded"));

    Lines points(comparison_.configurations().size());
    for (const Trial& trial : comparison_.trials()) {
        if (isKnown(trial))
            points[trial.configuration].append({placeOf(trial), exponentOf(trial.row.result)});
        else if (trial.is(Status::Timeout) || trial.is(Status::Memory))
            points[trial.configuration].append({placeOf(trial), limitLine});
    }
    addMarkers(points);
}

void ComparisonChart::drawLengths() {
    Lines points(comparison_.configurations().size());
    double longest = 0;
    for (const Trial& trial : comparison_.trials()) {
        if (!trial.is(Status::Solved))
            continue;
        const SolveResult& result = trial.row.result;
        const auto length = static_cast<double>(
            comparison_.hasCosts() ? std::max<std::int64_t>(result.cost, result.moves)
                                   : result.moves);
        points[trial.configuration].append({placeOf(trial), length});
        longest = std::max(longest, length);
    }
    addAxis(levelAxis(comparison_.levels()), Qt::AlignBottom, tr("Level"));
    addAxis(linearAxis(longest * 1.05, true), Qt::AlignLeft,
            comparison_.hasCosts() ? tr("Cost") : tr("Moves"));
    addMarkers(points);
}

double ComparisonChart::placeOf(const Trial& trial) const {
    const auto count = static_cast<double>(comparison_.configurations().size());
    return trial.level + 0.6 * ((trial.configuration + 0.5) / count - 0.5);
}

void ComparisonChart::addMarkers(const Lines& points) {
    constexpr std::array shapes{
        QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeTriangle,
        QScatterSeries::MarkerShapeRectangle, QScatterSeries::MarkerShapeRotatedRectangle,
        QScatterSeries::MarkerShapeStar};
    for (int configuration = 0; configuration < std::ssize(points); ++configuration) {
        auto* series = new QScatterSeries;
        series->setMarkerShape(shapes[configuration % shapes.size()]);
        series->setMarkerSize(comparison_.levels().size() > 30 ? 7 : 12);
        series->setBrush(QColor(io::seriesColour(configuration)));
        series->setPen(QPen(QColor(io::seriesColour(configuration))));
        addSeries(series, configuration, points[configuration]);
    }
}

void ComparisonChart::drawOverTime(const Lines& lines, const QString& quantity) {
    QPointF corner;
    for (const QList<QPointF>& line : lines)
        for (const QPointF point : line)
            corner = {std::max(corner.x(), point.x()), std::max(corner.y(), point.y())};
    addAxis(linearAxis(corner.x(), false), Qt::AlignBottom, tr("Seconds"));
    addAxis(linearAxis(corner.y(), true), Qt::AlignLeft, quantity);
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    for (int configuration = 0; configuration < static_cast<int>(lines.size()); ++configuration) {
        auto* series = new QLineSeries;
        series->setPen(QPen(QColor(io::seriesColour(configuration)), 2.5,
                            styles[configuration % styles.size()]));
        addSeries(series, configuration, lines[configuration]);
    }
}

ComparisonChart::Lines ComparisonChart::progressLines() const {
    Lines lines(comparison_.configurations().size());
    for (const Trial& trial : comparison_.trials())
        if (trial.level == level_ && trial.row.result.isCounted)
            lines[trial.configuration] = trial.history;
    return lines;
}

ComparisonChart::Lines ComparisonChart::decidedLines() const {
    Lines lines(comparison_.configurations().size(), {QPointF()});
    for (const Trial& trial : comparison_.trials()) {
        QList<QPointF>& line = lines[trial.configuration];
        line.append(line.last() + QPointF(trial.row.result.seconds, 0));
        if (trial.isDecided())
            line.append(line.last() + QPointF(0, 1));
    }
    return lines;
}

void ComparisonChart::addSeries(QXYSeries* series, int configuration,
                                const QList<QPointF>& points) {
    series->setName(chartLabel(comparison_.configurations()[configuration]));
    series->replace(points);
    chart()->addSeries(series);
    for (QAbstractAxis* axis : chart()->axes())
        series->attachAxis(axis);
}

void ComparisonChart::addAxis(QAbstractAxis* axis, Qt::Alignment side, const QString& title) {
    QColor faint = palette().text().color();
    faint.setAlpha(40);
    axis->setTitleText(chartLabel(title));
    axis->setTitleBrush(palette().text());
    axis->setLabelsBrush(palette().text());
    axis->setGridLineColor(faint);
    axis->setLinePenColor(faint);
    axis->setTruncateLabels(false);
    chart()->addAxis(axis, side);
}

} // namespace sokosmith::ui
