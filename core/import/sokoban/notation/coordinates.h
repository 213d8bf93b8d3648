#pragma once

#include "core/import/sokoban/notation/literals.h"
#include "core/import/sokoban/notation/marked_board.h"

namespace sokosmith::io {

/// Boards that were laid out from lists of places. Their marks are the lists' names.
struct ListedBoards {
    std::vector<MarkedBoard> boards;
    Message guess; ///< Of the order within a pair, where no key such as `x` gives it.
    Message fault; ///< A list of a level holds something that is no place.
};

/// Finds objects such as `{"walls": [[0, 0], ...], "boxes": [...], "player": {"x": 1, "y": 2}}`.
ListedBoards boardsInCoordinates(const Datum& code);

/// Reads a text of just numbers, as university courses set it: the size; a count and that many
/// pairs for the walls, the boxes and the goals; then the player's pair.
ListedBoards boardInCountedCoordinates(std::string_view text);

} // namespace sokosmith::io
