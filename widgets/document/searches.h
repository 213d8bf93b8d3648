#pragma once

#include "core/design/effort.h"
#include "core/game/solutions.h"
#include "core/solve/solve.h"
#include "widgets/document/document.h"

/// What the workbench's searches share: their limits, and how their findings reach a document.
namespace sokosmith::ui {

/// For a search that nobody asked for: it leaves a core and most of the memory to the rest.
SolveOptions backgroundOptions(double seconds);
/// The same for a design tool, on one thread.
design::Effort backgroundEffort(double seconds, const std::stop_token& stop);

/// For one of a batch's searches: one thread and, unless a limit is set, a core's share of memory.
SolveOptions batchOptions(SolveOptions options);

/// `options` are those that gave the result.
Verdict verdictOf(const SolveResult& result, const SolveOptions& options, Game game);

/// Sets the verdict on the `judged` board, unless the document already knows as much.
void offerVerdict(Document& document, LevelId id, const Board& judged, const Verdict& verdict);

/// Adds a search's held solutions once that neither splits a stroke's undo in two, nor wipes out
/// what the user can redo.
void addHeldWhenIdle(Document* document, quint64 search, int delay = 0);

/// Adds the moves to the level's solutions as one undo, unless it has them.
void keepSolution(Document& document, LevelId id, const QString& title, const std::string& moves);

} // namespace sokosmith::ui
