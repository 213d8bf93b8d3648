#include "core/sokoban/rules/problems.h"

#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"

namespace sokosmith::sokoban {
namespace {

std::string countOf(int count, const char* one, const char* many) {
    return std::to_string(count) + " " + (count == 1 ? one : many);
}

void checkPlayers(const Board& board, std::vector<Problem>& problems) {
    const std::vector<Cell> players =
        board.cellsWhere([&](Cell cell) { return board[cell].player; });
    if (players.empty())
        problems.push_back({ProblemKind::NoPlayer, {}, {}, true, "the player is missing"});
    if (players.size() < 2)
        return;
    constexpr std::size_t mostNamed = 8;
    std::string message = "there are " + std::to_string(players.size()) + " players, at ";
    for (std::size_t at = 0; at < players.size() && at < mostNamed; ++at) {
        if (at > 0)
            message += at + 1 == players.size() ? " and " : ", ";
        message += toString(players[at]);
    }
    if (players.size() > mostNamed)
        message += " and more";
    problems.push_back({ProblemKind::SeveralPlayers, players, {}, true, message});
}

void checkCounts(const Board& board, std::vector<Problem>& problems) {
    const int boxes = static_cast<int>(findBoxes(board).size());
    const int goals = static_cast<int>(findGoals(board).size());
    if (boxes != goals)
        problems.push_back({ProblemKind::CountsDiffer,
                            {},
                            {boxes, goals},
                            true,
                            "the level has " + countOf(boxes, "box", "boxes") + " and " +
                                countOf(goals, "goal", "goals")});
    else if (boxes == 0)
        problems.push_back(
            {ProblemKind::NoBoxes, {}, {}, true, "the level has no box and no goal"});
}

void checkWalledOff(const Board& board, std::vector<Problem>& problems) {
    const Grid<bool> inside = insideCells(board);
    for (const Cell cell : board.cells()) {
        const Square square = board[cell];
        if (inside[cell] || square.box == square.goal)
            continue;
        problems.push_back({square.box ? ProblemKind::UnreachableBox : ProblemKind::UnreachableGoal,
                            {cell},
                            {},
                            false,
                            (square.box ? "the box at " : "the goal at ") + toString(cell) +
                                " is walled off from the player"});
    }
}

} // namespace

std::vector<Problem> findProblems(const Board& board) {
    std::vector<Problem> problems;
    checkPlayers(board, problems);
    checkCounts(board, problems);
    if (const std::optional<Cell> gap = findGap(board))
        problems.push_back(
            {ProblemKind::GapInWall,
             {*gap},
             {},
             true,
             "the player can walk out through a gap in the wall at " + toString(*gap)});
    else
        checkWalledOff(board, problems);
    if (problems.empty() && isSolved(board))
        problems.push_back(
            {ProblemKind::AlreadySolved, {}, {}, false, "every box is on a goal already"});
    return problems;
}

} // namespace sokosmith::sokoban
