#include "widgets/common/chart.h"

#include <QLocale>
#include <QPainter>
#include <QTextLayout>
#include <QtMath>

#include <array>
#include <cmath>
#include <numbers>

namespace sokosmith::ui {
namespace {

constexpr double sampleWidth = 26; ///< Of a series' line or marker in the legend.

void write(QPainter& painter, QPointF anchor, int flags, const QString& text) {
    painter.drawText(QRectF(anchor, QSizeF(0, 0)), flags | Qt::TextDontClip, displayable(text));
}

void paintCross(QPainter& painter, QPointF middle, const QColor& colour) {
    painter.setPen(QPen(colour, 2));
    for (const QPointF arm : {QPointF(3.5, 3.5), QPointF(3.5, -3.5)})
        painter.drawLine(middle - arm, middle + arm);
}

/// Each bar is `width` wide, and stands on `foot`.
void paintSeries(QPainter& painter, const Series& series, const QPolygonF& points, double width,
                 double foot) {
    if (series.style == Series::Style::Bars) {
        for (const QPointF top : points)
            painter.fillRect(QRectF(top.x() - width / 2, top.y(), width, foot - top.y()),
                             series.colour);
        return;
    }
    if (series.style == Series::Style::Line) {
        constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
        painter.setPen(QPen(series.colour, 2, dashes[series.pattern % dashes.size()]));
        return painter.drawPolyline(points);
    }
    constexpr std::array cornerCounts{12, 3, 4, 5};
    const int corners = cornerCounts[series.pattern % cornerCounts.size()];
    const double radius = (series.points.size() > 30 ? 3 : 4.5) * (1 + 1.2 / corners);
    QPolygonF marker;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        marker << radius * QPointF(std::sin(angle), -std::cos(angle));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(series.colour);
    for (const QPointF point : points)
        painter.drawPolygon(marker.translated(point));
}

} // namespace

Axis Axis::linear(QString title, double low, double high, double minStep) {
    const double rough = std::max((high - low) / 5, minStep);
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double step = decade * (rough > 5 * decade   ? 10
                                  : rough > 2 * decade ? 5
                                  : rough > decade     ? 2
                                                       : 1);
    const double min = step * std::floor(low / step);
    const int steps = std::max(1, static_cast<int>(std::ceil((high - min) / step)));
    Axis axis{std::move(title), min, min + steps * step};
    for (int tick = 0; tick <= steps; ++tick)
        axis.ticks.push_back({min + tick * step, QLocale().toString(min + tick * step, 'g', 12)});
    return axis;
}

Series Series::numbered(int index, QString name, Style style) {
    constexpr std::array<QRgb, 11> colours{0x2a86c8, 0xe69f00, 0x009e73, 0xcc79a7,
                                           0xd55e00, 0x56b4e9, 0x8c8c8c, 0x7a4fc0,
                                           0x999933, 0x882255, 0x44ccbb};
    return {std::move(name), colours[index % colours.size()], style, index};
}

QByteArray Chart::toFile(PictureFormat format, const QString& name, QSize size) const {
    QFont font(QStringLiteral("sans-serif"));
    font.setPixelSize(13);
    // The legend adds to the height, so that many series leave the plot its room.
    size.setHeight(std::max(size.height(),
                            Plot(*this, QRectF({}, size), font).heightFor(0.65 * size.height())));
    const int scale = format == PictureFormat::Png ? 2 : 1;
    QPalette paper;
    paper.setColor(QPalette::Base, Qt::white);
    paper.setColor(QPalette::Text, QRgb{0x2a3140});
    return paintFile(format, size * scale, name, [&](QPainter& painter) {
        painter.scale(scale, scale);
        Plot(*this, QRectF({}, size), font).paint(painter, paper);
    });
}

Plot::Plot(const Chart& chart, const QRectF& bounds, const QFont& font)
    : chart_(chart), bounds_(bounds), font_(font), metrics_(font) {
    const double line = metrics_.height();
    const double room = bounds.width() - line;
    QPointF next;
    double bottom = line;
    for (const Series& series : chart.series) {
        const QString name = displayable(series.name);
        const double width = std::min(sampleWidth + metrics_.horizontalAdvance(name) + line, room);
        if (next.x() + width > room)
            next = {0, bottom};
        const auto lines = static_cast<double>(wrapped(name, width - sampleWidth).size());
        bottom = std::max(bottom, legend_.emplace_back(next, QSizeF(width, lines * line)).bottom());
        next.rx() += width;
    }
    // A short legend shares the line of the axis's title.
    const bool isShort =
        bottom == line &&
        next.x() + metrics_.horizontalAdvance(chart.across.title) + 3 * line < bounds.width();
    if (!chart.caption.isEmpty()) {
        const auto lines = static_cast<double>(wrapped(displayable(chart.caption), room).size());
        caption_ = {0, bottom + line / 3, room, lines * line};
        bottom = caption_.bottom();
    }
    const QPointF corner(bounds.left() + line / 2, bounds.bottom() - bottom - 0.2 * line);
    for (QRectF& entry : legend_)
        entry.translate(corner);
    caption_.translate(corner);
    double labels = 0;
    for (const Axis::Tick& tick : chart.up.ticks)
        labels = std::max(labels, metrics_.horizontalAdvance(tick.label));
    area_ = bounds.adjusted(labels + line, 1.7 * line, -2 * line,
                            -(isShort ? 1.4 : 2.4) * line - bottom);
}

QStringList Plot::wrapped(const QString& text, double width) const {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QTextLayout layout(text, font_);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength());
    }
    layout.endLayout();
    return lines;
}

