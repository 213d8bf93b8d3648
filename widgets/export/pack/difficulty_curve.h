#pragma once

#include "widgets/common/chart.h"
#include "widgets/export/pack/pack_check.h"

#include <QWidget>

namespace sokosmith::ui {

/// The estimated difficulty of each level, against its place.
class DifficultyCurve : public QWidget {
    Q_OBJECT

public:
    DifficultyCurve();

    /// A draft keeps its place, and has no point.
    void showLevels(const PackCheck& check, const std::vector<LevelId>& order, LevelId current);
    const Chart& chart() const { return chart_; }

signals:
    /// From 0, and perhaps past the last.
    void clicked(int place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    Chart chart_;
    std::optional<QPointF> current_;
};

} // namespace sokosmith::ui
