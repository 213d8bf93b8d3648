#include "widgets/solver/compare/side_by_side.h"

#include "core/game/replay.h"
#include "widgets/common/result_text.h"
#include "widgets/solver/compare/comparison.h"

#include <algorithm>

namespace sokosmith::ui {

SideBySide::SideBySide(const Comparison& comparison) : comparison_(comparison) {
    connect(&comparison, &Comparison::modelReset, this, &SideBySide::rebuild);
    connect(
        &comparison, &Comparison::dataChanged, this,
        [this](const QModelIndex& first, const QModelIndex& last) {
            const auto rows = comparison_.trials().begin();
            if (std::any_of(rows + first.row(), rows + last.row() + 1, [this](const Trial& trial) {
                    return trial.level == level_ && trial.state == Trial::State::Done;
                }))
                rebuild();
        });
}

void SideBySide::setLevel(int level) {
    if (level == std::exchange(level_, level))
        return;
    playhead().jumpTo(0);
    rebuild();
}

void SideBySide::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    rebuild();
}

void SideBySide::rebuild() {
    if (!isVisible())
        return;
    std::vector<Lane> lanes;
    for (const Trial& trial : comparison_.trials()) {
        if (trial.level != level_ || trial.state != Trial::State::Done)
            continue;
        const Board* board = comparison_.boardOf(trial);
        if (!board)
            continue;
        const SolveResult& result = trial.row.result;
        const auto outcome = [result, game = gameOf(*board)] {
            return result.status == Status::Solved ? lengthText(game, result.moves, result.pushes)
                                                   : statusText(result.status);
        };
        lanes.push_back({Timeline(startingPosition(*board)), comparison_.runs()[trial.run], outcome,
                         statusTone(result.status)});
        lanes.back().timeline.playFrom(0, replay(*board, result.solution + result.attempt).lurd);
    }
    setLanes(std::move(lanes),
             TR("Choose a finished row. For a result file, open its levels first."));
}

} // namespace sokosmith::ui
