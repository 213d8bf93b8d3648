#pragma once

#include "app/plugin/call.h"

/// Reads what a host passes. Each function throws an Ending where that is at fault.
namespace sokosmith::plugin {

/// A valid level.
Board readBoard(std::uint32_t width, std::uint32_t height, const char* marks);

/// Nothing where the flags name one that the optimizer does not have.
std::optional<Metric> metricNamedBy(std::uint32_t flags);

/// Of a list of games, the shortest that solves the level, as plain LURD.
std::string readBestSolution(const Board& board, std::string_view games, Metric metric);

SolveOptions readOptions();

} // namespace sokosmith::plugin
