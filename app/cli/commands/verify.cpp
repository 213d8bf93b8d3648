#include "app/cli/console.h"
#include "app/cli/search_options.h"
#include "core/io/board_text.h"
#include "core/io/json_line.h"
#include "core/io/printable.h"
#include "core/io/results.h"
#include "core/level/replay.h"

#include <algorithm>

namespace sokosmith::cli {
namespace {

std::string replayJson(const LevelRef& ref, const Replay& played) {
    io::JsonLine json = ref.json();
    json.boolean("solved", played.solved)
        .integer("moves", played.moves)
        .integer("pushes", played.pushes);
    json.boolean("contested", played.contested).text("board", io::boardToText(played.board));
    json.integer("illegal_step", played.error && played.error->step > 0
                                     ? std::optional(played.error->step)
                                     : std::nullopt);
    return json.text("message", played.error ? played.error->message : "").str() + '\n';
}

std::string replayVerdict(const Replay& played) {
    if (played.error)
        return io::printable(played.error->message) + '\n';
    return (played.solved ? "Solved in " : "Not solved after ") +
           io::lengthText(gameOf(played.board), played.moves, played.pushes) +
           (played.contested ? ", with a contested bond.\n" : ".\n");
}

Exit verifyGiven(const LevelRef& ref, const std::string& moves, const Arguments& arguments) {
    const Notation notation = readNotation(arguments);
    const Replay played = replay(ref.level().board, moves);
    if (played.error && (played.error->fault == ReplayFault::Unreadable ||
                         played.error->fault == ReplayFault::ReverseGame))
        throw Refusal("--moves: " + played.error->message);
    if (arguments.has("json"))
        print(replayJson(ref, played));
    else
        print((played.error ? "" : io::printableLines(io::boardToText(played.board))) +
              replayVerdict(played) +
              (arguments.has("notation") && !played.error
                   ? writeMoves(ref.level().board, moves, notation) + '\n'
                   : ""));
    return played.solved ? Exit::Success : Exit::NotSolved;
}

Exit verifyStored(const Inputs& inputs, bool json) {
    Exit status = inputs.status();
    bool any = false;
    for (const LevelRef& ref : inputs.levels()) {
        int number = 0;
        for (const Solution& stored : ref.level().solutions) {
            any = true;
            Replay played = replay(ref.level().board, stored.moves);
            if (played.error && ref.level().unreadable)
                played.error->message = ref.level().unreadable->message;
            const bool bad = played.error && (played.error->fault == ReplayFault::InvalidLevel ||
                                              played.error->fault == ReplayFault::Unreadable);
            status = std::max(status, bad             ? Exit::BadInput
                                      : played.solved ? Exit::Success
                                                      : Exit::NotSolved);
            print(json ? replayJson(ref, played)
                       : ref.label() + ", solution " + std::to_string(++number) + ": " +
                             replayVerdict(played));
        }
    }
    if (!any)
        throw Refusal("there is no stored solution to replay; give --moves");
    return status;
}

Exit runVerify(const Arguments& arguments) {
    const auto moves = arguments.text("moves");
    // Before the files, which may take long to read.
    if (const std::string fault = readMoves(moves.value_or("")).error; !fault.empty())
        throw Refusal("--moves: " + fault);
    const Inputs inputs(arguments.operands(), arguments);
    if (moves)
        return verifyGiven(inputs.onlyValidLevel(), *moves, arguments);
    return verifyStored(inputs, arguments.has("json"));
}

} // namespace

Command verifyCommand() {
    const Options own{
        {"moves", "TEXT",
         "The moves for one level, in any notation. Default: replay every stored solution."},
        {"notation", "KIND", "Also print the moves as lurd, actions or macro."},
        jsonOption()};
    return {"verify", "FILE...", "Replay moves; print the final board or the first illegal step.",
            levelOptions() + own, runVerify};
}

} // namespace sokosmith::cli
