#pragma once

#include "widgets/common/chart.h"

#include <QWidget>

namespace sokosmith::ui {

class Comparison;

/// A chart of a comparison, which follows it while it runs.
class ComparisonChart : public QWidget {
    Q_OBJECT

public:
    ComparisonChart(const Comparison& comparison, std::function<Chart()> make);

    Chart chart() const { return make_(); }
    /// Grows where the legend needs it.
    void refresh();

    /// How many levels each run has decided against its total time or, for one level, its nodes
    /// against time.
    static Chart progress(const Comparison& comparison, std::optional<int> level);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    std::function<Chart()> make_;
    Chart shown_;
};

} // namespace sokosmith::ui
