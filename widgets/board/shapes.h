#pragma once

#include "core/game/scene.h"
#include "widgets/board/overlay.h"

class QPainter;
class QPointF;
class QPolygonF;

/// The artwork. Each function paints one cell, from (0, 0) to (side, side).
namespace sokosmith::ui::shapes {

inline constexpr double side = 100;

void wall(QPainter& painter, const QColor& color);
void goal(QPainter& painter, const QColor& color);
void box(QPainter& painter, const QColor& color, bool onGoal);
/// On the lower edge of a box.
void weight(QPainter& painter, int weight);
void player(QPainter& painter, const QColor& color);

QColor elementColor(const Element& element);
void atom(QPainter& painter, const sprite::Atom& drawn, const Theme& theme);
/// From the cell's centre to `to`, in the same units.
void bond(QPainter& painter, QPointF to, int order, const QColor& color);
/// In the cell's centre.
void modifier(QPainter& painter, Modifier kind, const Theme& theme);

void pattern(QPainter& painter, Pattern kind, const QColor& color, double strength);
/// The same with a backing, to be legible on any skin.
void boldPattern(QPainter& painter, Pattern kind, const QColor& color, double strength);
/// Runs over several cells, from a dot to an arrowhead.
void path(QPainter& painter, const QPolygonF& line, const QColor& color, bool bold);
/// A badge keeps the text legible over a piece.
void label(QPainter& painter, const QString& text, const QColor& color, bool badge);

} // namespace sokosmith::ui::shapes
