#include "core/formats/board_text.h"
#include "core/game/replay.h"
#include "core/solve/breakpoint.h"
#include "core/solve/folded_tree.h"
#include "core/solve/option_ranges.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"
#include "tests/support/huge_boards.h"
#include "tests/support/naive_sokoban.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

#include <set>

namespace sokosmith::test {

class TraceTest : public QObject {
    Q_OBJECT

    using Fate = search::Fate;
    using Node = Recording::Node;

    /// Each textbook search on seeded levels of both games, by pushes and by moves.
    template <class Check>
    static void withRecordings(const Check& check) {
        for (std::uint64_t seed = 1; seed <= 24; ++seed)
            for (const Board& board : {Board(randomSokoban(seed)), Board(randomSokobond(seed))})
                for (const Algorithm& algorithm : algorithms()) {
                    const SolveOptions options{.algorithm = std::string(algorithm.name),
                                               .step = seed % 3 == 0 ? Step::Move : Step::Push,
                                               .expansionLimit = 300,
                                               .beamWidth = 3};
                    if (whyUntraceable(board, options).empty())
                        check(Recording::of(board, options, options.expansionLimit));
                    if (QTest::currentTestFailed())
                        QFAIL((options.algorithm + " on\n" + io::boardToText(board)).c_str());
                }
    }

    static Recording recorded(const char* level, const char* algorithm) {
        return Recording::of(io::boardFromText(level).value(), {.algorithm = algorithm}, 1000);
    }

    static constexpr auto room = "#######\n#     #\n# $$  #\n#@  ..#\n#######\n";

private slots:
    void aTraceIsTheSearchThatSolveRuns() {
        withRecordings([](const Recording& recording) {
            const SolveResult unwatched = solve(recording.board, recording.options);
            QCOMPARE(static_cast<std::uint64_t>(recording.steps()), unwatched.counters.expanded);
            QCOMPARE(recording.result.status, unwatched.status);
            QCOMPARE(recording.result.solution, unwatched.solution);
            QCOMPARE(recording.goal.has_value(), unwatched.status == Status::Solved);
        });
    }

    void eachStepTakesTheHeadOfTheOpenList() {
        withRecordings([](const Recording& recording) {
            for (int step = 1; step <= recording.steps(); ++step) {
                const Node& node = recording.expandedAt(step);
                QVERIFY(node.parent == search::noState ||
                        recording.nodes[node.parent].expandedAt < step);
                QCOMPARE(recording.openAt(step - 1, 1).first.at(0), node.id);
            }
        });
    }

    void theOrderIsTheAlgorithms() {
        withRecordings([](const Recording& recording) {
            const std::string& algorithm = recording.options.algorithm;
            if (algorithm != "bfs" && algorithm != "ucs" && algorithm != "astar")
                return;
            for (int step = 1; step <= recording.steps(); ++step) {
                const Node& node = recording.expandedAt(step);
                QCOMPARE(node.f, node.g + node.h);
                for (const search::StateId open : recording.openAt(step - 1, 1000).first)
                    QVERIFY(recording.nodes[open].f >= node.f);
            }
        });
    }

    void aChildIsItsParentAfterItsMove() {
        withRecordings([](const Recording& recording) {
            const TraceReader reader(recording.board, recording.options);
            const auto textOf = [&](search::StateId id) {
                return io::boardToText(recording.boardOf(id, reader));
            };
            if (!recording.nodes.empty())
                QCOMPARE(textOf(0), io::boardToText(startingPosition(recording.board)));
            for (const Node& node : std::span(recording.nodes)
                                        .first(std::min<std::size_t>(recording.nodes.size(), 60))) {
                if (node.parent == search::noState || node.backward)
                    continue;
                const Replay played =
                    replay(recording.boardOf(node.parent, reader), reader.textOf(node.move));
                QVERIFY(!played.error);
                QCOMPARE(io::boardToText(played.board), textOf(node.id));
                if (node.rival != search::noState)
                    QCOMPARE(node.fate == Fate::Improved,
                             node.g < recording.nodes[node.rival].g && isQueued(node.fate));
            }
        });
    }

    void everyFateIsMet() {
        std::set<Fate> fates;
        std::set<search::Prune> tests;
        withRecordings([&](const Recording& recording) {
            for (const Node& node : recording.nodes) {
                fates.insert(node.fate);
                if (node.fate == Fate::Pruned)
                    tests.insert(node.prunedBy);
            }
        });
        QCOMPARE(fates.size(), 5U);
        QVERIFY(tests.contains(search::Prune::Taboo) && tests.size() >= 3);
    }

    void theNewSearchesAgreeWithExhaustiveSearch() {
        for (std::uint64_t seed = 1; seed <= 150; ++seed) {
            const sokoban::Board board = seed % 2 == 0 ? randomSokoban(seed) : tangledSokoban(seed);
            const std::optional<Length> known = naiveShortest(board);
            const Status truth = known ? Status::Solved : Status::Unsolvable;
            const SolveResult both = solve(board, {.algorithm = "bidirectional"});
            QVERIFY2(both.status == truth && (!known || both.pushes == known->pushes),
                     describe(board).c_str());
            if (known)
                QCOMPARE(solve(board, {.algorithm = "bidirectional", .step = Step::Move}).moves,
                         naiveShortest(board, Metric::Moves)->moves);
            for (const char* algorithm : {"astar", "idastar"}) {
                const SolveResult weighted = solve(board, {.algorithm = algorithm, .weight = 2.5});
                QCOMPARE(weighted.status, truth);
                QVERIFY(!weighted.optimal && (!known || weighted.pushes <= 2.5 * known->pushes));
            }
            const SolveResult narrow = solve(board, {.algorithm = "beam", .beamWidth = 1});
            QVERIFY(!narrow.optimal && (narrow.status == truth || narrow.status == Status::GaveUp));
            QCOMPARE(solve(board, {.algorithm = "beam", .beamWidth = range::beamWidth.max}).status,
                     truth);
        }
    }

