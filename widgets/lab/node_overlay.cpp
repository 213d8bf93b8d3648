#include "widgets/lab/node_overlay.h"

#include "widgets/board/level_overlays.h"
#include "widgets/lab/node_text.h"

namespace sokosmith::ui {

Overlay nodeOverlay(const Recording& recording, const TraceReader& reader, search::StateId id) {
    const Recording::Node& node = recording.nodes[id];
    Overlay overlay;
    if (node.fate == search::Fate::Pruned) {
        overlay = levelOverlay(node.prunedBy == search::Prune::Taboo ? OverlayKind::DeadCells
                                                                     : OverlayKind::StuckPieces,
                               recording.boardOf(id, reader));
        overlay.caption = pruneReason(node.prunedBy);
    } else if (!node.backward && !node.solved) {
        for (const search::Price& price : reader.pricesOf(recording.stateOf(id))) {
            overlay.marks.push_back(
                {price.piece, Pattern::None, Tone::Special, {}, QString::number(price.cost)});
            if (price.target != price.piece)
                overlay.paths.push_back({{price.piece, price.target}});
        }
    }
    if (const std::optional<Cell> piece = node.backward ? std::nullopt : reader.pieceOf(node.move))
        overlay.marks.push_back(
            {step(*piece, node.move.direction()), Pattern::Frame, fateTone(node)});
    return overlay;
}

} // namespace sokosmith::ui
