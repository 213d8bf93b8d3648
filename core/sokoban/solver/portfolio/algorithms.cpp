#include "core/sokoban/solver/portfolio/algorithms.h"

#include "core/sokoban/solver/fess/strategies.h"
#include "core/sokoban/solver/portfolio/members.h"
#include "core/sokoban/solver/portfolio/portfolio.h"

namespace sokosmith::sokoban {

search::Outcome solveByPortfolio(const Board& board, const SolveOptions& /*options*/,
                                 search::Monitor& monitor) {
    return runPortfolio(board, allMembers(), monitor);
}

search::Outcome solveByFess(const Board& board, const SolveOptions& /*options*/,
                            search::Monitor& monitor) {
    return runPortfolio(board, std::array{lasting("classic", strategies::classic)}, monitor);
}

search::Outcome solveBackward(const Board& board, const SolveOptions& /*options*/,
                              search::Monitor& monitor) {
    return runPortfolio(board, std::array{lasting("backward", strategies::backward)}, monitor);
}

search::Outcome solveByNovelty(const Board& board, const SolveOptions& /*options*/,
                               search::Monitor& monitor) {
    return runPortfolio(board, std::array{lasting("quick", strategies::quick)}, monitor);
}

} // namespace sokosmith::sokoban
