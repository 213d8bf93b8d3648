#pragma once

#include "core/search/monitor.h"
#include "core/search/outcome.h"
#include "core/search/shortening.h"
#include "core/sokobond/rules/board.h"

namespace sokosmith::sokobond {

/// Shortens a solution, given in plain LURD, by plan neighbourhood graph search (Nakhost and
/// Müller, 2010), until a limit is reached or no vicinity has a shorter one. The outcome is always
/// a solution that is no longer than the given one, and has no contested bond unless the given one
/// has. Each improvement is offered to the monitor.
search::Outcome shorten(const Board& drawn, const Shortening& task, search::Monitor& monitor);

} // namespace sokosmith::sokobond
