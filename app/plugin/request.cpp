#include "app/plugin/request.h"

#include "app/plugin/settings.h"
#include "app/plugin/shorten.h"

#include <limits>

namespace sokosmith::plugin {

std::optional<Metric> metricNamedBy(std::uint32_t flags) {
    // The optimizer always breaks ties by the other counts.
    switch (flags & ~flag::solution) {
    case flag::moves:
    case flag::moves | flag::thenPushes:
        return Metric::MovesPushes;
    case flag::pushes:
    case flag::pushes | flag::thenMoves:
        return Metric::PushesMoves;
    case flag::boxLines:
    case flag::boxLines | flag::thenMoves:
        return Metric::BoxLines;
    case flag::boxLines | flag::thenPushes:
        return Metric::BoxLinesPushes;
    case flag::boxChanges:
    case flag::boxChanges | flag::thenMoves:
        return Metric::BoxChanges;
    case flag::boxChanges | flag::thenPushes:
        return Metric::BoxChangesPushes;
    default:
        return std::nullopt;
    }
}

Replay readBestGame(const Board& level, std::string_view games, Metric metric) {
    std::optional<Replay> best;
    // Not Result::Invalid, for which YASC would mark the level as unsolvable.
    Reply fault{Result::Failure, "there is no forward game to optimize"};
    do {
        const std::size_t end = games.find('\0');
        if (end == std::string_view::npos)
            throw Reply{Result::Failure, "the moves do not end within their buffer"};
        Replay played = replay(level, games.substr(0, end));
        games.remove_prefix(end + 1);
        if (played.error)
            fault.text = played.error->step > 0
                             ? "step " + std::to_string(played.error->step) + " is illegal"
                             : played.error->message.english();
        else if (!played.lurd.empty() &&
                 (!best || (played.solved && (!best->solved || isShorter(played, *best, metric)))))
            best = std::move(played);
    } while (!games.empty() && games.front() != '\0');
    if (!best)
        throw Reply(fault);
    return std::move(*best);
}

SolveOptions readOptions() {
    Settings settings = loadSettings();
    if (const std::string_view given = timeLimitOverride(); !given.empty()) {
        settings.seconds = wholeNumber(given, Settings::maxSeconds).value_or(0);
        if (settings.seconds == 0)
            throw Reply{Result::BadSettings, std::string(timeLimitVariable) +
                                                 " takes a whole number of seconds, from 1"};
    }
    return {.timeLimitSeconds =
                settings.seconds > 0 ? settings.seconds : std::numeric_limits<double>::infinity(),
            .threads = static_cast<int>(settings.threads)};
}

} // namespace sokosmith::plugin
