#pragma once

#include "widgets/board/board_view.h"

namespace sokosmith::ui {

class LabSession;

/// The board of the session's selected node, with its coordinates and its overlay.
class NodeBoard : public BoardView {
    Q_OBJECT

public:
    explicit NodeBoard(const LabSession& session);
};

} // namespace sokosmith::ui