void Plot::paintWrapped(QPainter& painter, const QRectF& box, const QString& text) const {
    for (QPointF start = box.topLeft();
         const QString& line : wrapped(displayable(text), box.width())) {
        write(painter, start, Qt::AlignLeft | Qt::AlignTop, line);
        start.ry() += metrics_.height();
    }
}

int Plot::heightFor(double plotHeight) const {
    return qCeil(bounds_.height() - area_.height() + plotHeight);
}

QPointF Plot::map(QPointF value) const {
    const auto share = [](const Axis& axis, double at) {
        return (at - axis.min) / (axis.max - axis.min);
    };
    return {area_.left() + area_.width() * share(chart_.across, value.x()),
            area_.bottom() - area_.height() * share(chart_.up, value.y())};
}

QPointF Plot::valueAt(QPointF point) const {
    return {
        std::lerp(chart_.across.min, chart_.across.max, (point.x() - area_.left()) / area_.width()),
        std::lerp(chart_.up.min, chart_.up.max, (area_.bottom() - point.y()) / area_.height())};
}

void Plot::paintAxes(QPainter& painter, const QColor& ink) const {
    const double line = metrics_.height();
    QColor faint = ink;
    faint.setAlpha(40);
    // A label that would touch the one before it is left out.
    double free = bounds_.bottom();
    for (const Axis::Tick& tick : chart_.up.ticks) {
        const QPointF start = map({chart_.across.min, tick.value});
        if (start.y() > free)
            continue;
        free = start.y() - 0.9 * line;
        painter.setPen(faint);
        painter.drawLine(start, QPointF(area_.right(), start.y()));
        painter.setPen(ink);
        write(painter, start - QPointF(5, 0), Qt::AlignRight | Qt::AlignVCenter, tick.label);
    }
    painter.setPen(ink);
    free = bounds_.left();
    for (const Axis::Tick& tick : chart_.across.ticks) {
        const QPointF foot = map({tick.value, chart_.up.min}) + QPointF(0, 2);
        const double half = metrics_.horizontalAdvance(tick.label) / 2;
        if (foot.x() - half < free)
            continue;
        free = foot.x() + half + line / 2;
        write(painter, foot, Qt::AlignHCenter | Qt::AlignTop, tick.label);
    }
    write(painter, area_.bottomRight() + QPointF(0, 1.2 * line), Qt::AlignRight | Qt::AlignTop,
          chart_.across.title);
    write(painter, bounds_.topLeft() + QPointF(line / 2, 2), Qt::AlignLeft | Qt::AlignTop,
          chart_.up.title);
    write(painter, {area_.right(), bounds_.top() + 2}, Qt::AlignRight | Qt::AlignTop,
          metrics_.elidedText(chart_.title, Qt::ElideRight,
                              area_.width() - metrics_.horizontalAdvance(chart_.up.title)));
}

void Plot::paint(QPainter& painter, const QPalette& palette) const {
    painter.fillRect(bounds_, palette.base());
    painter.save();
    painter.setFont(font_);
    paintAxes(painter, palette.text().color());
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 0; index < legend_.size(); ++index) {
        const Series& series = chart_.series[index];
        QPolygonF points = series.points;
        for (QPointF& point : points)
            point = map(point);
        const double barWidth = map({series.barWidth, 0}).x() - map({}).x();
        paintSeries(painter, series, points, barWidth, area_.bottom());
        for (const QPointF limit : series.limits) {
            if (series.style == Series::Style::Bars) {
                painter.setOpacity(0.25);
                paintSeries(painter, series, {map(limit)}, barWidth, area_.bottom());
                painter.setOpacity(1);
            }
            paintCross(painter, map(limit), series.colour);
        }
        const QRectF& entry = legend_[index];
        const QPointF middle(entry.left() + 10, entry.top() + metrics_.height() / 2);
        paintSeries(
            painter, series,
            series.style == Series::Style::Line
                ? QPolygonF{middle - QPointF(10, 0), middle + QPointF(10, 0)}
                : QPolygonF{middle - QPointF(0, series.style == Series::Style::Bars ? 5 : 0)},
            12, middle.y() + 5);
        painter.setPen(palette.text().color());
        paintWrapped(painter, entry.adjusted(sampleWidth, 0, 0, 0), series.name);
    }
    if (!chart_.caption.isEmpty())
        paintWrapped(painter, caption_, chart_.caption);
    painter.restore();
}

} // namespace sokosmith::ui
