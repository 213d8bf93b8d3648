#pragma once

#include "widgets/board/input_handler.h"

#include <QObject>

#include <optional>
#include <string>

namespace sokosmith::ui {

class BoardView;
class PlaySession;

/// Turns keys, clicks and drags on the board into moves, for as long as a session is active.
class PlayInput : public QObject, public InputHandler {
    Q_OBJECT

public:
    PlayInput(PlaySession& session, BoardView& view);

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool keyPress(const QKeyEvent& event) override;

private:
    void follow();
    void pickUp(std::optional<Cell> box);
    void showReach(std::optional<Cell> target);
    std::optional<std::string> movesTo(Cell target) const;

    PlaySession& session_;
    BoardView& view_;
    std::optional<Cell> held_; ///< The box that is being dragged, or was clicked.
    std::optional<Cell> target_;
    int step_ = 0;
    bool reverse_ = false;
};

} // namespace sokosmith::ui
