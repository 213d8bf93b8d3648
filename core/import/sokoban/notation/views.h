#pragma once

#include "core/import/sokoban/notation/marked_board.h"

#include <functional>

namespace sokosmith::io {

/// One way to find the boards of a text.
struct View {
    std::vector<MarkedBoard> boards;
    bool isInText = false;    ///< Titles, notes and solutions may stand between the boards.
    bool ignoresCase = false; ///< Its marks are in capitals.
    std::vector<Message> guesses;
    bool hasOnlyLevels = false; ///< Each board is meant as one, however faulty.
    Message fault;              ///< The text is in this notation, but cannot be read.
};

/// Visits the views that have boards or a fault, the plainest first. `walledInLines` is what
/// boardsInLines() gives. The views for odd files come only while `isSatisfied` says no.
void forEachView(std::string_view text, const std::vector<MarkedBoard>& walledInLines,
                 const std::function<void(View)>& visit, const std::function<bool()>& isSatisfied);

/// The walled boards among the lines of a text.
std::vector<MarkedBoard> boardsInLines(std::string_view text);

} // namespace sokosmith::io
