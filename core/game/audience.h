#pragma once

#include "core/game/level.h"

/// The notes that say whom a level, a text or a solution is meant for.
namespace sokosmith {

/// For each line, whether it belongs to the comment for players: `Comment: TEXT`, or a block from
/// `Comment:` to `Comment-End:`.
std::vector<bool> commentLines(const Notes& notes);
std::string commentOf(const Notes& notes);
Notes withComment(const Notes& notes, std::string_view comment);

inline constexpr std::string_view draftKey = "Draft";

/// Exports leave a draft out.
bool isDraft(const Level& level);
Notes withDraftMark(Notes notes, bool isDraft);

// The notes of moves that a tester has sent from the web page.
inline constexpr std::string_view testerKey = "Tester";
inline constexpr std::string_view attemptsKey = "Attempts";
inline constexpr std::string_view helpedKey = "Helped";

inline bool isTesters(const Solution& solution) {
    return !solution.notes.value(testerKey).empty();
}

} // namespace sokosmith
