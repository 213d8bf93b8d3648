#pragma once

#include "core/game/level.h"
#include "core/game/replay.h"
#include "widgets/common/theme.h"

#include <QString>

#include <string>

namespace sokosmith::ui {

/// What is known of whether a board can be solved.
struct Verdict {
    enum class Kind : std::uint8_t { Unknown, Solvable, Unsolvable, Invalid };

    Kind kind = Kind::Unknown;
    std::string solution; ///< Plain LURD, where solvable.
    int moves = 0;
    int pushes = 0;
    bool optimal = false;   ///< Proved the fewest pushes, or for Sokobond the fewest moves.
    bool contested = false; ///< The solution, or the proof of none, rests on a contested bond.
    /// For a verdict from the Records: the release that proved it, or empty if it has no proof.
    std::optional<QString> keptFrom;

    friend bool operator==(const Verdict&, const Verdict&) = default;
};

/// How a solvable level's idea has fared.
struct IdeaVerdict {
    int holding = 0; ///< This and the next two count musts.
    int cooked = 0;
    int undecided = 0;
    bool hasShortcut = false; ///< There is a shorter solution than the intended one.

    friend bool operator==(const IdeaVerdict&, const IdeaVerdict&) = default;
};

/// As long as the GUI thread may spend on one level's solutions.
Enough enoughForGuiThread();

/// Solvable where the replay solves its level, else unknown.
Verdict verdictOf(const Replay& played);
/// What the level's problems and its shortest stored solution say, without a search. It
/// leaves out the solutions that are not replayed by the time that `enough` says so.
Verdict evidentVerdict(const Level& level, const Enough& enough);
/// Whether `verdict` decides what is unknown, or has a safer or shorter solution, or proves it
/// shortest.
bool saysMore(const Verdict& verdict, const Verdict& known);

/// "Solvable in 12 pushes", "Unsolvable", "Not known yet" or "Not a valid level", translated.
QString verdictText(const Verdict& verdict, Game game);
Tone verdictTone(const Verdict& verdict, const IdeaVerdict& idea = {});
/// "Cooked", "Every must holds" and the like; empty where the level states no idea.
QString ideaText(const IdeaVerdict& idea);

} // namespace sokosmith::ui
