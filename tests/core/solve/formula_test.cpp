#include "core/formats/board_text.h"
#include "core/solve/audit.h"
#include "core/solve/formula.h"
#include "core/solve/recording.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"
#include "tests/support/huge_boards.h"
#include "tests/support/naive_sokoban.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

class FormulaTest : public QObject {
    Q_OBJECT

    static Board room() {
        return io::boardFromText("#######\n#     #\n# $ * #\n#@  . #\n#######\n").value();
    }

    static std::array<Board, 2> seeded(std::uint64_t seed) {
        return {randomSokoban(seed), randomSokobond(seed)};
    }

    static int valueOf(const std::string& formula, const Board& board = room()) {
        return Recording::of(board, {.algorithm = "astar", .heuristic = formula}, 1).nodes.at(0).h;
    }

private slots:
    void aBareNameIsThatHeuristic() {
        for (std::uint64_t seed = 1; seed <= 20; ++seed)
            for (const Board& board : seeded(seed))
                for (const FormulaName& name : formulaNames(gameOf(board))) {
                    if (findHeuristic(name.measure) == nullptr)
                        continue;
                    const SolveResult named = solve(
                        board, {.algorithm = "astar", .heuristic = std::string(name.measure)});
                    const SolveResult written =
                        solve(board, {.algorithm = "astar", .heuristic = "(" + name.name + ")"});
                    QCOMPARE(written.counters.expanded, named.counters.expanded);
                    QCOMPARE(written.solution, named.solution);
                    QCOMPARE(written.status, named.status);
                    QVERIFY(!written.optimal);
                }
    }

    void namesHaveTheirValues() {
        const std::vector<std::pair<const char*, int>> values{{"(boxes)", 2},
                                                              {"(placed_boxes)", 1},
                                                              {"(open_goals)", 1},
                                                              {"(dead_boxes)", 0},
                                                              {"(player_distance)", 2},
                                                              {"(area)", 13},
                                                              {"(legal_pushes)", 8},
                                                              {"(manhattan)", 2},
                                                              {"(matching)", 3},
                                                              {"(2 * manhattan + open_goals)", 5},
                                                              {"(max(manhattan, matching, 1))", 3},
                                                              {"(matching / 2)", 2},
                                                              {"(0.1 * 30)", 3},
                                                              {"(boxes == 2 ? sqrt(16) : 0)", 4},
                                                              {"(1) + (2^3)", 9}};
        for (const auto& [formula, value] : values)
            QVERIFY2(valueOf(formula) == value, formula);
        const Board water = plain("xxxxxxx|xH-o-hx|x-----x|xxxxxxx");
        for (const auto& [formula, value] : {std::pair("(atoms)", 3),
                                             {"(bonds)", 0},
                                             {"(free_electrons)", 4},
                                             {"(open_atoms)", 3},
                                             {"(open_molecules)", 3}})
            QVERIFY2(valueOf(formula, water) == value, formula);
    }

