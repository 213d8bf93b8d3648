#include "core/batch/external/answer.h"
#include "core/formats/board_text.h"
#include "tests/fuzz/check.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sokosmith;
    static const Board board = io::boardFromText("######\n#    #\n#@$ .#\n######\n").value();
    const std::optional<Replay> answer = io::findAnswer(fuzz::textOf(data, size), board);
    fuzz::check(!answer || !answer->solved || replay(board, answer->lurd).solved,
                "a solution replays");
    return 0;
}
