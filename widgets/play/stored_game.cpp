#include "widgets/play/stored_game.h"

#include "core/level/replay.h"
#include "widgets/play/reverse_play.h"

namespace sokosmith::ui {
namespace {

StoredGame storedReverseGame(const sokoban::Board& level, std::string_view moves) {
    const std::optional<reverse::SavedGame> saved = reverse::readGame(level, moves);
    if (!saved)
        return StoredGame{Timeline()};
    StoredGame game{Timeline(saved->start, true), saved->mark, 0, true};
    if (const int made = game.timeline.playFrom(0, saved->moves); made < std::ssize(saved->moves))
        game.illegalStep = made + 1;
    return game;
}

} // namespace

StoredGame storedGame(const Board& level, std::string_view moves) {
    if (const auto* boxes = std::get_if<sokoban::Board>(&level);
        boxes && reverse::isSavedGame(moves))
        return storedReverseGame(*boxes, moves);
    const Replay played = replay(level, moves);
    const int illegalStep = played.error ? played.error->step : 0;
    StoredGame game{Timeline(startingPosition(level)), played.mark, illegalStep,
                    !played.error || illegalStep > 0};
    game.timeline.playFrom(0, played.lurd);
    return game;
}

std::string movesToStore(const Board& level, const Timeline& line, std::optional<int> mark) {
    if (line.isReverse())
        return reverse::writeGame(
            std::get<sokoban::Board>(level),
            {std::get<sokoban::Board>(line.positionAt(0)), line.moves(), mark});
    return mark ? std::string(line.moves()).insert(*mark, "*") : line.moves();
}

std::optional<std::string> solutionAt(const Board& level, const Timeline& line, int step) {
    const Board position = line.positionAt(step);
    if (line.isReverse())
        return reverse::solution(std::get<sokoban::Board>(level),
                                 std::get<sokoban::Board>(position),
                                 std::string_view(line.moves()).substr(0, step));
    if (!isSolved(position))
        return std::nullopt;
    return line.moves().substr(0, step);
}

} // namespace sokosmith::ui
