#include "core/game/sokoban/findings.h"

#include "core/base/messages/levels.h"
#include "core/sokoban/deadlock/stuck.h"
#include "core/sokoban/deadlock/taboo.h"
#include "core/sokoban/model/box_paths.h"
#include "core/sokoban/rules/access.h"

namespace sokosmith::sokoban {
namespace {

using Meaning = Finding::Meaning;

std::vector<Finding> tabooFindings(const Board& board, TabooRule rule) {
    const Grid<Taboo> cells = tabooCells(board, rule);
    const auto where = [&](Taboo reason, MessageType<> words) {
        return Finding{Meaning::Taboo, words(),
                       cells.cellsWhere([&](Cell cell) { return cells[cell] == reason; })};
    };
    return {where(Taboo::Corner, messages::tabooCorner),
            where(Taboo::AlongWall, messages::tabooAlongWall),
            where(Taboo::NoWayToGoal, messages::tabooNoWayToGoal)};
}

std::vector<Finding> stuckFindings(const Board& board) {
    // In the order of Stuck.
    std::vector<Finding> found{{Meaning::SettledBox, messages::frozenOnGoal()},
                               {Meaning::DeadlockedBox, messages::boxOnDeadCell()},
                               {Meaning::DeadlockedBox, messages::boxFrozen()},
                               {Meaning::DeadlockedBox, messages::boxLacksGoal()}};
    for (const StuckBox& box : stuckBoxes(board))
        found[static_cast<std::size_t>(box.reason)].cells.push_back(box.cell);
    return found;
}

/// One for each number of pushes from 1.
std::vector<Finding> byPushes(const Grid<int>& pushes, Meaning meaning, MessageType<Plural> words) {
    std::vector<Finding> found;
    for (const Cell cell : pushes.cells()) {
        for (int next = static_cast<int>(found.size()) + 1; next <= pushes[cell]; ++next)
            found.push_back({meaning, words(next), {}, next});
        if (pushes[cell] > 0)
            found[pushes[cell] - 1].cells.push_back(cell);
    }
    return found;
}

std::vector<Finding> reachFindings(const Board& board, Cell box) {
    if (!board.valueOr(box, {}).box)
        return {};
    std::vector<Finding> found =
        byPushes(boxReach(board, box), Meaning::WithinReach, messages::withinReach);
    found.insert(found.begin(), {Meaning::SelectedBox, messages::selectedBox(), {box}});
    return found;
}

} // namespace

std::vector<Finding> findings(const Board& board, OverlayKind kind, std::optional<Cell> selected) {
    switch (kind) {
    case OverlayKind::DeadCells:
        return tabooFindings(board, TabooRule::Dead);
    case OverlayKind::CornerCells:
        return tabooFindings(board, TabooRule::Corners);
    case OverlayKind::StuckPieces:
        return stuckFindings(board);
    case OverlayKind::Access: {
        const Grid<bool> area = accessArea(board);
        return {{Meaning::Walkable, messages::walkable(),
                 area.cellsWhere([&](Cell cell) { return area[cell]; })}};
    }
    case OverlayKind::Selected:
        return selected ? reachFindings(board, *selected) : std::vector<Finding>();
    case OverlayKind::PushDistance:
        break;
    }
    return byPushes(pushDistances(board), Meaning::Distance, messages::pushesToGoal);
}

} // namespace sokosmith::sokoban
