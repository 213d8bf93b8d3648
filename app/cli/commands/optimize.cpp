#include "app/cli/solving.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/search/names.h"

namespace sokosmith::cli {
namespace {

constexpr std::array optimizedMetrics{Metric::Pushes, Metric::Moves};

/// The shortest of the stored solutions that still solve the level.
std::optional<std::string> bestStoredSolution(const Level& level, Metric metric) {
    std::optional<std::string> best;
    std::pair<int, int> bestCost;
    for (const Solution& stored : level.solutions) {
        Replay played = replay(level.board, stored.moves);
        const auto cost = metric == Metric::Pushes ? std::pair(played.pushes, played.moves)
                                                   : std::pair(played.moves, played.pushes);
        if (played.solved && (!best || cost < bestCost)) {
            best = std::move(played.lurd);
            bestCost = cost;
        }
    }
    return best;
}

Exit runOptimize(const Arguments& arguments) {
    const Metric metric = arguments.named("metric", optimizedMetrics).value_or(Metric::Pushes);
    const auto given = arguments.text("moves");
    const auto search = [&](const Level& level, const SolveOptions& options,
                            const std::stop_token& stop, const ProgressCallback& progress) {
        if (const auto moves = given ? given : bestStoredSolution(level, metric))
            return optimize(level.board, *moves, metric, options, stop, progress);
        if (const auto fault = whyInvalid(level.board))
            return SolveResult{.status = Status::Invalid, .message = *fault};
        return SolveResult{.status = Status::GaveUp,
                           .message = Message::literal(
                               "no stored solution solves this level; give --moves, or run "
                               "solve with --output first")};
    };
    const Run run{"optimize", readSolveOptions(arguments), search};
    const Inputs inputs(arguments.operands(), arguments);
    if (given)
        inputs.onlyLevel();
    return solveAndReport(run, inputs, arguments);
}

} // namespace

Command optimizeCommand() {
    const Options own{
        listingOption("metric", namesOf(optimizedMetrics),
                      "What to have fewer of. Default: pushes, in a game that has them."),
        {"moves", "TEXT",
         "The solution of one level, in any notation. Default: each level's shortest stored one."}};
    return {"optimize", "FILE...", "Shorten solutions.",
            own + levelOptions() + limitOptions() + reportOptions(), runOptimize};
}

} // namespace sokosmith::cli
