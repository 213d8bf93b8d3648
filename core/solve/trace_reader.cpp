#include "core/solve/trace_reader.h"

#include "core/base/messages/searches.h"
#include "core/game/rules.h"
#include "core/solve/formula.h"
#include "core/solve/registry.h"
#include "core/solve/space_for.h"

namespace sokosmith {

Message whyUntraceable(const Board& board, const SolveOptions& options) {
    if (std::optional<Message> fault = whyInvalid(board))
        return *fault;
    if (Message fault = checkOptions(options, gameOf(board)); !fault.empty())
        return fault;
    if (findAlgorithm(options.algorithm)->isTextbookSearch())
        return {};
    std::string names;
    for (const Algorithm& algorithm : algorithms())
        if (algorithm.isTextbookSearch() && algorithm.plays(gameOf(board)))
            names.append(names.empty() ? "" : ", ").append(algorithm.name);
    return messages::notTraceable(options.algorithm, names);
}

TraceReader::TraceReader(const Board& board, const SolveOptions& options)
    : game_(gameOf(board)), firstCell_(playerCell(board)),
      monitor_({.timeLimitSeconds = 1e9, .threads = 1}),
      space_(rulesOf(board).space(board, settled(options, board), monitor_)) {
    if (!findAlgorithm(options.algorithm)->uses.heuristic)
        return;
    const std::string heuristic = settled(options, board).heuristic;
    for (const std::string_view shown : isFormula(heuristic)
                                            ? heuristicsIn(heuristic, game_)
                                            : std::vector<std::string_view>{heuristic})
        if (findHeuristic(shown) != nullptr)
            itemizers_.push_back(space_->itemizer(shown));
}

std::vector<search::Price> TraceReader::pricesOf(search::State state) const {
    std::vector<search::Price> dearest;
    search::Cost most = -1;
    for (const search::Itemizer& itemizer : itemizers_) {
        std::vector<search::Price> prices =
            itemizer ? itemizer(state) : std::vector<search::Price>();
        search::Cost sum = 0;
        for (const search::Price& price : prices)
            sum += price.cost;
        if (sum > most) {
            most = sum;
            dearest = std::move(prices);
        }
    }
    return dearest;
}

Board TraceReader::boardOf(search::State state) const {
    return rulesOf(game_).boardOf(space_->board(state));
}

Board TraceReader::boardOf(const search::TraceNode& node, search::State state) const {
    Board board = boardOf(state);
    const std::optional<Cell> shown = playerCell(board);
    const std::optional<Cell> real =
        node.parent == search::noState ? firstCell_ : pieceOf(node.move);
    if (!node.backward && shown && real && shown != real)
        rulesOf(game_).movePiece(board, *shown, *real);
    return board;
}

Board TraceReader::boardAfter(search::State state, search::MoveCode move) const {
    return replay(boardOf(state), textOf(move)).board;
}

std::string TraceReader::textOf(search::MoveCode move) const {
    const std::string way(name(move.direction()));
    const std::optional<Cell> piece = pieceOf(move);
    return piece ? "(" + toString(*piece) + ", " + way + ")" : way;
}

std::optional<Board> TraceReader::start() const {
    search::Successors roots(stateBytes(), monitor_.memory());
    search::Counters counters;
    space_->start(roots, counters);
    return roots.size() > 0 ? std::optional(boardOf(roots.state(0))) : std::nullopt;
}

} // namespace sokosmith
