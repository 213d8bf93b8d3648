#include "core/game/problem.h"

#include "core/base/messages/levels.h"
#include "core/game/rules.h"

namespace sokosmith {

std::vector<Problem> findProblems(const Board& board) {
    const int rows = rowsOf(board);
    const int columns = columnsOf(board);
    if (isTooLarge(rows, columns))
        return {{ProblemKind::TooLarge, messages::boardTooLarge(rows, columns, maxBoardSide)}};
    return rulesOf(board).problems(board);
}

std::optional<Message> whyInvalid(const Board& board) {
    std::vector<Message> causes;
    for (Problem& problem : findProblems(board))
        if (problem.invalid())
            causes.push_back(std::move(problem.message));
    return causes.empty() ? std::nullopt : std::optional(Message::joined(std::move(causes), "; "));
}

std::optional<Message> whyWalledOff(std::span<const Problem> problems) {
    for (const Problem& problem : problems)
        if (problem.kind == ProblemKind::UnreachableBox ||
            problem.kind == ProblemKind::UnreachableGoal)
            return problem.message;
    return std::nullopt;
}

} // namespace sokosmith
