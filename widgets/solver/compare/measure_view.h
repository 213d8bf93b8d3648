#pragma once

#include "core/batch/report/standings.h"

#include <QWidget>

class QComboBox;
class QTableView;

namespace sokosmith::ui {

class Comparison;
class ComparisonChart;

/// One measure of every result, level by level: as bars, as markers or as a table.
class MeasureView : public QWidget {
    Q_OBJECT

public:
    explicit MeasureView(const Comparison& comparison);

    io::Measure measure() const;

private:
    QString measureTitle() const;
    void refresh();
    void fillTable();

    const Comparison& comparison_;
    QComboBox* measure_;
    QComboBox* form_;
    ComparisonChart* chart_;
    QTableView* table_;
};

/// How far each run has come against time, on all levels or on one.
class ProgressView : public QWidget {
    Q_OBJECT

public:
    explicit ProgressView(const Comparison& comparison);

    void setLevel(int level);

private:
    ComparisonChart* chart_;
    int level_ = 0;
};

} // namespace sokosmith::ui
