#include "core/batch/load.h"
#include "core/formats/board_text.h"
#include "core/formats/formats.h"
#include "core/game/replay.h"
#include "core/game/transform.h"
#include "core/game/weights.h"
#include "core/solve/audit.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"
#include "tests/support/huge_boards.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/suite.h"

#include <queue>

#include <random>
#include <set>

namespace sokosmith::test {

class WeightsTest : public QObject {
    Q_OBJECT

    static constexpr auto yard = "#######\n#     #\n#@$$  #\n#  .. #\n#######\n";

    static Level levelOf(const std::string& text) {
        return io::readBytes(text).collection.levels.at(0);
    }

    static Board seeded(std::uint64_t seed) {
        std::mt19937_64 random(seed);
        std::array<int, 3> weights{};
        for (int& weight : weights)
            weight = std::array{0, 1, 1, 5, 99}[random() % 5];
        return weighed(seed % 2 == 0 ? randomSokoban(seed, 4, 5) : tangledSokoban(seed, 4, 5),
                       weights);
    }

    /// Uniform-cost search on the plain rules, which shares no code with the solvers.
    static std::optional<std::int64_t> naiveCheapest(const Board& start) {
        std::vector<Board> boards{start};
        std::set<std::tuple<std::optional<Cell>, std::vector<Cell>, std::vector<int>>> closed;
        std::priority_queue<std::pair<std::int64_t, std::size_t>> open;
        for (open.emplace(0, 0); !open.empty();) {
            const auto [gain, at] = open.top();
            open.pop();
            const Board board = boards[at];
            if (isSolved(board))
                return -gain;
            if (!closed.emplace(playerCell(board), pieceCells(board), weightsOf(board)).second)
                continue;
            for (const Direction direction : allDirections) {
                const int weight =
                    std::get<sokoban::Board>(board)[step(*playerCell(board), direction)].weight;
                if (Board next = board; playStep(next, direction).moved) {
                    open.emplace(gain - 1 - weight, boards.size());
                    boards.push_back(std::move(next));
                }
            }
        }
        return std::nullopt;
    }

private slots:
    void theLeastCostAgreesWithUniformCostSearch() {
        int dearer = 0;
        for (std::uint64_t seed = 1; seed <= 120; ++seed) {
            const Board board = seeded(seed);
            const std::optional<std::int64_t> known = naiveCheapest(board);
            for (const char* algorithm : {"auto", "ucs", "astar", "idastar"})
                for (const Step step : allSteps) {
                    const SolveResult result = solve(
                        board, {.algorithm = algorithm, .step = step, .optimal = Metric::Cost});
                    QVERIFY2(known ? result.optimal == Metric::Cost && result.cost == *known
                                   : result.status == Status::Unsolvable,
                             (algorithm + (" on\n" + io::boardToText(board))).c_str());
                }
            dearer += known && solve(board, {.optimal = Metric::Moves}).cost > *known;
        }
        QVERIFY(dearer >= 3);
    }

    void theHeuristicsNeverOverestimateACost() {
        for (std::uint64_t seed = 1; seed <= 30; ++seed)
            for (const Heuristic& heuristic : heuristics())
                if (heuristic.admissible && heuristic.plays(Game::Sokoban))
                    QVERIFY(!audit(seeded(seed), {.heuristic = std::string(heuristic.name),
                                                  .optimal = Metric::Cost})
                                 .counterexample);
    }

    void aLimitGivesBoundsOnTheCost() {
        const Board hall = weighed(crowdedHall(14, 3), std::array{1, 2, 3, 4, 5, 6, 7, 8});
        const SolveResult result =
            solve(hall, {.optimal = Metric::Cost, .threads = 1, .expansionLimit = 60'000});
        QCOMPARE(result.status, Status::Timeout);
        QCOMPARE(result.upperBound, replay(hall, result.bestSolution.value()).cost);
        QVERIFY(result.lowerBound <= result.upperBound);
    }

    void weightsStayWithTheirBoxes() {
        const Level level = levelOf(std::string("1 99\n") + yard);
        QCOMPARE(weightsOf(level.board), (std::vector{1, 99}));
        QCOMPARE(weightsOf(transformed(level.board, Symmetry::FlipHorizontal)),
                 (std::vector{99, 1}));
        const Replay played = replay(level.board, "urD");
        QCOMPARE(played.cost, 4);
        QCOMPARE(weightsOf(played.board), (std::vector{99, 1}));
        QVERIFY(io::boardFromText(io::boardToText(played.board)) == played.board);
        for (const char* path : {"a.sok", "a.slc", "a.bond"}) {
            const std::string saved = io::write({{}, {level}}, *io::formatForPath(path, {})).bytes;
            QVERIFY2(saved.find("Weights: 1 99") != std::string::npos &&
                         levelOf(saved).board == level.board,
                     path);
        }
    }

    void aNoteThatDoesNotFitIsKeptAndGivesNoCost() {
        for (const std::string note : {"1", "1 2 3", "1 -2", "1 x", "1 99999999999"}) {
            const Level level = levelOf(yard + ("Weights: " + note + "\n"));
            QCOMPARE(level.notes.value("Weights"), note);
            QCOMPARE(solve(level, {.optimal = Metric::Cost}).status, Status::Invalid);
            QCOMPARE(solve(level, {}).status, Status::Solved);
        }
    }
};

SOKOSMITH_TEST(WeightsTest)

} // namespace sokosmith::test

#include "weights_test.moc"
