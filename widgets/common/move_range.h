#pragma once

#include <functional>

class QWidget;

namespace sokosmith::ui {

/// Asks for some of `length` moves, offering those from `first` to `last`, counted from 1.
void askForMoves(QWidget& parent, int first, int last, int length,
                 std::function<void(int first, int last)> onChosen);

} // namespace sokosmith::ui
