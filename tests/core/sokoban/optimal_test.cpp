#include "core/game/problem.h"
#include "core/grid/symmetry.h"
#include "core/search/names.h"
#include "core/sokoban/optimal/dive.h"
#include "core/sokoban/optimal/optimal_search.h"
#include "core/sokoban/optimal/pattern_builder.h"
#include "core/sokoban/optimal/relaxation.h"
#include "core/sokoban/rules/layout.h"
#include "core/solve/solve.h"
#include "tests/core/sokoban/shortest.h"
#include "tests/support/suite.h"

#include <random>

namespace sokosmith::sokoban::optimal {

class OptimalTest : public QObject {
    Q_OBJECT

    /// Brings in every tool at once, where levels this small would never need one.
    static constexpr Schedule eager{.plainExpansions = 0,
                                    .groupsPerExpansion = 1'000'000,
                                    .diveExpansions = 3,
                                    .smallCells = 0};

    /// A square room whose walls, boxes and goals are kept by these symmetries.
    static Board symmetricRoom(std::uint64_t seed, int side, std::span<const Symmetry> group) {
        std::mt19937_64 random(seed);
        Board board(side + 2, side + 2, {.wall = true});
        const std::vector<Cell> inner = board.cellsWhere([&](Cell cell) {
            return std::min(cell.row, cell.column) > 0 && std::max(cell.row, cell.column) <= side;
        });
        for (const Cell cell : inner)
            board[cell] = {};
        const auto orbitOf = [&](int margin) {
            const auto place = [&] {
                return 1 + margin + static_cast<int>(random() % (side - 2 * margin));
            };
            const Cell cell{place(), place()};
            std::vector<Cell> orbit;
            for (const Symmetry symmetry : group)
                orbit.push_back(transformed(cell, symmetry, side + 2, side + 2));
            return orbit;
        };
        for (const Cell cell : orbitOf(0))
            board[cell].wall = true;
        for (std::size_t orbits = 0; orbits < (side > 6 ? 1 : 4 / group.size()); ++orbits) {
            for (const Cell cell : orbitOf(1))
                board[cell] = {.goal = board[cell].goal, .box = true};
            for (const Cell cell : orbitOf(0))
                board[cell] = {.goal = true, .box = board[cell].box};
        }
        const std::vector<Cell> free =
            board.cellsWhere([&](Cell cell) { return isFree(board, cell); });
        board[free[random() % free.size()]].player = true;
        return board;
    }

    /// Four boxes in a hall, whose goals lie in a cramped room beside it.
    static Board storeRoom(std::uint64_t seed) {
        std::mt19937_64 random(seed);
        Board board(7, 11, {.wall = true});
        std::vector<Cell> room;
        for (int row = 1; row < 6; ++row)
            for (int column = 1; column < 10; ++column) {
                board[{row, column}].wall = column > 4 && random() % 100 < (column == 5 ? 60 : 25);
                if (column > 5 && !board[{row, column}].wall)
                    room.push_back({row, column});
            }
        for (int goal = 0; goal < 4 && !room.empty(); ++goal) {
            std::swap(room[random() % room.size()], room.back());
            board[room.back()].goal = true;
            room.pop_back();
            board[{2 + goal % 3, 2 + goal % 2}].box = true;
        }
        board[{1, 1}].player = true;
        return board;
    }

private slots:
    void eachMetricAgreesWithANaiveSearch() {
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            const Board board = test::mixedSokoban(seed, 4, 5, 2 + static_cast<int>(seed % 3));
            for (const Metric metric : lengthMetrics) {
                const auto expected = test::naiveShortest(board, metric);
                for (const int threads : {1, 3}) {
                    search::Monitor monitor({.threads = threads});
                    const search::Outcome outcome =
                        findShortest(board, metric, monitor, threads > 1 ? eager : Schedule{});
                    QCOMPARE(outcome.status, expected ? Status::Solved : Status::Unsolvable);
                    QVERIFY2(test::agree(metric, test::lengthOf(board, outcome.solution), expected),
                             test::describe(board).c_str());
                    QVERIFY(!expected || monitor.lowerBound().value_or(0) <=
                                             test::countsIn(metric, *expected).first);
                }
            }
        }
    }

    void bothFlowsMeetOnAShortestWayAmongImages() {
        using enum Symmetry;
        const std::array<std::vector<Symmetry>, 3> groups{
            {{Identity, RotateHalf},
             {Identity, Transpose},
             {Identity, RotateRight, RotateHalf, RotateLeft}}};
        std::array<int, 2> outcomes{};
        for (std::uint64_t seed = 0; seed < 240; ++seed) {
            const int side = seed % 3 == 2 ? 5 : std::array{5, 5, 5, 9, 13}[seed % 5];
            const Board board = symmetricRoom(seed, side, groups[seed % 3]);
            if (findBoxes(board).size() != findGoals(board).size() || !findProblems(board).empty())
                continue;
            const auto expected = test::naiveShortest(board, Metric::Moves);
            search::Monitor monitor({.threads = 1 + static_cast<int>(seed % 4)});
            const search::Outcome outcome = findShortest(board, Metric::Moves, monitor, eager);
            QCOMPARE(outcome.status, expected ? Status::Solved : Status::Unsolvable);
            QVERIFY2(test::agree(Metric::Moves, test::lengthOf(board, outcome.solution), expected),
                     test::describe(board).c_str());
            ++outcomes[expected.has_value()];
        }
        QVERIFY(outcomes[0] > 5 && outcomes[1] > 50);
    }

