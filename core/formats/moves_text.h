#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sokosmith::io {

/// The moves in a text without a board, as people paste them: in any notation, bare or under
/// headings such as "Solution", and wrapped over lines. Each run of such lines is one entry.
std::vector<std::string> movesInText(std::string_view text);

} // namespace sokosmith::io
