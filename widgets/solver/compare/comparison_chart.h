#pragma once

#include "widgets/common/canvas.h"

#include <QChartView>
#include <QTimer>

class QAbstractAxis;
class QXYSeries;

namespace sokosmith::ui {

class Comparison;
struct Trial;

/// A chart of a comparison, which follows it while it runs.
class ComparisonChart : public QChartView {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t {
        Time,     ///< For each level, on a log scale.
        Nodes,    ///< The same.
        Length,   ///< For each level, the moves of its solutions.
        Progress, ///< Nodes against time, on one level.
        Decided,  ///< How many levels each configuration has decided, against its total time.
    };

    ComparisonChart(const Comparison& comparison, Kind kind);

    /// The level that a progress chart is about.
    void setLevel(int level);
    /// The bytes of a picture file, of a size that does not depend on the window's.
    QByteArray toFile(PictureFormat format) const;

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    using Lines = std::vector<QList<QPointF>>; ///< One for each configuration.

    void redrawSoon();
    void redraw();
    void drawEffort();
    void drawLengths();
    /// Where a trial's marker stands, beside those of the other configurations on its level.
    double placeOf(const Trial& trial) const;
    void addMarkers(const Lines& points);
    void drawOverTime(const Lines& lines, const QString& quantity);
    Lines progressLines() const;
    Lines decidedLines() const;
    void addSeries(QXYSeries* series, int configuration, const QList<QPointF>& points);
    void addAxis(QAbstractAxis* axis, Qt::Alignment side, const QString& title);

    const Comparison& comparison_;
    Kind kind_;
    int level_ = 0;
    QTimer pause_;
};

} // namespace sokosmith::ui
