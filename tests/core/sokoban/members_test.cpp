#include "core/game/replay.h"
#include "core/search/guarded.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/solver/fess/strategies.h"
#include "core/sokoban/solver/portfolio/bridge.h"
#include "core/sokoban/solver/portfolio/greedy_runner.h"
#include "core/sokoban/solver/portfolio/portfolio.h"
#include "core/sokoban/solver/portfolio/two_way_runner.h"
#include "core/sokoban/solver/simplify.h"
#include "core/sokoban/solver/tree_plans.h"
#include "core/sokoban/two_way/two_way_search.h"
#include "core/solve/solve.h"
#include "tests/support/crowded_sokoban.h"
#include "tests/support/naive_sokoban.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/suite.h"

namespace sokosmith::sokoban {

/// Runs the members, each alone, since in `auto` another answers first.
class MembersTest : public QObject {
    Q_OBJECT

    using Start = decltype(Member::start);

    static std::unique_ptr<Runner> greedy(SharedLevel& level, Dice& dice) {
        const std::uint64_t seed = dice.seed();
        return greedyRunner(level, seed % 4 == 1 ? Flow::Pull : Flow::Push,
                            {{.distance = 2, .burial = 1, .tries = 4}, 5000, seed});
    }

    /// Its legs are so impatient that most solutions are joined from several, or are the repair's.
    static std::unique_ptr<Runner> impatient(SharedLevel& level, Dice& dice) {
        std::mt19937_64 random(dice.seed());
        BridgeRecipe recipe{.style = {{.landmark = random() % 3 == 0 ? 20 : 0,
                                       .windowPercent = random() % 2 == 0 ? 0 : 90},
                                      {static_cast<int>(random() % 3), 2}},
                            .patience = 20,
                            .seed = random()};
        for (auto legs = 1 + random() % 3; legs > 0; --legs)
            recipe.legs.emplace_back([flow = random() % 2 == 0 ? Flow::Pull : Flow::Push,
                                      seed = random()](SharedLevel& gap) {
                return greedyRunner(gap, flow, {{.distance = 1, .unmoved = 2}, seed % 3, seed});
            });
        return bridge(level, std::move(recipe));
    }

    static search::Outcome runAlone(const Board& board, const Start& start,
                                    const SolveOptions& options, bool restarts = true) {
        search::Monitor monitor(options);
        // A run whose start is dead expands nothing, and so would never reach that limit.
        std::atomic<int> runs = 0;
        const auto counted = [&](SharedLevel& level, Dice& dice) {
            if (++runs == 200)
                monitor.stop(Status::Timeout);
            return start(level, dice);
        };
        return search::runGuarded(monitor, [&] {
            return runPortfolio(board, std::array{Member{"alone", counted, restarts}}, monitor);
        });
    }

private slots:
    void solvesSmallLevelsAndCallsNoneUnsolvable() {
        int searchedInVain = 0;
        for (int seed = 0; seed < 120; ++seed) {
            const Board board =
                seed % 3 == 0 ? test::tangledSokoban(seed) : test::randomSokoban(seed, 6, 6, 3);
            const bool solvable = test::naiveShortest(board).has_value();
            for (const Start& start : std::array<Start, 2>{greedy, impatient}) {
                const search::Outcome outcome =
                    runAlone(board, start,
                             {.threads = 1 + seed % 2, .expansionLimit = solvable ? 0U : 3000U});
                if (solvable)
                    QVERIFY2(outcome.status == Status::Solved &&
                                 replay(board, outcome.solution).solved,
                             test::describe(board).c_str());
                else
                    QVERIFY(outcome.status != Status::Solved && outcome.finder.empty());
                searchedInVain += outcome.status == Status::Timeout;
            }
        }
        QVERIFY(searchedInVain > 7);
    }