    void aMistakeIsShownAtItsPlace() {
        const std::vector<std::tuple<const char*, std::size_t, const char*>> mistakes{
            {"(2 * manhatan)", 5, "no name \"manhatan\""},
            {"(meeting)", 1, "no name \"meeting\""},
            {"(boxes = 1)", 7, "cannot assign"},
            {"(boxes boxes)", 7, "\"boxes\" cannot stand"},
            {"(boxes + * 2)", 9, "\"*\" cannot stand"},
            {"(1 + 2", 6, "missing"},
            {"(1))", 3, "\")\" cannot stand"},
            {"(1, 2)", 2, "\",\" cannot stand"},
            {"(sqrt(1, 2))", 1, "another number"},
            {"(1 × 2)", 3, "\"×\" cannot stand"},
            {"(\"a\")", 1, "cannot stand"},
            {"()", 1, "\")\" cannot stand"}};
        for (const auto& [formula, at, cause] : mistakes) {
            const std::optional<FormulaFault> fault = findFault(formula, Game::Sokoban);
            QVERIFY2(fault, formula);
            const std::string message = fault->message(formula).english();
            QVERIFY2(fault->at == at && message.find(cause) != std::string::npos, message.c_str());
        }
        QVERIFY(findFault(std::string(900, '(') + "1" + std::string(900, ')'), {}) == std::nullopt);
        QVERIFY(findFault(std::string(100'000, '('), {}));
    }

    void aValueThatIsNoEstimateIsAnError() {
        for (const char* formula : {"(0 - boxes)", "(1 / dead_boxes)", "(sqrt(0 - 1))",
                                    "(max(0, log(0 - 1)))", "(1e30)", "(manhattan - 1.5)"}) {
            const SolveResult result = solve(room(), {.algorithm = "astar", .heuristic = formula});
            QVERIFY2(result.status == Status::Invalid, formula);
            QVERIFY(result.message.english().find("an estimate must be a number from 0") !=
                    std::string::npos);
            QVERIFY(!audit(room(), {.heuristic = formula}).error.empty());
        }
    }

    void aFormulaProvesNothing() {
        QCOMPARE(solve(room(),
                       {.algorithm = "astar", .heuristic = "(matching)", .optimal = Metric::Pushes})
                     .status,
                 Status::Invalid);
        QVERIFY(!solve(crowdedHall(12, 3),
                       {.algorithm = "idastar", .heuristic = "(matching)", .expansionLimit = 1})
                     .lowerBound);
        for (const char* algorithm : {"astar", "idastar", "greedy"})
            QCOMPARE(solve(room(), {.algorithm = algorithm, .heuristic = "(500000000)"}).status,
                     Status::Solved);
    }

    void everyAdmissibleHeuristicPassesTheAudit() {
        std::uint64_t compared = 0;
        for (std::uint64_t seed = 1; seed <= 60; ++seed)
            for (const Board& board : seeded(seed))
                for (const Heuristic& heuristic : heuristics()) {
                    if (!heuristic.admissible || !heuristic.plays(gameOf(board)))
                        continue;
                    const Audit found =
                        audit(board, {.heuristic = std::string(heuristic.name),
                                      .step = seed % 4 == 1 ? Step::Move : Step::Push,
                                      .pruning = Pruning::None});
                    if (!found.error.empty()) // A piece is walled off.
                        continue;
                    QVERIFY2(
                        found.complete && found.admissible == true,
                        (std::string(heuristic.name) + " on\n" + io::boardToText(board)).c_str());
                    compared += found.compared;
                }
        QVERIFY(compared > 10'000);
    }

    void aCounterexampleHasItsTrueCost() {
        const Audit passed = audit(room(), {.heuristic = "(max(manhattan, matching))"});
        QVERIFY(passed.complete && passed.admissible == true && passed.consistent == true &&
                !passed.counterexample);
        int refuted = 0;
        for (std::uint64_t seed = 1; seed <= 40; ++seed)
            for (const std::uint64_t limit : {0, 30}) {
                const Audit found = audit(
                    randomSokoban(seed), {.heuristic = "(3 * manhattan)", .expansionLimit = limit});
                if (const auto& example = found.counterexample) {
                    ++refuted;
                    QVERIFY(found.admissible == false && found.consistent == false);
                    QVERIFY(example->estimate > static_cast<double>(example->cost));
                    QCOMPARE(example->estimate,
                             static_cast<double>(valueOf("(3 * manhattan)", example->board)));
                    QCOMPARE(
                        example->cost,
                        naiveShortest(std::get<sokoban::Board>(example->board)).value().pushes);
                }
            }
        QVERIFY(refuted > 30);
    }

    void admissibleNeedNotBeConsistent() {
        const Audit found = audit(room(), {.heuristic = "(matching == 3 ? 3 : 0)"});
        QVERIFY(found.admissible == true && found.consistent == false);
        QCOMPARE(found.inconsistency.value().estimateBefore - found.inconsistency->estimateAfter,
                 3);
    }

    void aPartOfTheSpaceProvesNoHeuristicGood() {
        for (const SolveOptions& options : {SolveOptions{.expansionLimit = 2000},
                                            {.memoryLimitMib = 4},
                                            {.timeLimitSeconds = 0.05}}) {
            const Audit found = audit(crowdedHall(14, 3), options);
            QVERIFY(found.error.empty() && !found.complete && !found.admissible &&
                    !found.consistent);
        }
    }
};

SOKOSMITH_TEST(FormulaTest)

} // namespace sokosmith::test

#include "formula_test.moc"
