#pragma once

#include "core/sokoban/rules/board.h"

#include <string_view>

namespace sokosmith::test {

/// The boards of a text in the usual marks. All other lines are passed over.
std::vector<sokoban::Board> plainBoardsIn(std::string_view text);

} // namespace sokosmith::test