    void noMemberOfAutoContradictsExhaustiveSearch() {
        std::map<std::string_view, int> solved;
        for (int seed = 0; seed < 40; ++seed) {
            const Board board =
                seed % 3 == 0 ? test::tangledSokoban(seed) : test::randomSokoban(seed, 6, 6, 3);
            const bool solvable = test::naiveShortest(board).has_value();
            for (const Member& member : allMembers()) {
                const search::Outcome outcome = runAlone(
                    board, member.start, {.threads = 1, .expansionLimit = 20'000}, member.restarts);
                QVERIFY2(outcome.status != (solvable ? Status::Unsolvable : Status::Solved),
                         test::describe(board).c_str());
                solved[member.name] +=
                    outcome.status == Status::Solved && replay(board, outcome.solution).solved;
            }
        }
        for (const Member& member : allMembers())
            QVERIFY2(solved[member.name] > 15, std::string(member.name).c_str());
    }

    /// The boards are larger than a window, so that the script has far steps and detours.
    void repairsInAWindowKeepAPlanLegal() {
        int changes = 0;
        for (int seed = 0; seed < 60; ++seed) {
            search::Monitor monitor({.threads = 1});
            search::Probe probe(monitor);
            const Maze maze(seed % 2 == 0 ? test::crowdedSokoban(seed)
                                          : test::randomSokoban(seed, 14, 13, 30));
            const Flow flow = seed % 4 < 2 ? Flow::Pull : Flow::Push;
            StepBoard board(maze, flow);
            StepBoard judge(maze, flow);
            const CostTable costs(maze, flow, {}, monitor);
            if (maze.isUnbalanced() ||
                !LaneAssignment(costs.targets(), monitor).assign(costs, boxesOn(board)))
                continue;
            PlanRepair repair(board, costs, {.windowPercent = 100}, seed, probe);
            repair.restart({flow, board.entries()[0]});
            for (int count = 0; count < 300 && repair.faults() > 0; ++count) {
                const std::size_t before = repair.plan().steps.size();
                repair.advance();
                changes += repair.plan().steps.size() != before;
                judge.begin(repair.plan().entry);
                for (const BoxStep step : repair.plan().steps) {
                    QVERIFY(!judge.isFree(step.from) && judge.allows(step));
                    judge.play(step);
                }
            }
        }
        QVERIFY2(changes > 500, QByteArray::number(changes));
    }

    void aBridgeShowsNoMadeUpLevel() {
        int shown = 0;
        for (int seed = 1; seed < 80; seed += 4) {
            const Board board = test::randomSokoban(seed, 7, 7, 5);
            const auto check = [&](const search::ProgressWith<search::Snapshot>& progress) {
                if (!progress.best)
                    return;
                ++shown;
                for (const Cell goal : findGoals(std::any_cast<Board>(*progress.best)))
                    QVERIFY(board[goal].goal);
            };
            search::Monitor monitor({.threads = 1, .expansionLimit = 5000}, {}, check);
            search::runGuarded(monitor, [&] {
                return runPortfolio(board, std::array{Member{"alone", impatient}}, monitor);
            });
            monitor.report();
        }
        QVERIFY(shown > 5);
    }

    void bothWaysFindTheFewestPushesOrProveThatThereAreNone() {
        std::array<int, 2> outcomes{};
        for (int seed = 0; seed < 400; ++seed) {
            // Moving the player often makes a level unsolvable in a way that takes a search.
            const Maze maze(seed % 3 == 0 ? test::tangledSokoban(seed, 5, 5, 4)
                                          : test::randomSokoban(seed, 5, 5, 4));
            const CellIndex player = maze.floor()[seed % maze.floor().size()];
            if (std::ranges::binary_search(maze.boxes(), player))
                continue;
            const Board board = maze.boardWith(maze.boxes(), player);
            const std::optional<Board> simpler = simplified(board);
            if (!simpler || TwoWaySearch::layoutsIn(CompactMaze(Maze(*simpler))) > 1e9)
                continue;
            const SolveResult truth = solve(board, {.algorithm = "bfs"});
            const search::Outcome outcome =
                runAlone(board, [](SharedLevel& level, Dice&) { return twoWayRunner(level); },
                         {.threads = 1});
            QVERIFY2(outcome.status == truth.status &&
                         replay(board, outcome.solution).pushes == truth.pushes,
                     test::describe(board).c_str());
            ++outcomes[truth.status == Status::Solved];
        }
        QVERIFY2(outcomes[0] > 2 && outcomes[1] > 100, QByteArray::number(outcomes[1]));
    }

    void aPlanSpellsOutTheBoxMovesOfATree() {
        std::size_t maxStepsBeyondMoves = 0;
        for (int seed = 1; seed < 200; seed += 4) {
            search::Monitor monitor({.threads = 1});
            SharedLevel level(Maze(test::randomSokoban(seed, 8, 8, 5)), monitor);
            if (level.maze.isUnbalanced())
                continue;
            const auto runner =
                level.fess->runner(seed % 8 == 1 ? strategies::quick : strategies::backward);
            if (runner->run(0, workDone() + 500 * millisecond).state != Runner::State::Arrived)
                continue;
            const auto last = static_cast<search::StateId>(runner->tree->links.size() - 1);
            const Plan plan = planTo(level.maze, *runner->tree, last, monitor);
            StepBoard board(level.maze, plan.flow);
            board.begin(plan.entry);
            for (const BoxStep step : plan.steps) {
                QVERIFY(!board.isFree(step.from) && board.allows(step));
                board.play(step);
            }
            QVERIFY(boxesOn(board) == level.maze.targets(plan.flow) && board.isHome());
            maxStepsBeyondMoves = std::max(maxStepsBeyondMoves,
                                           plan.steps.size() - runner->tree->pushesAt(last).size());
        }
        QVERIFY(maxStepsBeyondMoves > 5);
    }

    void goesOnWhenOneMemberRunsOutOfMemory() {
        const Board board = test::tangledSokoban(3);
        const Start glutton = [](SharedLevel& level, Dice& dice) {
            const search::Reservation all(level.monitor.memory(),
                                          level.monitor.memory().limit() + 1);
            return greedy(level, dice);
        };
        QCOMPARE(runAlone(board, glutton, {.memoryLimitMib = 64, .threads = 1}).status,
                 Status::Memory);

        search::Monitor monitor({.memoryLimitMib = 64, .threads = 1});
        const search::Outcome outcome = runPortfolio(
            board, std::array{Member{"glutton", glutton}, Member{"modest", greedy}}, monitor);
        QCOMPARE(outcome.status, Status::Solved);
        QCOMPARE(outcome.finder, "modest");
    }
};

SOKOSMITH_TEST(MembersTest)

} // namespace sokosmith::sokoban

#include "members_test.moc"
