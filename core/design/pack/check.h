#pragma once

#include "core/design/effort.h"

/// What would embarrass a designer who sent a pack out.
namespace sokosmith::design {

struct Flaw {
    enum class Kind : std::uint8_t {
        Invalid,
        Unsolvable,
        Unproved,
        Cooked,
        BrokenMust,
        Shortcut,
        BrokenSolution,
        Contested,
        Duplicate,
        Untitled,
        DifficultyJump,
    };

    Kind kind = Kind::Invalid;
    Message sentence;
    std::string moves; ///< That show it, if any do.
};

/// As in JSON.
std::string_view name(Flaw::Kind kind);

/// What searches say of one level. It depends on the board, the musts and the solutions alone.
struct LevelCheck {
    SolveResult best; ///< The shortest where that is proved, and else the best known.
    std::optional<double> difficulty;
    std::string fingerprint;
    std::vector<Flaw> flaws;
};

/// `known` is what an earlier search has found.
LevelCheck checkLevel(const Level& level, const Effort& effort, const SolveResult& known = {});

struct PackEntry {
    int number = 0; ///< By which a sentence names it.
    const Level* level = nullptr;
    const LevelCheck* check = nullptr; ///< Null until it is made.
};

/// For each level: its own flaws, then those that it has by its title and its place in the pack.
std::vector<std::vector<Flaw>> flawsOf(const std::vector<PackEntry>& pack);

} // namespace sokosmith::design
