#pragma once

#include "core/game/must.h"
#include "widgets/board/input_handler.h"

#include <QObject>

namespace sokosmith::ui {

class Workspace;

/// Adds a must to the current level, unless it has it, as one undo.
void addMust(Workspace& workspace, const Must& must);

/// Lets the designer state a must by pointing at the board. While it waits it takes the board's
/// input: a click or Space picks a cell, and Escape gives up.
class MustTool : public QObject, private InputHandler {
    Q_OBJECT

public:
    MustTool(Workspace& workspace, QObject* parent);

    void begin(Must::Kind kind);

private:
    void press(const Pointer& pointer) override;
    bool keyPress(const QKeyEvent& event) override;

    Must::Anchor wanted() const { return anchorsOf(must_.kind).at(picked_); }
    void askForCount();
    void pick(Cell cell);
    void end();
    void show();

    Workspace& workspace_;
    Must must_;
    std::size_t picked_ = 0;
    std::optional<Cell> cursor_; ///< Only once a key has been used.
};

} // namespace sokosmith::ui
