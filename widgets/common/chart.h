#pragma once

#include "widgets/common/canvas.h"

#include <QColor>
#include <QFontMetricsF>
#include <QPalette>
#include <QPolygonF>

#include <vector>

namespace sokosmith::ui {

struct Axis {
    struct Tick {
        double value = 0;
        QString label;
    };

    QString title;
    double min = 0;
    double max = 1;
    std::vector<Tick> ticks;

    /// Between round numbers that take in `low` and `high`, with ticks at least `minStep` apart.
    static Axis linear(QString title, double low, double high, double minStep = 1);
};

struct Series {
    enum class Style : std::uint8_t { Markers, Line, Bars };

    QString name; ///< For the legend.
    QColor colour;
    Style style = Style::Markers;
    int pattern = 0; ///< Picks the marker or the dashes, so that colour is not the only sign.
    QPolygonF points;
    QPolygonF limits;    ///< Where a search met its limit. Each gets a cross.
    double barWidth = 0; ///< In the units of the axis.

    /// The nth of several. The first seven colours are Okabe and Ito's, which stay apart without
    /// full colour vision.
    static Series numbered(int index, QString name, Style style);
};

/// The one chart of the window, of exported pictures and of reports.
struct Chart {
    Axis across;
    Axis up;
    std::vector<Series> series;
    QString title;
    QString caption; ///< Under the legend.

    /// The bytes of a picture file, of a size that depends on no window's.
    QByteArray toFile(PictureFormat format, const QString& name, QSize size = {900, 500}) const;
};

/// A chart, which must outlive this, laid out in a rectangle. A widget can paint more on top.
class Plot {
public:
    Plot(const Chart& chart, const QRectF& bounds, const QFont& font);

    /// Between the axes.
    const QRectF& area() const { return area_; }
    QPointF map(QPointF value) const;
    QPointF valueAt(QPointF point) const;

    /// What the rectangle's height must be to leave the plot this much, beside the whole legend.
    int heightFor(double plotHeight) const;

    /// Fills the whole rectangle.
    void paint(QPainter& painter, const QPalette& palette) const;

private:
    QStringList wrapped(const QString& text, double width) const;
    void paintWrapped(QPainter& painter, const QRectF& box, const QString& text) const;
    void paintAxes(QPainter& painter, const QColor& ink) const;

    const Chart& chart_;
    QRectF bounds_;
    QFont font_;
    QFontMetricsF metrics_;
    QRectF area_;
    std::vector<QRectF> legend_; ///< By series.
    QRectF caption_;
};

} // namespace sokosmith::ui
