#pragma once

#include "core/sokobond/model/maze.h"

#include <functional>
#include <string_view>

namespace sokosmith::sokobond {

/// A Sokobond heuristic or plain feature of the registry. The maze must outlive it.
std::function<int(const Position&)> measureNamed(std::string_view name, const Maze& maze);

} // namespace sokosmith::sokobond
