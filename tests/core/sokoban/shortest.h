#pragma once

#include "core/game/replay.h"
#include "tests/support/naive_sokoban.h"
#include "tests/support/random_sokoban.h"

namespace sokosmith::test {

/// By turns a tangled level, a loose one, and one that most likely cannot be solved.
inline sokoban::Board mixedSokoban(std::uint64_t seed, int rows, int columns, int boxes) {
    return (seed % 2 == 1 ? tangledSokoban : randomSokoban)(seed, rows, columns, boxes);
}

/// The counts that a metric looks at, in its order.
inline std::pair<int, int> countsIn(Metric metric, Length length) {
    const auto valueOf = [&](Count count) {
        return count == Count::Pushes ? length.pushes : length.moves;
    };
    const std::span<const Count> counts = sokosmith::countsIn(metric);
    return {valueOf(counts[0]), counts.size() > 1 ? valueOf(counts[1]) : 0};
}

/// Nothing where the moves do not solve the board.
inline std::optional<Length> lengthOf(const sokoban::Board& board, std::string_view moves) {
    const Replay played = replay(board, moves);
    return played.solved ? std::optional(Length{played.pushes, played.moves}) : std::nullopt;
}

/// Whether both are missing, or equally long in the metric.
inline bool agree(Metric metric, std::optional<Length> a, std::optional<Length> b) {
    return a && b ? countsIn(metric, *a) == countsIn(metric, *b) : !a && !b;
}

} // namespace sokosmith::test
