#pragma once

#include "core/solve/audit.h"

#include <QWidget>

namespace sokosmith::ui {

/// An audit's estimates against the true costs. What lies above the diagonal is an overestimate.
class AuditPlot : public QWidget {
    Q_OBJECT

public:
    AuditPlot();

    void setTally(const Audit::Tally& tally);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Dot {
        QPointF value;
        double positions = 0;
    };

    std::vector<Dot> dots_;
};

} // namespace sokosmith::ui
