#include "core/batch/playtest.h"
#include "core/formats/board_text.h"
#include "core/game/replay.h"
#include "tests/fuzz/check.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sokosmith;
    static const Level level{.board =
                                 io::boardFromText("######\n#    #\n#@$ .#\n######\n").value()};
    for (const io::Playtest& playtest : io::readPlaytests(std::string(fuzz::textOf(data, size))))
        for (const io::Playtest::Entry& entry : playtest.entries)
            for (const Solution& run : io::withRuns(level, playtest.tester, entry))
                fuzz::check(run.isSavedGame() || replay(level.board, run.moves).solved,
                            "a tester's solution replays");
    return 0;
}
