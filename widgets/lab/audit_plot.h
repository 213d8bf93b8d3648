#pragma once

#include "core/solve/audit.h"
#include "widgets/common/chart.h"

#include <QWidget>

namespace sokosmith::ui {

/// An audit's estimates against the true costs. What lies above the diagonal is an overestimate.
class AuditPlot : public QWidget {
    Q_OBJECT

public:
    AuditPlot();

    void setTally(const Audit::Tally& tally);
    /// In this widget.
    QPointF placeOf(QPointF costAndEstimate) const;

signals:
    /// A dot was clicked.
    void chosen(const sokosmith::Audit::Tally::value_type& dot);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Audit::Tally tally_; ///< Without the infinite estimates.
    std::optional<QPointF> chosen_;
    Chart chart_;
};

} // namespace sokosmith::ui
