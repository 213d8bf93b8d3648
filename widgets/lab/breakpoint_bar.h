#pragma once

#include <QWidget>

namespace sokosmith::ui {

class BoardView;
class LabSession;

/// Chooses where playing stops, and skips to there.
class BreakpointBar : public QWidget {
    Q_OBJECT

public:
    /// `mainBoard` shows the position that one kind of breakpoint waits for.
    BreakpointBar(LabSession& session, const BoardView& mainBoard);
};

} // namespace sokosmith::ui
