#pragma once

#include <QRectF>
#include <QString>

class QPainter;
class QWidget;

namespace sokosmith::ui {

/// Two axes that fill a widget, each from 0 to a round number. The lab's charts paint themselves on
/// it, since Qt Charts cannot redraw some 100,000 points within a frame.
class Plot {
public:
    Plot(const QWidget& widget, QPointF most);

    /// The values at the top right.
    QPointF corner() const { return corner_; }
    const QRectF& area() const { return area_; }
    QPointF map(QPointF value) const;
    QPointF valueAt(QPointF point) const;
    /// Fills the widget. The titles stand at the far ends of the axes.
    void paintAxes(QPainter& painter, const QString& across, const QString& up) const;

private:
    const QWidget& widget_;
    QPointF tick_;
    QPointF corner_;
    QRectF area_;
};

} // namespace sokosmith::ui
