#include "core/game/position_array.h"

#include "core/game/rules.h"

namespace sokosmith {

std::size_t arraySize(const Board& board) {
    return static_cast<std::size_t>(rowsOf(board)) * columnsOf(board) * traitsOf(board).arrayDepth;
}

std::vector<std::uint8_t> arrayOf(const Board& position) {
    std::vector<std::uint8_t> array(arraySize(position));
    rulesOf(position).writeArray(position, array);
    return array;
}

std::vector<std::uint8_t> groundOf(const Board& level) {
    return arrayOf(rulesOf(level).withPieces(level, std::vector<std::uint8_t>(arraySize(level))));
}

std::optional<Board> positionFrom(const Board& level, std::span<const std::uint8_t> array) {
    if (array.size() != arraySize(level))
        return std::nullopt;
    const Board drawn = rulesOf(level).withPieces(level, array);
    if (whyInvalid(drawn) || pieceCells(drawn).size() != pieceCells(level).size())
        return std::nullopt;
    Board position = startingPosition(drawn);
    return std::ranges::equal(arrayOf(position), array) ? std::optional(std::move(position))
                                                        : std::nullopt;
}

} // namespace sokosmith