    void largerLevelsAgreeWithBreadthFirstSearch() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            const Board board = test::tangledSokoban(seed, 5, 6, 4);
            const SolveResult expected = solve(board, {.algorithm = "bfs"});
            search::Monitor monitor({.threads = 1});
            const search::Outcome outcome = findShortest(board, Metric::Pushes, monitor, eager);
            QCOMPARE(outcome.status, expected.status);
            QVERIFY2(replay(board, outcome.solution).pushes == expected.pushes,
                     test::describe(board).c_str());
        }
    }

    void noBoundExceedsTheTrueCost() {
        int raisedByRelaxation = 0;
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            const Board board = test::tangledSokoban(seed, 5, 5, 4);
            const SolveResult truth = solve(board, {.algorithm = "bfs"});
            QCOMPARE(truth.status, Status::Solved);
            search::Monitor monitor({.threads = 1});
            search::Probe probe(monitor);
            const LevelTables tables(board, monitor);
            const Position start{tables.maze.boxes(), tables.maze.player()};
            const int waste =
                truth.pushes - tables.potential->pushesLeft(start.boxes, start.player).value();

            const PackingBound packingBound(tables);
            PatternDatabase patterns(tables);
            Relaxation::BoundsTable relaxedBounds(StatePacking::bytesFor(tables.boxCells.size()), 1,
                                                  monitor.memory());
            const int relaxed = Relaxation(tables, packingBound, patterns, relaxedBounds, probe, 0)
                                    .waste(start, 50, 1'000'000)
                                    .value();
            QVERIFY2(relaxed <= waste, test::describe(board).c_str());
            raisedByRelaxation += relaxed > 0;

            // With patterns as large as the level, the bound is the cost itself.
            std::vector<Match> scratch;
            while (canExtend(patterns, tables, monitor.memory()))
                extend(patterns, tables, packingBound, probe);
            QCOMPARE(patterns.waste(start.boxes, start.player, scratch), waste);
        }
        QVERIFY(raisedByRelaxation > 10);
    }

    /// Few small levels waste anything in packing, so it looks through many.
    void boundsThatAddToAnEndingStillHold() {
        int checked = 0;
        for (std::uint64_t seed = 0; seed < 9000 && checked < 60; ++seed) {
            const Board board = storeRoom(seed);
            if (!findProblems(board).empty())
                continue;
            search::Monitor monitor({.threads = 1});
            search::Probe probe(monitor);
            const LevelTables tables(board, monitor);
            if (!tables.potential)
                continue;
            if (const PackingBound packingBound(tables, probe, 3000);
                packingBound.waste() == 0 || packingBound.stages().empty())
                continue;
            const SolveResult truth = solve(board, {.algorithm = "bfs"});
            checked += truth.status == Status::Solved ? 1 : 0;
            // One that is cut short must hold too.
            for (const std::uint64_t effort : {10, 100'000}) {
                search::Monitor proving({.threads = 1});
                Schedule schedule = eager;
                schedule.packingBoundExpansions = effort;
                const search::Outcome outcome =
                    findShortest(board, Metric::Pushes, proving, schedule);
                QCOMPARE(outcome.status, truth.status);
                QVERIFY2(replay(board, outcome.solution).pushes == truth.pushes,
                         test::describe(board).c_str());
                QVERIFY(truth.status != Status::Solved || proving.lowerBound() <= truth.pushes);
            }
        }
        QVERIFY2(checked > 30, QByteArray::number(checked));
    }

    void eachOrderOfDiveOffersASolutionOfItsCostAndProvesNothing() {
        for (int number = 0; number < 20; ++number) {
            const Board board = test::tangledSokoban(number, 5, 6, 3);
            const SolveResult truth = solve(board, {.algorithm = "bfs", .step = Step::Push});
            search::Monitor monitor({.threads = 1});
            const LevelTables tables(board, monitor);
            const PackingBound packingBound(tables);
            SharedSearch shared(tables, packingBound, Metric::Pushes, Tools::All, {}, monitor);
            search::Probe probe(monitor);
            QVERIFY(dive(shared, number, 100'000, probe));
            const Replay played = replay(board, monitor.bestSolution().value());
            QVERIFY(played.solved);
            QVERIFY(truth.pushes <= played.pushes && played.pushes <= monitor.upperCost());
            QVERIFY(!monitor.lowerBound());
        }
    }

    void aLimitGivesALowerBoundAndNoProof() {
        const Board board = test::tangledSokoban(5, 6, 6, 4);
        for (const Metric metric : lengthMetrics) {
            const SolveResult whole = solve(board, {.optimal = metric, .threads = 1});
            const SolveResult cut = solve(board, {.optimal = metric, .expansionLimit = 2});
            QCOMPARE(whole.optimal, metric);
            QCOMPARE(cut.status, Status::Timeout);
            QVERIFY(!cut.optimal && cut.lowerBound > 0);
            QVERIFY(cut.lowerBound <= test::countsIn(metric, {whole.pushes, whole.moves}).first);
        }
    }
};

SOKOSMITH_TEST(OptimalTest)

} // namespace sokosmith::sokoban::optimal

#include "optimal_test.moc"
