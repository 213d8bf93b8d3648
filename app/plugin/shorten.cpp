#include "app/plugin/shorten.h"

#include "app/plugin/board.h"

#include <cctype>

namespace sokosmith::plugin {
namespace {

std::string optimized(Call& call, const Board& level, const std::string& solution, Metric metric,
                      const Call::Goal& goal = {}) {
    const auto search = [&](const auto& options, const auto& stop, const auto& progress) {
        return optimize(level, solution, metric, options, stop, progress);
    };
    const SolveResult result = call.run("optimizing", search, goal);
    if (result.status == Status::Memory)
        throw std::bad_alloc();
    return result.status == Status::Solved ? result.solution : solution;
}

/// Shortens the moves up to a push, and walks on to rejoin the game at a later move. Nothing where
/// the shorter way leaves the player on the wrong side of the boxes.
std::optional<std::string> withShorterStart(Call& call, const Board& level, const std::string& game,
                                            std::size_t cut, std::size_t rejoin, Metric metric) {
    const Replay start = replay(level, game.substr(0, cut));
    const std::string shorter = optimized(call, aimedAt(level, start.board), start.lurd, metric);
    const std::optional<std::string> walk =
        walkBetween(replay(level, shorter).board, replay(level, game.substr(0, rejoin)).board);
    return walk ? std::optional(shorter + *walk + game.substr(rejoin)) : std::nullopt;
}

std::string shorterSnapshot(Call& call, const Board& level, const std::string& game,
                            Metric metric) {
    std::vector<std::size_t> pushes;
    for (std::size_t at = 0; at < game.size(); ++at)
        if (std::isupper(static_cast<unsigned char>(game[at])) != 0)
            pushes.push_back(at);
    // The optimizer preserves only the boxes' final cells. The last pushes decide where the player
    // ends up, so each try leaves more of them unchanged.
    for (std::size_t kept = 0;; kept = std::min(2 * kept + 1, pushes.size())) {
        const std::size_t loose = pushes.size() - kept;
        if (std::optional<std::string> found =
                withShorterStart(call, level, game, loose > 0 ? pushes[loose - 1] + 1 : 0,
                                 kept > 0 ? pushes[loose] : game.size(), metric))
            return std::move(*found);
        if (call.interruption() || loose == 0)
            return game;
    }
}

} // namespace

bool isShorter(const Replay& game, const Replay& other, Metric metric) {
    return rankIn(metric, game.counts()) < rankIn(metric, other.counts());
}

Replay shorten(Call& call, const Board& level, const Replay& given, Metric metric) {
    const Replay found =
        replay(level, given.solved ? optimized(call, level, given.lurd, metric)
                                   : shorterSnapshot(call, level, given.lurd, metric));
    return isShorter(found, given, metric) ? found : given;
}

Replay shortenTo(Call& call, const Board& level, const std::string& solution, std::size_t moves) {
    const auto fits = [moves](const Progress& progress) {
        return progress.upperBound && std::cmp_less_equal(*progress.upperBound, moves);
    };
    return replay(level, optimized(call, level, solution, Metric::MovesPushes, fits));
}

} // namespace sokosmith::plugin
