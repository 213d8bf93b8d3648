#include "core/design/analysis/push_safety.h"

#include "core/game/rules.h"

#include <algorithm>
#include <deque>

namespace sokosmith::design {
namespace {

/// By direction, the positions after each step that moves the piece there.
using Outcomes = std::array<std::vector<Board>, 4>;

Outcomes positionsAfterMoving(const Board& start, Cell piece, const Effort& effort) {
    const Rules& rules = rulesOf(start);
    Outcomes outcomes;
    Grid<bool> seen(rowsOf(start), columnsOf(start));
    std::deque<Board> open{start};
    seen[playerCell(start).value()] = true;
    for (; !open.empty() && !effort.spent(); open.pop_front()) {
        const Board& position = open.front();
        const Cell player = playerCell(position).value();
        for (const Direction direction : allDirections) {
            Board next = position;
            if (!playStep(next, direction).moved)
                continue;
            const std::vector<Slide> slides = rules.slides(position, next);
            const auto slide = std::ranges::find(slides, piece, &Slide::from);
            if (slide != slides.end()) {
                for (const Direction way : allDirections)
                    if (step(piece, way) == slide->to)
                        outcomes[index(way)].push_back(next);
            } else if (rules.isWalk(position, player, direction) &&
                       !std::exchange(seen[step(player, direction)], true)) {
                open.push_back(std::move(next));
            }
        }
    }
    return outcomes;
}

} // namespace

std::vector<JudgedPush> judgePushes(const Board& position, Cell piece, const Effort& effort) {
    const Board start = startingPosition(position);
    if (std::ranges::count(pieceCells(start), piece) == 0)
        return {};
    const Outcomes outcomes = positionsAfterMoving(start, piece, effort);
    std::vector<JudgedPush> pushes;
    for (const Direction direction : allDirections)
        if (!outcomes[index(direction)].empty())
            pushes.push_back({direction});
    forEachItem(static_cast<int>(pushes.size()), effort, [&](int item) {
        JudgedPush& push = pushes[item];
        push.safety = Safety::Fatal;
        for (const Board& after : outcomes[index(push.direction)]) {
            const SolveResult result = findAny(after, effort);
            if (result.status == Status::Solved) {
                push = {push.direction, Safety::Safe};
                return;
            }
            push.contested |= result.contested;
            if (result.status != Status::Unsolvable)
                push.safety = Safety::Unknown;
        }
    });
    return pushes;
}

} // namespace sokosmith::design
