#include "core/design/sokoban/design.h"
#include "core/sokoban/rules/layout.h"

namespace sokosmith::design {

Deeds sokobanDeeds(const sokoban::Board& board, std::string_view lurd) {
    Deeds deeds{.playerRoute = {sokoban::findPlayer(board).value()}};
    Grid<int> boxOn(board.rows(), board.columns(), -1);
    int misplaced = 0;
    for (const Cell box : sokoban::findBoxes(board)) {
        boxOn[box] = static_cast<int>(deeds.routes.size());
        deeds.routes.push_back({box});
        misplaced += !board[box].goal;
    }
    for (const Cell goal : sokoban::findGoals(board))
        deeds.filledAt[goal] = 0;
    for (std::size_t at = 0; at < lurd.size() && misplaced > 0; ++at) {
        const Direction direction = directionOf(lurd[at]).value();
        const Cell from = deeds.playerRoute.emplace_back(step(deeds.playerRoute.back(), direction));
        deeds.lurd += lurd[at];
        if (boxOn[from] < 0)
            continue;
        const Cell to = deeds.routes[boxOn[from]].emplace_back(step(from, direction));
        std::swap(boxOn[from], boxOn[to]);
        ++deeds.pushes;
        deeds.events.push_back({{from.row, from.column, index(direction)}, static_cast<int>(at)});
        misplaced += board[from].goal - board[to].goal;
        if (board[to].goal)
            deeds.filledAt[to] = deeds.pushes;
    }
    return deeds;
}

} // namespace sokosmith::design
