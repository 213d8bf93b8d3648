#include "core/batch/external/answer.h"
#include "core/formats/board_text.h"
#include "tests/fuzz/check.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sokosmith;
    static const Board board = io::boardFromText("######\n#    #\n#@$ .#\n######\n").value();
    const io::Answer answer = io::findAnswer(fuzz::textOf(data, size), board);
    fuzz::check(!answer.solves() || replay(board, answer.played.value().lurd).solved,
                "a solution replays");
    return 0;
}
