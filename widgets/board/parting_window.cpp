#include "widgets/board/parting_window.h"

#include "core/game/replay.h"
#include "widgets/board/replay_lanes.h"
#include "widgets/common/result_text.h"
#include "widgets/common/status_label.h"

#include <QBoxLayout>

namespace sokosmith::ui {

PartingWindow::PartingWindow(const Board& level, const std::array<Side, 2>& sides, QWidget* parent)
    : QDialog(parent) {
    setObjectName("partingWindow");
    setAttribute(Qt::WA_DeleteOnClose);
    keepText(this, "windowTitle", TR("Where They Part"));
    const Game game = gameOf(level);
    const std::array<int, 2> parting = design::partingMoves(sides[0].deeds, sides[1].deeds);
    std::vector<ReplayLanes::Lane> lanes;
    int shared = 0;
    for (std::size_t side = 0; side < sides.size(); ++side) {
        const design::Deeds& deeds = sides[side].deeds;
        const Replay together = replay(level, deeds.lurd.substr(0, parting[side]));
        shared = traitsOf(game).lengthOf(together.moves, together.pushes);
        lanes.push_back({Timeline(together.board), sides[side].name,
                         [game, moves = static_cast<int>(deeds.lurd.size()),
                          pushes = deeds.pushes] { return lengthText(game, moves, pushes); }});
        lanes.back().timeline.playFrom(0, deeds.lurd.substr(parting[side]));
    }
    auto* summary = new StatusLabel("partingSummary");
    summary->report([shared, game, differ = design::differ(sides[0].deeds, sides[1].deeds)] {
        if (!differ)
            return tr("They differ only in their order and their walks.");
        if (shared == 0)
            return tr("They part at the start.");
        return traitsOf(game).hasPushes
                   ? tr("They part after push %1, which is shown.").arg(shared)
                   : tr("They part after move %1, which is shown.").arg(shared);
    });
    auto* replays = new ReplayLanes;
    replays->setLanes(std::move(lanes));
    auto* column = new QVBoxLayout(this);
    column->addWidget(summary);
    column->addWidget(replays, 1);
    resize(860, 520);
}

} // namespace sokosmith::ui
