#include "core/import/sokoban/legend/ranking.h"

#include "core/game/rules.h"
#include "core/game/transform.h"
#include "core/solve/solve.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

Outlook outlookOf(const std::vector<Board>& boards, int& searchesLeft) {
    std::vector<Board> valid;
    for (const Board& board : boards)
        if (Board bare = trimmed(board); !whyInvalid(bare))
            valid.push_back(std::move(bare));
    if (std::ranges::any_of(valid,
                            [](const Board& board) { return rulesOf(board).isPlainlyDead(board); }))
        return Outlook::Unsolvable;
    Outlook worst = valid.empty() ? Outlook::Unknown : Outlook::Solvable;
    for (const Board& board : valid) {
        if (--searchesLeft < 0)
            return Outlook::Unknown;
        // The count of nodes makes the answer the same everywhere; the time only guards huge
        // boards.
        const Status status = solve(board, {.timeLimitSeconds = 1,
                                            .memoryLimitMib = 256,
                                            .threads = 1,
                                            .expansionLimit = 10'000})
                                  .status;
        if (status == Status::Unsolvable)
            return Outlook::Unsolvable;
        if (status != Status::Solved) {
            worst = Outlook::Unknown;
            searchesLeft -= 10; // It used its whole limit.
        }
    }
    return worst;
}

} // namespace

std::vector<Reading> rankReadings(std::vector<Reading> readings, double margin) {
    std::ranges::stable_sort(readings, {}, &Reading::cost);
    std::vector<Reading> ranked;
    int searchesLeft = 60;
    for (Reading& reading : readings) {
        if (!ranked.empty() && reading.cost >= ranked[0].cost + margin)
            break;
        if (std::ranges::find(ranked, reading.boards, &Reading::boards) != ranked.end())
            continue;
        reading.outlook = outlookOf(reading.boards, searchesLeft);
        reading.cost += reading.outlook == Outlook::Unsolvable ? costOfUnsolvable
                        : reading.outlook == Outlook::Unknown  ? 1
                                                               : 0;
        const auto place = std::ranges::upper_bound(ranked, reading.cost, {}, &Reading::cost);
        ranked.insert(place, std::move(reading));
    }
    while (ranked.size() > 1 && ranked.back().cost >= ranked[0].cost + margin)
        ranked.pop_back();
    return ranked;
}

} // namespace sokosmith::io
