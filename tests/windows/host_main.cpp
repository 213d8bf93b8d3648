// Gives the DLL each level of a file as a player's program would, and replays what comes back.
#include "tests/app/plugin/host.h"
#include "tests/support/file_text.h"
#include "tests/windows/plain_boards.h"

#include <chrono>
#include <cstdio>

int main(int argc, char** argv) try {
    using namespace sokosmith;
    using Clock = std::chrono::steady_clock;
    if (argc != 4) {
        std::puts("Usage: plugin_host FILE SECONDS LEAST\nFails unless LEAST levels are solved.");
        return 2;
    }
    const std::chrono::duration<double> limit(std::stod(argv[2]));
    int levels = 0;
    int solved = 0;
    int wrong = 0;
    std::chrono::duration<double> total{};
    for (const sokoban::Board& board : test::plainBoardsIn(test::fileText(argv[1]))) {
        test::Host host(board);
        const Clock::time_point start = Clock::now();
        host.wantsStop = [&] { return Clock::now() - start > limit; };
        const bool claimed = host.solve() == test::yasc::Success;
        const std::chrono::duration<double> taken = Clock::now() - start;
        total += taken;
        wrong += claimed && !host.hasSolution();
        solved += claimed && taken <= limit;
        std::printf("%d\t%.3f\t%s\n", ++levels, taken.count(), host.text().c_str());
    }
    std::printf("%d of %d solved in %.1f s; %d solutions do not replay\n", solved, levels,
                total.count(), wrong);
    return wrong == 0 && solved >= std::stoi(argv[3]) ? 0 : 1;
} catch (const std::exception& error) {
    std::puts(error.what());
    return 2;
}
