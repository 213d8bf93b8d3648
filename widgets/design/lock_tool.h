#pragma once

#include "widgets/board/input_handler.h"

#include <QObject>

#include <set>
#include <vector>

class QAction;

namespace sokosmith::ui {

class Document;
class Workspace;

/// Marks the cells of the current level that the generator must leave alone. While its action is
/// checked it takes the board's input: a click, a drag or Space locks and unlocks, Escape ends.
class LockTool : public QObject, private InputHandler {
    Q_OBJECT

public:
    LockTool(Workspace& workspace, QObject* parent);

    QAction* action() const { return action_; }
    /// Those that lie on the board.
    std::vector<Cell> cells() const;

private:
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    bool keyPress(const QKeyEvent& event) override;

    void setActive(bool active);
    void follow(Document* document);
    bool isOnBoard(Cell cell) const;
    void setLocked(Cell cell, bool locked);
    void showLocks();

    Workspace& workspace_;
    QAction* action_;
    std::set<Cell> locked_;
    Cell cursor_;
    bool locking_ = true; ///< What the present drag does.
};

} // namespace sokosmith::ui
