#include "widgets/lab/node_board.h"

#include "widgets/lab/lab_session.h"
#include "widgets/lab/node_overlay.h"

namespace sokosmith::ui {

NodeBoard::NodeBoard(const LabSession& session) {
    keepText(this, "accessibleName", TR("The selected node"));
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(200, 100);
    showCoordinates();
    connect(&session, &LabSession::selectionChanged, this, [this, &session] {
        const Recording* recording = session.recording();
        if (const std::optional<search::StateId> id = session.selected()) {
            setBoard(recording->boardOf(*id, session.reader()));
            setOverlay("node", nodeOverlay(*recording, session.reader(), *id));
        } else {
            setBoard(recording ? recording->board : Board());
            removeOverlay("node");
        }
    });
}

} // namespace sokosmith::ui
