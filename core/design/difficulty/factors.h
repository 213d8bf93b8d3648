#pragma once

#include "core/design/effort.h"

#include <array>

namespace sokosmith::design {

/// What is counted of a level to estimate how hard people find it. A step is a push, or in Sokobond
/// a move.
enum class Factor : std::uint8_t {
    /// The bits that it takes to tell a simulated player a shortest solution: -log2 of its chance
    /// to find one.
    Surprise,
    Detours, ///< Steps after which the level looks farther from solved.
    Drought, ///< The longest run of steps in which it looks no nearer than it did before.
    Traps,   ///< Positions that are lost but do not look it, for each that is not known to be.
};

inline constexpr std::size_t factorCount = static_cast<std::size_t>(Factor::Traps) + 1;

struct Factors {
    std::array<double, factorCount> counts{};

    double& operator[](Factor factor) { return counts[static_cast<std::size_t>(factor)]; }
    double operator[](Factor factor) const { return counts[static_cast<std::size_t>(factor)]; }
};

/// `solution` solves the level, and should be a shortest one. The work is counted in positions, so
/// the result is the same on every machine. Nothing where it is stopped or meets a limit.
std::optional<Factors> countFactors(const Board& board, const std::string& solution,
                                    const Effort& effort);

} // namespace sokosmith::design
