#include "widgets/board/shapes.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <numbers>

namespace sokosmith::ui::shapes {
namespace {

constexpr QPointF centre{side / 2, side / 2};

QPen stroke(const QColor& color, double width) {
    return {color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QColor faded(QColor color, double opacity) {
    color.setAlphaF(static_cast<float>(opacity));
    return color;
}

/// The plain floor on which the colour is legible.
QColor backingFor(const QColor& color) {
    return color.lightness() > 145 ? Theme::dark().background : Theme::light().floor;
}

void use(QPainter& painter, const QPen& pen, const QBrush& brush = Qt::NoBrush) {
    painter.setPen(pen);
    painter.setBrush(brush);
}

void polyline(QPainter& painter, std::initializer_list<QPointF> points) {
    painter.drawPolyline(points.begin(), static_cast<int>(points.size()));
}

void text(QPainter& painter, const QRectF& area, const QString& words, int size,
          const QColor& color) {
    QFont font;
    font.setPixelSize(size);
    font.setBold(true);
    font.setHintingPreference(QFont::PreferNoHinting);
    if (painter.paintEngine()->type() == QPaintEngine::SVG) {
        // As outlines, since in a viewer's own font the text would be off centre.
        const QFontMetricsF metrics(font);
        QPainterPath outline;
        outline.addText(area.center() + QPointF(-metrics.horizontalAdvance(words),
                                                metrics.ascent() - metrics.descent()) /
                                            2,
                        font, words);
        painter.fillPath(outline, color);
        return;
    }
    painter.setFont(font);
    painter.setPen(color);
    painter.drawText(area, Qt::AlignCenter | Qt::TextDontClip, words);
}

} // namespace

void wall(QPainter& painter, const QColor& color) {
    use(painter, Qt::NoPen, color);
    painter.drawRoundedRect(QRectF(2, 2, 96, 46), 5, 5);
    painter.drawRoundedRect(QRectF(0, 52, 48, 46), 3, 3);
    painter.drawRoundedRect(QRectF(52, 52, 48, 46), 3, 3);
}

void goal(QPainter& painter, const QColor& color) {
    use(painter, stroke(faded(color, 0.75), 4), faded(color, 0.13));
    painter.drawRoundedRect(QRectF(12, 12, 76, 76), 14, 14);
    use(painter, Qt::NoPen, color);
    painter.drawEllipse(centre, 11, 11);
}

void box(QPainter& painter, const QColor& color, bool onGoal) {
    use(painter, stroke(color.darker(145), 4), color);
    painter.drawRoundedRect(QRectF(10, 10, 80, 80), 12, 12);
    use(painter, stroke(color.darker(125), 4), color.lighter(112));
    painter.drawRoundedRect(QRectF(24, 24, 52, 52), 4, 4);
    painter.drawLine(QPointF(26, 41), QPointF(74, 41));
    painter.drawLine(QPointF(26, 59), QPointF(74, 59));
    if (!onGoal)
        return;
    use(painter, stroke(Qt::white, 3), color.darker(150));
    painter.drawEllipse(QPointF(76, 24), 17, 17);
    use(painter, stroke(Qt::white, 5));
    polyline(painter, {{68, 25}, {74, 31}, {84, 18}});
}

void weight(QPainter& painter, int weight) {
    const QString digits = QString::number(weight);
    const int length = static_cast<int>(digits.size());
    const double width = std::min(92, 20 + 20 * length);
    const QRectF plate((side - width) / 2, 60, width, 36);
    use(painter, Qt::NoPen, Theme::light().ink);
    painter.drawRoundedRect(plate, 12, 12);
    text(painter, plate, digits, std::min(29, 120 / length), Qt::white);
}

void player(QPainter& painter, const QColor& color) {
    use(painter, stroke(color.darker(140), 4), color);
    painter.drawEllipse(centre, 33, 33);
    use(painter, Qt::NoPen, QColor(Qt::white));
    painter.drawEllipse(QPointF(39, 43), 5, 7);
    painter.drawEllipse(QPointF(61, 43), 5, 7);
    use(painter, stroke(Qt::white, 4));
    painter.drawArc(QRectF(37, 47, 26, 21), 205 * 16, 130 * 16);
}

QColor elementColor(const Element& element) {
    constexpr std::array<std::pair<const char*, QRgb>, 6> usual{{{"H", 0xff8f8a},
                                                                 {"O", 0x7dbdff},
                                                                 {"N", 0x7fd99a},
                                                                 {"C", 0xffd166},
                                                                 {"He", 0xe6e8ee},
                                                                 {" ", 0xe6e8ee}}};
    for (const auto& [symbol, color] : usual)
        if (element.symbol == symbol)
            return color;
    int hue = 0;
    for (const char letter : element.symbol)
        hue = (hue * 31 + static_cast<unsigned char>(letter) * 17) % 70;
    return QColor::fromHsv(255 + hue, 80, 245);
}

void atom(QPainter& painter, const sprite::Atom& drawn, const Theme& theme) {
    constexpr double radius = 33;
    const QColor fill = elementColor(drawn.element);
    if (drawn.player) {
        QPen dashes(theme.player, 6, Qt::CustomDashLine, Qt::FlatCap);
        dashes.setDashPattern({2.4, 1.35});
        use(painter, dashes, faded(theme.player, 0.16));
        painter.drawEllipse(centre, radius + 10, radius + 10);
    }
    use(painter, stroke(fill.darker(175), 3.5), fill);
    painter.drawEllipse(centre, radius, radius);
    const QString symbol = QString::fromStdString(drawn.element.symbol).left(3);
    const QColor outline = Theme::light().ink;
    text(painter, {0, 0, side, side}, symbol, 43 - 7 * static_cast<int>(symbol.size()), outline);

    // Starting on a diagonal keeps up to four electrons clear of the bonds.
    const int count = std::min(drawn.freeElectrons, 16);
    use(painter, stroke(outline, 3), QColor(Qt::white));
    for (int i = 0; i < count; ++i) {
        const double angle = std::numbers::pi * (2.0 * i / (count == 3 ? 4 : count) - 0.25);
        painter.drawEllipse(centre + radius * QPointF(std::cos(angle), std::sin(angle)), 7, 7);
    }
}

void bond(QPainter& painter, QPointF to, int order, const QColor& color) {
    const QPointF along = to - centre;
    const double length = std::max(1.0, std::hypot(along.x(), along.y()));
    const QPointF across = QPointF(-along.y(), along.x()) / length;
    const int lines = std::clamp(order, 1, 4);
    use(painter, stroke(color, lines == 1 ? 8 : 6));
    for (int i = 0; i < lines; ++i) {
        const QPointF offset = across * 12 * (i - (lines - 1) / 2.0);
        painter.drawLine(centre + offset, to + offset);
    }
}

void modifier(QPainter& painter, Modifier kind, const Theme& theme) {
    constexpr std::array tones{Tone::Danger, Tone::Good, Tone::Special};
    use(painter, stroke(theme.floor, 3), theme.color(tones[static_cast<std::size_t>(kind)]));
    painter.drawEllipse(centre, 19, 19);
    use(painter, stroke(theme.floor, 4.5));
    switch (kind) {
    case Modifier::Splitter:
        painter.drawLine(QPointF(43, 57), QPointF(57, 43));
        break;
    case Modifier::Doubler:
        painter.drawLine(QPointF(41, 50), QPointF(59, 50));
        painter.drawLine(QPointF(50, 41), QPointF(50, 59));
        break;
    case Modifier::Rotator:
        use(painter, stroke(theme.floor, 3.5));
        painter.drawArc(QRectF(41, 41, 18, 18), 30 * 16, 285 * 16);
        polyline(painter, {{59, 39}, {59, 46}, {52, 46}});
        break;
    }
}

void pattern(QPainter& painter, Pattern kind, const QColor& color, double strength) {
    const QRectF cell(0, 0, side, side);
    switch (kind) {
    case Pattern::None:
        break;
    case Pattern::Tint:
        painter.fillRect(cell, faded(color, 0.06 + 0.26 * strength));
        break;
    case Pattern::Stripes:
        painter.fillRect(cell, faded(color, 0.05 * strength));
        use(painter, QPen(faded(color, 0.3 * strength), 3, Qt::SolidLine, Qt::FlatCap));
        for (const double start : {50.0 / 3, 50.0, 250.0 / 3}) {
            painter.drawLine(QPointF(0, start), QPointF(start, 0));
            painter.drawLine(QPointF(start, side), QPointF(side, start));
        }
        break;
    case Pattern::Dots:
        use(painter, Qt::NoPen, faded(color, 0.55 * strength));
        for (const double x : {25, 75})
            for (const double y : {25, 75})
                painter.drawEllipse(QPointF(x, y), 5, 5);
        break;
    case Pattern::Diamond:
        use(painter, stroke(color, 4), faded(color, 0.3 * strength));
        painter.drawPolygon(QPolygonF({{50, 27}, {73, 50}, {50, 73}, {27, 50}}));
        break;
    case Pattern::Wash:
        painter.fillRect(cell, faded(color, 0.7 * strength));
        break;
    case Pattern::Cross:
        for (const QPen& pen : {stroke(QColor(255, 255, 255, 200), 15), stroke(color, 9)}) {
            use(painter, pen);
            painter.drawLine(QPointF(30, 30), QPointF(70, 70));
            painter.drawLine(QPointF(70, 30), QPointF(30, 70));
        }
        break;
    case Pattern::Frame:
        use(painter, stroke(color, 5));
        painter.drawRoundedRect(cell.adjusted(3, 3, -3, -3), 14, 14);
        break;
    case Pattern::Ring:
        use(painter, stroke(color, 7));
        painter.drawEllipse(centre, 45, 45);
        break;
    }
}

void boldPattern(QPainter& painter, Pattern kind, const QColor& color, double strength) {
    const QColor backing = backingFor(color);
    if (kind < Pattern::Cross) {
        painter.fillRect(QRectF(0, 0, side, side),
                         faded(backing, kind == Pattern::Stripes ? 0.4 : 0.55));
        pattern(painter, kind, color, strength);
    } else if (kind == Pattern::Frame || kind == Pattern::Ring) {
        use(painter, stroke(backing, 14));
        const double radius = kind == Pattern::Ring ? 45 : 12;
        painter.drawRoundedRect(QRectF(5, 5, 90, 90), radius, radius);
    }
    // Painted twice, so that a faint pattern stands out from a busy floor.
    pattern(painter, kind, color, strength);
}

void path(QPainter& painter, const QPolygonF& line, const QColor& color, bool bold) {
    if (bold) {
        use(painter, stroke(faded(backingFor(color), 0.85), 17));
        painter.drawPolyline(line);
    }
    use(painter, stroke(faded(color, 0.75), 8));
    painter.drawPolyline(line);
    use(painter, Qt::NoPen, color);
    painter.drawEllipse(line.first(), 11, 11);
    const QPointF tip = line.last();
    const QPointF last = tip - line[line.size() - 2];
    const QPointF along = last * 15 / std::max(1.0, std::hypot(last.x(), last.y()));
    const QPointF across(-along.y(), along.x());
    painter.drawPolygon(QPolygonF({tip + along, tip - along + across, tip - along - across}));
}

void label(QPainter& painter, const QString& words, const QColor& color, bool badge) {
    const int length = static_cast<int>(words.size());
    if (!badge) {
        text(painter, {0, 0, side, side}, words, length <= 2 ? 38 : 120 / std::max(4, length),
             color);
        return;
    }
    const QRectF plate(2, 2, std::min(96, 18 + 19 * length), 36);
    use(painter, Qt::NoPen, color);
    painter.drawRoundedRect(plate, 12, 12);
    text(painter, plate, words, 27,
         color.lightness() > 150 ? Theme::light().ink : QColor(Qt::white));
}

} // namespace sokosmith::ui::shapes
