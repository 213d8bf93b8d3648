#include "app/cli/answer_sheet.h"
#include "app/cli/console.h"
#include "app/cli/search_options.h"
#include "core/batch/json.h"
#include "core/batch/results.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"
#include "core/game/replay.h"

#include <algorithm>

namespace sokosmith::cli {
namespace {

std::string replayJson(const LevelRef& ref, const Replay& played, bool savedGame) {
    const ReplayError error = played.error.value_or(ReplayError());
    io::Json json({{"solved", played.solved},
                   {"moves", played.moves},
                   {"pushes", played.pushes},
                   {"contested", played.contested},
                   {"board", io::boardToText(played.board)},
                   {"illegal_step", io::nullUnless(error.step > 0, error.step)},
                   {"message", error.message},
                   {"kind", savedGame ? "saved-game" : "solution"},
                   {"reverse", played.reverse}});
    const bool isCounted = traitsOf(played.board).hasPushes && (played.solved || !played.reverse);
    json.update(io::countsJson(isCounted ? std::optional(played.counts()) : std::nullopt));
    return ref.line(json);
}

std::string replayVerdict(const Replay& played, bool savedGame) {
    if (played.error)
        return io::printable(played.error->message.english()) + '\n';
    const std::string length =
        played.reverse && !played.solved
            ? io::counted(played.moves, "move") + ", " + io::counted(played.pushes, "pull")
            : io::lengthText(gameOf(played.board), played.moves, played.pushes);
    const std::string outcome = played.solved ? "Solved in "
                                : savedGame   ? "Unfinished after "
                                              : "Not solved after ";
    return outcome + length +
           (played.reverse     ? ", played in reverse.\n"
            : played.contested ? ", with a contested bond.\n"
                               : ".\n");
}

/// A saved game need not reach the end, but its steps must be legal.
Exit storedStatus(const Replay& played, bool savedGame) {
    if (!played.error)
        return played.solved || savedGame ? Exit::Success : Exit::NotSolved;
    const ReplayFault fault = played.error->fault;
    return fault == ReplayFault::InvalidLevel || fault == ReplayFault::Unreadable ? Exit::BadInput
                                                                                  : Exit::NotSolved;
}

Exit verifyGiven(const LevelRef& ref, const std::string& moves, const Arguments& arguments) {
    const Notation notation = readNotation(arguments);
    const Replay played = replay(ref.level().board, moves);
    if (played.error && played.error->fault == ReplayFault::Unreadable)
        throw Refusal("--moves: " + played.error->message.english());
    if (arguments.has("json"))
        print(replayJson(ref, played, false));
    else
        print((played.error ? "" : io::printableLines(io::boardToText(played.board))) +
              replayVerdict(played, false) +
              (arguments.has("notation") && !played.error
                   ? writeMoves(ref.level().board, moves, notation) + '\n'
                   : ""));
    return played.solved ? Exit::Success : Exit::NotSolved;
}

Exit verifyStored(const Inputs& inputs, bool json) {
    Exit status = inputs.status();
    bool any = false;
    for (const LevelRef& ref : inputs.levels()) {
        int solutions = 0;
        int savedGames = 0;
        for (const Solution& stored : ref.level().solutions) {
            any = true;
            Replay played = replay(ref.level().board, stored.moves);
            if (played.error && ref.level().unreadable)
                played.error->message = ref.level().unreadable->message;
            const bool savedGame = stored.isSavedGame();
            status = std::max(status, storedStatus(played, savedGame));
            const std::string which = savedGame ? "saved game " + std::to_string(++savedGames)
                                                : "solution " + std::to_string(++solutions);
            print(json ? replayJson(ref, played, savedGame)
                       : ref.label() + ", " + which + ": " + replayVerdict(played, savedGame));
        }
    }
    if (!any)
        throw Refusal("there is no stored solution to replay; give --moves");
    return status;
}

Exit runVerify(const Arguments& arguments) {
    arguments.refuseTogether("answers", "moves");
    arguments.refuseTogether("answers", "notation");
    for (const Option& option : answerOptions())
        if (arguments.has(option.name) && !arguments.has("answers"))
            throw Refusal("--" + option.name + " needs --answers");
    const auto moves = arguments.text("moves");
    // Before the files, which may take long to read.
    if (const std::string fault = readMoves(moves.value_or("")).error.english(); !fault.empty())
        throw Refusal("--moves: " + fault);
    const Inputs inputs(arguments.operands(), arguments);
    if (arguments.has("answers"))
        return verifyAnswers(inputs, arguments);
    if (moves)
        return verifyGiven(inputs.onlyValidLevel(), *moves, arguments);
    return verifyStored(inputs, arguments.has("json"));
}

} // namespace

Command verifyCommand() {
    const Options own{
        {"moves", "TEXT",
         "The moves for one level, in any notation. Default: replay every stored solution and "
         "saved game."},
        {"notation", "KIND", "Also print the moves as lurd, actions or macro.",
         namesOf(allNotations)},
        jsonOption()};
    return {"verify", "FILE...", "Replay moves; print the final board or the first illegal step.",
            levelOptions() + own + answerOptions(), runVerify};
}

} // namespace sokosmith::cli
