#include "core/design/sokoban/design.h"
#include "core/game/problem.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"

namespace sokosmith::design {

sokoban::Board pulledApart(const sokoban::Board& draft, int pushes, Random& random) {
    if (whyInvalid(draft))
        return draft;
    const sokoban::Board solved = sokoban::solvedPosition(draft);
    const Grid<int> toGoals = sokoban::floodFloor(solved, sokoban::findGoals(solved));
    // A box that stays on a goal is no part of the puzzle.
    const auto worthOf = [&](Cell box) { return toGoals[box] + (toGoals[box] > 0 ? 2 : 0); };
    const int wanted = pushes + static_cast<int>(sokoban::findBoxes(solved).size());
    sokoban::Board best = draft;
    int most = 0;
    // A walk soon traps itself, so there are several.
    for (int walk = 0; walk < 12 && most < wanted; ++walk) {
        sokoban::Board board = solved;
        Cell player = sokoban::findPlayer(board).value();
        Direction heading = random.pick(allDirections);
        for (int steps = 0, worth = 0; steps < 300 && most < wanted; ++steps) {
            heading = random.percent(45) ? random.pick(allDirections) : heading;
            const Cell to = player;
            const Cell from = step(to, opposite(heading));
            const bool pulls =
                board[from].box && (worthOf(to) >= worthOf(from) || random.percent(15));
            if (sokoban::pullStep(board, player, heading, pulls) != sokoban::StepKind::Pull)
                continue;
            worth += worthOf(to) - worthOf(from);
            if (worth > most) {
                most = worth;
                best = board;
            }
        }
    }
    return best;
}

} // namespace sokosmith::design
