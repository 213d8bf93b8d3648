#pragma once

#include "core/grid/cell.h"

#include <QPointF>

#include <array>
#include <optional>

class QKeyEvent;

namespace sokosmith::ui {

/// The mouse over a board. It may be outside the board.
struct Pointer {
    QPointF point; ///< In cells from the board's top left: x to the right, y down.
    Cell cell;
    /// The button that was pressed, is held, or was released; Qt::NoButton when hovering.
    Qt::MouseButton button = Qt::NoButton;
    Qt::KeyboardModifiers modifiers;
};

/// `keys` are in the order of the directions.
inline std::optional<Direction> directionOfKey(int key, const std::array<Qt::Key, 4>& keys = {
                                                            Qt::Key_Up, Qt::Key_Right, Qt::Key_Down,
                                                            Qt::Key_Left}) {
    for (const Direction direction : allDirections)
        if (key == keys[index(direction)])
            return direction;
    return std::nullopt;
}

/// Gives meaning to the mouse and keys on a BoardView. The view keeps zooming and panning.
class InputHandler {
public:
    virtual ~InputHandler() = default;

    virtual void press(const Pointer& /*pointer*/) {}
    virtual void move(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    /// Returns whether it used the key.
    virtual bool keyPress(const QKeyEvent& /*event*/) { return false; }
};

} // namespace sokosmith::ui
