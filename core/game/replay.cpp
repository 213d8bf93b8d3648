#include "core/game/replay.h"

#include "core/base/messages/moves.h"
#include "core/game/problem.h"
#include "core/game/rules.h"

#include <chrono>

namespace sokosmith {

ReplayError illegalStep(ReplayFault fault, std::size_t at, Direction direction, Cell cell,
                        Message cause) {
    constexpr std::array ways{messages::up, messages::right, messages::down, messages::left};
    const int number = static_cast<int>(at) + 1;
    return {fault, number, cell,
            messages::atStep(number, ways[index(direction)](), std::move(cause))};
}

Board startingPosition(const Board& drawn) {
    Board position = drawn;
    rulesOf(drawn).start(position);
    return position;
}

StepOutcome playStep(Board& position, Direction direction) {
    std::optional<Cell> player = playerCell(position);
    return player ? rulesOf(position).step(position, *player, direction) : StepOutcome{};
}

bool isSolved(const Board& position) {
    return rulesOf(position).isSolved(position);
}

Replay replay(const Board& drawn, std::string_view moves, const Checkpoint& checkpoint) {
    Replay played{.board = drawn};
    if (const std::optional<Message> why = whyInvalid(drawn)) {
        played.error = {ReplayFault::InvalidLevel, 0, {}, *why};
        return played;
    }
    const Rules& rules = rulesOf(drawn);
    const GameTraits& traits = rules.traits();
    played.contested = rules.start(played.board).contested;
    const MoveList list = readMoves(moves);
    played.lurd.reserve(list.directions.size());
    played.mark = list.mark;
    played.reverse = list.reverse;
    if (!list.error.empty())
        played.error = {ReplayFault::Unreadable, 0, {}, list.error};
    else if (list.reverse && rules.reversePlay() == nullptr)
        played.error = {ReplayFault::Unreadable, 0, {}, messages::noReversePlay(traits.title())};
    else if (list.notation == Notation::Macro && !traits.hasPushes)
        played.error = {ReplayFault::Unreadable, 0, {}, messages::noPushesToName(traits.title())};
    else
        rules.play(drawn, list, checkpoint, played);
    if (!played.reverse) {
        played.moves = static_cast<int>(played.lurd.size());
        played.cost += played.moves;
        played.solved = !played.error && isSolved(played.board);
    }
    return played;
}

Enough enoughAfter(double seconds, std::stop_token stop) {
    using Clock = std::chrono::steady_clock;
    return [start = Clock::now(), seconds, stop = std::move(stop)] {
        return stop.stop_requested() ||
               Clock::now() - start > std::chrono::duration<double>(seconds);
    };
}

std::optional<Replay> replayUntil(const Enough& enough, const Board& drawn,
                                  std::string_view moves) {
    struct CutShort {};
    if (enough())
        return std::nullopt;
    try {
        return replay(drawn, moves, [&] {
            if (enough())
                throw CutShort{};
        });
    } catch (const CutShort&) {
        return std::nullopt;
    }
}

std::string writeMoves(const Board& drawn, std::string_view moves, Notation notation) {
    std::string lurd = replay(drawn, moves).lurd;
    if (notation == Notation::Lurd || lurd.empty())
        return lurd;
    const bool macro = notation == Notation::Macro && traitsOf(drawn).hasPushes;
    Cell player = macro ? playerCell(drawn).value() : Cell{};
    std::string text;
    for (const char mark : lurd) {
        const Direction direction = directionOf(mark).value();
        player = step(player, direction);
        if (macro && mark != letter(direction, true))
            continue;
        if (!text.empty())
            text += ", ";
        const std::string word(name(direction));
        text += macro ? "(" + toString(player) + ", " + word + ")" : word;
    }
    return text;
}

} // namespace sokosmith
