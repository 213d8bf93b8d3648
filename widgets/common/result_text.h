#pragma once

#include "core/game/board.h"
#include "core/solve/solve.h"
#include "widgets/common/theme.h"

#include <QStringList>

/// How the workbench words a search's results, in the user's language.
namespace sokosmith::ui {

/// "12 pushes, 40 moves", or for a game without pushes "40 moves".
QString lengthText(Game game, int moves, int pushes);
QString statusText(Status status);
Tone statusTone(Status status);
/// "Fewest pushes" and the like.
QString metricText(Metric metric);
/// "Box lines" and the like.
QString countName(Count count);
/// "Box lines: 12", and so on for the four counts after moves and pushes.
QStringList minorCountsText(const Counts& counts);
/// "Optimized for pushes" and the like, as a solution's title.
QString optimizedTitle(Metric metric);
/// "465 moves, was 535", for the first count in the metric's order that differs.
QString gainText(Metric metric, const Counts& now, const Counts& before);
QString pruneText(search::Prune kind);
/// "0.4 ms", "12 ms" or "3.1 s".
QString secondsText(double seconds);
QString countText(std::uint64_t count);
QString memoryText(double mib);

/// "Between 212 and 218 pushes", or what is known of that.
QString boundsText(int lower, std::optional<int> upper, std::optional<Metric> boundIn);
/// A few lines: the outcome, and what was proved.
QString resultText(const SolveResult& result, Game game, std::optional<Metric> boundIn);

} // namespace sokosmith::ui
