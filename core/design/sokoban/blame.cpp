#include "core/design/culprits.h"
#include "core/design/sokoban/box_space.h"
#include "core/design/sokoban/design.h"
#include "core/search/algorithms.h"
#include "core/search/guarded.h"
#include "core/sokoban/deadlock/bipartite_matching.h"
#include "core/sokoban/deadlock/stuck.h"
#include "core/sokoban/model/box_paths.h"
#include "core/sokoban/rules/access.h"
#include "core/sokoban/rules/layout.h"

#include <set>

namespace sokosmith::design {
namespace {

constexpr std::uint64_t expansionsPerGuess = 50'000;

/// A small group of goals that too few boxes could reach, even with each box alone on the board (a
/// Hall violator). The list is empty if there is no such group; nothing is returned at a limit.
std::optional<std::vector<Cell>> scarceGoals(sokoban::Board board, const Pieces& boxes,
                                             const Effort& effort) {
    using Bits = Bitboard<maxWords>;
    const std::vector<Cell> goals = sokoban::findGoals(board);
    sokoban::BipartiteMatching<maxWords> matching(goals.size(), boxes.size());
    std::vector<Bits*> boxesOf(goals.size());
    std::ranges::generate(boxesOf, [&] { return &matching.addRow(); });
    for (const Cell cell : board.cells())
        board[cell].box = false;
    Bits all;
    for (int box = 0; box < std::ssize(boxes); ++box) {
        if (effort.spent())
            return std::nullopt;
        board[boxes[box]].box = true;
        const Grid<int> pushes = sokoban::boxReach(board, boxes[box]);
        board[boxes[box]].box = false;
        all.set(box);
        for (std::size_t goal = 0; goal < goals.size(); ++goal)
            if (pushes[goals[goal]] != sokoban::noDistance)
                boxesOf[goal]->set(box);
    }
    std::vector<Cell> fewest;
    Bits spare = all;
    for (int goal = 0; goal < std::ssize(goals); ++goal) {
        if (matching.augment(goal, all, spare) ||
            (!fewest.empty() && matching.hallViolator().size() >= fewest.size()))
            continue;
        fewest.clear();
        for (const int crowded : matching.hallViolator())
            fewest.push_back(goals[crowded]);
    }
    std::ranges::sort(fewest);
    return fewest;
}

sokoban::Board withOnly(sokoban::Board board, const Pieces& boxes) {
    for (const Cell cell : board.cells())
        board[cell].box = false;
    for (const Cell box : boxes)
        board[box].box = true;
    return board;
}

/// The boxes are known to fail together.
std::optional<Deadlock> deadlockOf(const sokoban::Board& level, const Pieces& boxes) {
    if (boxes.size() == 1)
        return Deadlock::DeadCell;
    const sokoban::Board board = withOnly(level, boxes);
    const std::vector<sokoban::StuckBox> stuck = sokoban::stuckBoxes(board);
    if (std::ranges::count(stuck, sokoban::Stuck::Frozen, &sokoban::StuckBox::reason) > 0)
        return Deadlock::Freeze;
    std::set<Cell> goals;
    for (const Cell box : boxes) {
        const Grid<int> pushes = sokoban::boxReach(withOnly(level, {box}), box);
        for (const Cell goal : sokoban::findGoals(board))
            if (pushes[goal] != sokoban::noDistance)
                goals.insert(goal);
    }
    if (goals.size() < boxes.size())
        return Deadlock::TooFewGoals;
    if (!stuck.empty())
        return Deadlock::Freeze;
    const Grid<bool> inside = sokoban::insideCells(board);
    const Grid<bool> access = sokoban::accessArea(board);
    for (const Cell cell : board.cells())
        if (inside[cell] && !access[cell] && !board[cell].box)
            return Deadlock::Corral;
    return std::nullopt;
}

Status solveWithOnly(const sokoban::Board& level, const Pieces& boxes, const Effort& effort) {
    if (effort.spent())
        return Status::Timeout;
    const sokoban::Board board = withOnly(level, boxes);
    const sokoban::Maze maze(board);
    for (const Cell box : boxes)
        if (maze.indexOf(box) < 0 && !board[box].goal)
            return Status::Unsolvable;
    if (maze.boxes().size() > maze.goals().size())
        return Status::Unsolvable;
    const SolveOptions options = effort.searchOptions();
    search::Monitor monitor(options, effort.stop);
    const auto run = [&] {
        return search::greedy(*BoxSpace::create(maze, sokoban::Flow::Push), options, monitor);
    };
    return search::runGuarded(monitor, run).status;
}

} // namespace

void findCause(const sokoban::Board& board, const Effort& effort, Explanation& explanation) {
    const auto frozen = [](const sokoban::StuckBox& box) {
        return box.reason == sokoban::Stuck::Frozen || box.reason == sokoban::Stuck::FrozenOnGoal;
    };
    const auto scarce = scarceGoals(board, explanation.pieces, effort);
    if (scarce && !scarce->empty()) {
        explanation.cause = Cause::ScarceGoals;
        explanation.goals = *scarce;
        explanation.possible = static_cast<int>(scarce->size()) - 1;
    } else if (std::ranges::count_if(sokoban::stuckBoxes(board), frozen) ==
               std::ssize(explanation.pieces)) {
        explanation.cause = Cause::Frozen;
    } else {
        explanation.cause = scarce && explanation.minimal ? Cause::Crowding : Cause::Unknown;
    }
}

Explanation blame(const sokoban::Board& board, Status verdict, const Effort& effort) {
    const Effort brief = effort.capped(expansionsPerGuess);
    const PieceTest guess = [&](const Pieces& boxes) { return solveWithOnly(board, boxes, brief); };
    const Pieces all = sokoban::findBoxes(board);
    std::optional<Pieces> culprits = smallCulprits(all, guess);
    if (!culprits) {
        Pieces stuck;
        for (const sokoban::StuckBox& box : sokoban::stuckBoxes(board))
            stuck.push_back(box.cell);
        if (!stuck.empty() && guess(stuck) == Status::Unsolvable)
            culprits = stuck;
    }
    if (!culprits && verdict != Status::Unsolvable)
        return {.status = verdict};
    Explanation why = minimalFailingSubset(
        culprits.value_or(all),
        [&](const Pieces& boxes) { return solveWithOnly(board, boxes, effort); }, effort);
    if (all.size() > 1 && why.pieces.size() == all.size())
        findCause(board, effort, why);
    if (why.cause == Cause::ScarceGoals)
        why.deadlock = Deadlock::TooFewGoals;
    else if (why.minimal)
        why.deadlock = deadlockOf(board, why.pieces);
    return why;
}

} // namespace sokosmith::design