    void breakpointsFindTheirStep() {
        using Kind = Breakpoint::Kind;
        const Recording recording = recorded(room, "bfs");
        const auto first = [&](const Breakpoint& breakpoint, int after = 0) {
            return findBreak(recording, breakpoint, after, recording.steps()).value_or(0);
        };
        QCOMPARE(first({Kind::Step, 3}), 3);
        QCOMPARE(first({Kind::Step, 3}, 3), 0);
        QCOMPARE(first({}), 0);
        const int deep = first({Kind::Depth, 2});
        QCOMPARE(std::pair(recording.expandedAt(deep - 1).depth, recording.expandedAt(deep).depth),
                 std::pair(1, 2));
        QCOMPARE(first({Kind::NewBound}, 2), deep);
        QCOMPARE(first({Kind::PrunedChild}), 1);

        const Recording deepening = recorded(room, "ids");
        QVERIFY(deepening.iterations.size() > 2);
        QCOMPARE(findBreak(deepening, {Kind::NewBound}, 1, deepening.steps()),
                 deepening.nodes[deepening.iterations[1].root].expandedAt);
    }

    void aPlayedPositionIsFoundAsABreakpoint() {
        withRecordings([](const Recording& recording) {
            if (recording.options.algorithm != "bfs" || recording.result.solution.size() < 2)
                return;
            std::string moves = recording.result.solution;
            moves.pop_back();
            const Breakpoint before{Breakpoint::Kind::Position, 0,
                                    replay(recording.board, moves).board};
            QCOMPARE(findBreak(recording, before, 0, recording.steps()), recording.steps());
        });
    }

    void aFoldedTreeKeepsItsWidthAndItsFocus() {
        withRecordings([](const Recording& recording) {
            for (int step = 0; step <= recording.steps() + 1 && !recording.nodes.empty();
                 step += 1 + step / 4) {
                const search::StateId focus = recording.focusAt(step);
                const FoldedTree tree(recording, step, focus, 5);
                QCOMPARE(std::ranges::count(tree.items, focus, &FoldedTree::Item::node), 1);
                for (const FoldedTree::Item* before = nullptr;
                     const FoldedTree::Item& item : tree.items) {
                    QVERIFY(item.column >= 0 && item.column <= 4 &&
                            recording.nodes[item.node].madeAt <= step);
                    QVERIFY(!before || before->row < item.row ||
                            before->column + 0.999 < item.column);
                    QVERIFY(!item.parent ||
                            tree.items[*item.parent].node == recording.nodes[item.node].parent);
                    before = &item;
                }
            }
        });
    }

    void aTreeThatFitsIsNotFolded() {
        const Recording recording = recorded(room, "astar");
        const int end = recording.steps() + 1;
        const FoldedTree tree(recording, end, recording.focusAt(end), 100);
        QCOMPARE(tree.items.size(), recording.byRank.size());
        const FoldedTree narrow(recording, end, recording.focusAt(end), 1);
        QCOMPARE(narrow.items.size(), recording.result.pushes + 1U);
        QVERIFY(narrow.items[0].folded > 0);
    }

    void aDeepTreeShowsItsLastRows() {
        const Recording recording =
            Recording::of(crowdedHall(14, 3), {.algorithm = "dfs", .step = Step::Move}, 5000);
        const search::StateId deepest = std::ranges::max(recording.nodes, {}, &Node::depth).id;
        QVERIFY(recording.nodes[deepest].depth > FoldedTree::reach);
        QVERIFY(FoldedTree(recording, recording.steps(), deepest, 9).items.back().row <=
                2 * FoldedTree::reach);
    }

    void thePricesOnABoardMakeUpItsEstimate() {
        std::map<std::string_view, int> checked;
        for (const Heuristic& heuristic : heuristics())
            for (std::uint64_t seed = 0;
                 seed < 10 && heuristic.game && heuristic.name != "euclidean"; ++seed) {
                const bool hasBoxes = traitsOf(*heuristic.game).hasPushes;
                const Board board = hasBoxes ? Board(randomSokoban(seed, 5, 5, 3))
                                             : Board(randomSokobond(seed, 5, 4));
                const SolveOptions options{.algorithm = "astar",
                                           .heuristic = std::string(heuristic.name),
                                           .pruning = Pruning::None};
                if (!whyUntraceable(board, options).empty())
                    continue;
                const Recording recording = Recording::of(board, options, 20);
                const TraceReader reader(board, options);
                for (const search::StateId id : recording.expansions) {
                    search::Cost total = 0;
                    for (const search::Price& price : reader.pricesOf(recording.stateOf(id)))
                        total = hasBoxes ? total + price.cost : std::max(total, price.cost);
                    QCOMPARE(total, recording.nodes[id].h);
                    ++checked[heuristic.name];
                }
            }
        QCOMPARE(checked.size(), heuristics().size() - 2);
    }

    void aFormulaShowsThePricesOfItsDearestHeuristic() {
        const Board board =
            io::boardFromText("#########\n#       #\n#.$ $  .#\n#@      #\n#########\n").value();
        const SolveOptions options{.algorithm = "astar", .heuristic = "(max(zero, matching))"};
        const auto prices =
            TraceReader(board, options).pricesOf(Recording::of(board, options, 1).stateOf(0));
        QCOMPARE(prices.at(0).cost + prices.at(1).cost, 4);
    }
};

SOKOSMITH_TEST(TraceTest)

} // namespace sokosmith::test

#include "trace_test.moc"
