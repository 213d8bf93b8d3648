#pragma once

// A picture and a foreign notation both come down to a grid of kinds: cells that look alike. This
// folder works out what each kind is from what a level must be.

#include "core/grid/area.h"
#include "core/sokoban/rules/board.h"
#include "core/sokoban/rules/marks.h"

#include <array>
#include <optional>
#include <string_view>

namespace sokosmith::io {

/// In the order of sokoban::squareMarks.
enum class Role : std::uint8_t { Wall, Floor, Goal, Box, BoxOnGoal, Player, PlayerOnGoal };

inline constexpr std::array allRoles{Role::Wall,      Role::Floor,  Role::Goal,        Role::Box,
                                     Role::BoxOnGoal, Role::Player, Role::PlayerOnGoal};

/// As `--legend` spells it.
constexpr std::string_view roleName(Role role) {
    constexpr std::array names{"wall",        "floor",  "goal",          "box",
                               "box-on-goal", "player", "player-on-goal"};
    return names[static_cast<std::size_t>(role)];
}

constexpr char usualMark(Role role) {
    return sokoban::squareMarks[static_cast<std::size_t>(role)].marks.front();
}

constexpr bool isPlayer(std::optional<Role> role) {
    return role == Role::Player || role == Role::PlayerOnGoal;
}

/// Each cell's kind, counted from 0.
using Kinds = Grid<int>;

/// By kind. One without a role lies outside the walls, or is not yet known.
using Legend = std::vector<std::optional<Role>>;

/// A kind without a role becomes floor.
sokoban::Board boardOf(const Kinds& kinds, const Legend& legend);

/// How many kinds may share a role with another, beyond those that are given.
struct Leeway {
    int walls = 0;
    int inside = 0;
    bool goalsLookLikeOutside =
        false; ///< They may, as in some skins; only those inside then count.
};

struct FoundLegend {
    Legend legend;
    int area = 0;  ///< The cells that the walls enclose.
    Area bounds;   ///< Of those cells.
    int floor = 0; ///< How many of them are bare floor.
    bool hasGoalsOutside = false;
};

/// Every way to complete `given`, which has an entry for each kind, so that walls enclose one
/// player and as many boxes as goals, not all of them placed. The effort is bounded.
std::vector<FoundLegend> findLegends(const Kinds& kinds, const Legend& given, Leeway leeway = {});

} // namespace sokosmith::io
