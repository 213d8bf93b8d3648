#pragma once

#include "core/search/space.h"
#include "core/sokobond/model/maze.h"

#include <functional>
#include <string_view>

namespace sokosmith::sokobond {

/// A Sokobond heuristic or plain feature of the registry. The maze must outlive it.
std::function<int(const Position&)> measureNamed(std::string_view name, const Maze& maze);

using PositionItemizer = std::function<std::vector<search::Price>(const Position&)>;
/// For a heuristic. The maze must outlive it.
PositionItemizer itemizerNamed(std::string_view name, const Maze& maze);

} // namespace sokosmith::sokobond
