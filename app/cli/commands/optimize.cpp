#include "app/cli/option_values.h"
#include "app/cli/solving.h"
#include "core/search/names.h"

#include <QStringList>

namespace sokosmith::cli {
namespace {

constexpr std::array optimizedMetrics{Metric::Pushes,         Metric::Moves,
                                      Metric::BoxLines,       Metric::BoxChanges,
                                      Metric::BoxLinesPushes, Metric::BoxChangesPushes};

Shortening shorteningOf(const Arguments& arguments) {
    Shortening task{arguments.text("moves").value_or(""),
                    arguments.named("metric", optimizedMetrics).value_or(Metric::Pushes)};
    if (const std::optional<std::string> range = arguments.text("range")) {
        const auto [first, last] = readRange("range", *range);
        task.first = first - 1;
        task.end = last;
    }
    return task;
}

Exit runOptimize(const Arguments& arguments) {
    const Run run = io::optimizerRun(shorteningOf(arguments), arguments.has("moves"),
                                     readSolveOptions(arguments));
    std::optional<LevelOutput> output = LevelOutput::of(arguments);
    const Inputs inputs(arguments.operands(), arguments);
    if (arguments.has("moves"))
        inputs.onlyLevel();
    return solveAndReport(run, inputs, std::move(output), arguments);
}

} // namespace

Command optimizeCommand() {
    const Options own{
        listingOption("metric", namesOf(optimizedMetrics),
                      "What to have fewer of. Default: pushes, in a game that has them."),
        {"moves", "TEXT",
         "The solution of one level, in any notation. Default: each level's best stored one, "
         "crossed with its others."},
        {"range", "FIRST-LAST", "Change only these moves, counted from 1."}};
    return {"optimize", "FILE...", "Shorten solutions.",
            own + levelOptions() + limitOptions() + reportOptions(), runOptimize};
}

} // namespace sokosmith::cli
