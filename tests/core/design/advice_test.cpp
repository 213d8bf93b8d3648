#include "core/design/analysis/report.h"
#include "core/design/analysis/what_if.h"
#include "core/design/duplicates.h"
#include "core/design/explain.h"
#include "core/design/idle.h"
#include "core/design/sokoban/design.h"
#include "core/formats/board_text.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/game/transform.h"
#include "core/solve/solve.h"
#include "tests/core/design/oracle.h"
#include "tests/support/sokoban_boards.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"

namespace sokosmith::test {

class AdviceTest : public QObject {
    Q_OBJECT

    const design::Effort alone_{.threads = 1};

    /// A solvable level after one edit that makes it unsolvable, where the seed gives one.
    std::optional<Board> brokenLevel(Game game, int seed) const {
        const Board board = smallLevel(game, seed);
        const std::vector<Edit> edits = seed % 3 == 0 ? piecesToMove(board) : wallsToAdd(board);
        if (edits.empty() || design::findAny(board, alone_).status != Status::Solved)
            return std::nullopt;
        const Board broken = edited(board, edits[seed / 3 % edits.size()]).value();
        if (design::findAny(broken, alone_).status != Status::Unsolvable)
            return std::nullopt;
        return broken;
    }

    /// What a cause says of fewer pieces must agree with the plain search.
    static void checkCause(const Board& board, const design::Explanation& why) {
        QVERIFY(why.cause != design::Cause::Unknown);
        if (why.cause != design::Cause::ScarceGoals)
            return;
        sokoban::Board scarce = std::get<sokoban::Board>(board);
        for (const Cell cell : scarce.cells())
            scarce[cell].goal = std::ranges::count(why.goals, cell) > 0;
        const auto arrives = [&](Cell box) { return naivelyPossible(scarce, {box}); };
        QCOMPARE(std::ranges::count_if(why.pieces, arrives), why.possible);
        QVERIFY(why.possible < std::ssize(why.goals));
    }

    static void addGames() {
        QTest::addColumn<Game>("game");
        QTest::newRow("sokoban") << Game::Sokoban;
        QTest::newRow("sokobond") << Game::Sokobond;
    }

private slots:
    void explanationsAreUnsolvableAndMinimalAndFixesWork_data() { addGames(); }
    void explanationsAreUnsolvableAndMinimalAndFixesWork() {
        QFETCH(Game, game);
        int levels = 0;
        int groups = 0;
        for (int seed = 0; levels < 100 && seed < 5000; ++seed) {
            const std::optional<Board> board = brokenLevel(game, seed);
            if (!board)
                continue;
            ++levels;
            const design::Explanation why = design::explain(*board, alone_);
            QCOMPARE(why.status, Status::Unsolvable);
            QVERIFY2(why.minimal && !naivelyPossible(*board, why.pieces),
                     why.sentence.english().c_str());
            groups += why.pieces.size() > 1;
            checkCause(*board, why);
            for (const Cell piece : why.pieces) {
                std::vector<Cell> rest = why.pieces;
                std::erase(rest, piece);
                QVERIFY2(naivelyPossible(*board, rest), why.sentence.english().c_str());
            }
            const design::Fixes fixes = design::findFixes(*board, alone_);
            QCOMPARE(fixes.unknown, 0);
            QVERIFY2(!fixes.found.empty(), "undoing the edit is a fix");
            for (const design::Fix& fix : fixes.found) {
                const Board fixed = edited(*board, fix.edit).value();
                QVERIFY(replay(fixed, fix.solution).solved && fix.shortest);
                QCOMPARE(fix.length, naiveLength(fixed));
            }
        }
        QCOMPARE(levels, 100);
        QVERIFY(groups > 0);
    }

    void anExplanationNamesItsPieces() {
        const Board board = warehouse("########|#.$$.  #|#  @$ .#|########");
        QCOMPARE(design::explain(board).sentence.english(),
                 "The boxes at (1, 2) and (1, 3) cannot reach goals "
                 "together, even with no other box on the board.");
        QCOMPARE(design::explain(warehouse("#####|#@$.#|#####")).status, Status::Solved);
    }

    void whereAllPiecesAreToBlameItSaysWhatIsKnown_data() {
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<QString>("words");
        QTest::newRow("walled-off goal") << "########|#    ###|#@$$.#.#|#    ###|#    ###|########"
                                         << "scarce-goals"
                                         << "No box can reach the goal at (2, 6).";
        QTest::newRow("frozen pair") << "########|#. $$ .#|#  @   #|########"
                                     << "frozen"
                                     << "hold each other";
        QTest::newRow("one behind the other") << "#########|#@$ $ ..#|#########"
                                              << "crowding"
                                              << "With all 2,";
        QTest::newRow("three hydrogens")
            << "xxxxxxxxx|xE------x|x-h-h-h-x|x-------x|x-------x|xxxxxxxxx"
            << "odd-electrons"
            << "odd number";
    }

    void whereAllPiecesAreToBlameItSaysWhatIsKnown() {
        QFETCH(QString, rows);
        QFETCH(QString, cause);
        QFETCH(QString, words);
        const design::Explanation why =
            design::explain(io::boardFromText(rows.replace('|', '\n').toStdString()).value());
        QCOMPARE(std::string(name(why.cause)), cause.toStdString());
        QVERIFY2(QString::fromStdString(why.sentence.english()).contains(words),
                 why.sentence.english().c_str());
    }

    void atomsThatCannotAllBondAreCounted() {
        // Any two oxygen atoms bond twice over the doubler, but three never close a ring.
        auto lab = std::get<sokobond::Board>(
            io::boardFromText(
                "xxxxxxxx\nxE-----x\nx-o--o-x\nx------x\nx--o---x\nx------x\nxxxxxxxx\n")
                .value());
        lab.corners.push_back({{2, 3}, sokobond::Modifier::Doubler});
        const design::Explanation why = design::explain(lab);
        QVERIFY2(why.cause == design::Cause::TooFewBonds && why.possible == 2,
                 why.sentence.english().c_str());
    }

    void aCauseThatWasNotFoundIsCalledUnknown() {
        design::Explanation why{.status = Status::Unsolvable, .pieces = {{1, 2}, {1, 4}}};
        design::findCause(warehouse("#########|#@$ $ ..#|#########"), {}, why);
        QCOMPARE(why.cause, design::Cause::Unknown);
    }

    void whatIfAgreesWithSolvingEachVariant_data() { addGames(); }
    void whatIfAgreesWithSolvingEachVariant() {
        QFETCH(Game, game);
        int reused = 0;
        int changed = 0;
        for (int seed = 0; seed < 16; ++seed) {
            const Board board = smallLevel(game, seed);
            const std::optional<int> before = naiveLength(board);
            for (const design::WhatIf& cell : design::whatIf({.board = board}, {.threads = 2})) {
                const Board variant = edited(board, cell.edit).value();
                const design::Trial& trial = cell.trial;
                QCOMPARE(trial.effect == design::Effect::Invalid, whyInvalid(variant).has_value());
                if (trial.effect == design::Effect::Invalid)
                    continue;
                const std::optional<int> after = naiveLength(variant);
                QCOMPARE(name(trial.effect), !after            ? "unsolvable"
                                             : !before         ? "solvable"
                                             : after == before ? "same"
                                             : after > before  ? "longer"
                                                               : "shorter");
                QCOMPARE(trial.length, after.value_or(0));
                QCOMPARE(trial.change, after && before ? *after - *before : 0);
                reused += trial.reused;
                changed += trial.change != 0;
            }
        }
        QVERIFY(reused > 0 && changed > 0);
    }

    void whatIsNotProvedIsUnknown() {
        std::stop_source stop;
        stop.request_stop();
        const Board board = warehouse("######|#@$ .#|#    #|######");
        const std::vector<design::WhatIf> cells =
            design::whatIf({.board = board}, {.stop = stop.get_token()});
        QVERIFY(!cells.empty());
        for (const design::WhatIf& cell : cells)
            QCOMPARE(cell.trial.effect, design::Effect::Unknown);
        QVERIFY(!design::reportOn({.board = board}, {.stop = stop.get_token()}).difficulty);
    }

    void everyToolSurvivesEachOfItsSearchesMeetingALimit() {
        for (const Board& board : {Board(warehouse("########|#.$$.  #|#  @$ .#|########")),
                                   Board(warehouse("#######|#@ $  #|# $  .#|#    .#|#######")),
                                   Board(laboratory("xxxxxxx|xH--o-x|x--x-hx|xxxxxxx"))})
            for (const std::uint64_t expansions : {1, 2, 5}) {
                const design::Effort effort = alone_.capped(expansions);
                const design::Explanation why = design::explain(board, effort);
                QVERIFY(why.status != Status::Unsolvable || !naivelyPossible(board, why.pieces));
                for (const design::Fix& fix : design::findFixes(board, effort).found)
                    QVERIFY(replay(edited(board, fix.edit).value(), fix.solution).solved);
                QCOMPARE(naiveLength(design::tighten({.board = board}, effort).board),
                         naiveLength(board));
                const design::Report report = design::reportOn({.board = board}, effort);
                QVERIFY(!report.shortest || report.shortest == naiveLength(board));
            }
    }

    void anUnprovedLevelIsTightenedOnlyOnRequest() {
        // The stored solution takes the box the long way round.
        const Level level{.board =
                              warehouse("########|#      #|#      #|#@$   .#|#      #|########"),
                          .solutions = {{.moves = "drUluRRRRurD"}}};
        const design::Effort brief = alone_.capped(1);
        const design::Tightened kept = design::tighten(level, brief);
        QVERIFY(kept.applied.status == Status::Solved && !kept.applied.shortest);
        QVERIFY(kept.board == level.board);
        QVERIFY(kept.applied.unknown > 0);
        const design::Tightened walled = design::tighten(level, brief, {.trustsBestKnown = true});
        QVERIFY(walled.board != level.board);
        QVERIFY(replay(walled.board, walled.solution).solved);
    }

    void idleFloorAndPiecesAreFound() {
        const Board board = warehouse("######|#@$ .#|#* ###|####");
        const std::vector<Edit> expected{{EditKind::AddWall, {2, 2}},
                                         {EditKind::RemovePlacedBox, {2, 1}}};
        QVERIFY(design::findIdle({.board = board}).edits == expected);
        QVERIFY(design::tighten({.board = board}).board ==
                Board(warehouse("######|#@$ .#|######|####")));
    }

    void tighteningKeepsTheLengthAndLeavesNothingIdle_data() { addGames(); }
    void tighteningKeepsTheLengthAndLeavesNothingIdle() {
        QFETCH(Game, game);
        std::size_t edits = 0;
        for (int seed = 0; seed < 20; ++seed) {
            const Board board = smallLevel(game, seed);
            const design::Tightened tight = design::tighten({.board = board}, alone_);
            QCOMPARE(naiveLength(tight.board), naiveLength(board));
            QVERIFY(design::findIdle({.board = tight.board}, alone_).edits.empty());
            QVERIFY(tight.applied.status != Status::Solved ||
                    replay(tight.board, tight.solution).solved);
            edits += tight.applied.edits.size();
        }
        QVERIFY(edits > 20);
    }

    void theReportCountsWhatItSays() {
        // Each box needs one push outwards, in either order; any other push is fatal.
        Level level{.board = warehouse("#######|#     #|#.$@$.#|#     #|#######"),
                    .solutions = {{.moves = "LrR"}}};
        const design::Report report = design::reportOn(level);
        QCOMPARE(report.shortest, 2);
        QCOMPARE(report.fewestMoves, 3);
        QCOMPARE(report.changes, 2);
        QCOMPARE(report.openings.total, 8);
        QCOMPARE(report.openings.fatal, 6);
        QCOMPARE(report.shortestSolutions, 2U);
        QCOMPARE(report.intendedIsOnlyShortest(), false);
    }

    void theReportServesSokobond() {
        const design::Report report = design::reportOn(
            {.board = laboratory("xxxxx|xH--x|x--hx|xxxxx"), .solutions = {{.moves = "rlrr"}}});
        QCOMPARE(report.fewestMoves, 2);
        QCOMPARE(report.shortestSolutions, 3U);
        QCOMPARE(report.changes, 1);
        QCOMPARE(report.openings.total, 2);
        QCOMPARE(report.intendedLength, 4);
    }

    void duplicatesIgnoreTurnsOrnamentAndThePlayersPlace() {
        const Board level = warehouse("######|#@ ###|# $ .#|######");
        const Board water = laboratory("xxxxxxx|xH--o-x|x--x-hx|xxxxxxx");
        std::vector<std::string> prints;
        for (const Board& board : std::vector<Board>{
                 level, water, transformed(level, Symmetry::RotateLeft),
                 warehouse("####   *|#  ###|#@$ .#|###### ##"),
                 warehouse("######|#  ###|# $@.#|######"), warehouse("###"), warehouse("###"),
                 transformed(laboratory("xxxxxxx|x---o-x|xH-x-hx|xxxxxxx"), Symmetry::Transpose),
                 laboratory("xxxxxxx|xh--O-x|x--x-hx|xxxxxxx")})
            prints.push_back(design::fingerprint(board));
        QCOMPARE(design::duplicateGroups(prints),
                 std::vector<std::vector<int>>({{0, 2, 3}, {1, 7}}));
    }

    void whereNothingIsProvedTheReportUsesTheBestStoredSolution() {
        const Board board = boardOf(hallLevel);
        const std::string good = optimize(board, solve(board, {.threads = 1}).solution,
                                          Metric::Pushes, {.threads = 1, .expansionLimit = 2000})
                                     .solution;
        const design::Report report = design::reportOn({{}, board, {}, {{"Mine", good}}},
                                                       {.expansionsPerSearch = 2, .threads = 1});
        QCOMPARE(report.status, Status::Solved);
        QVERIFY(!report.shortest && report.solution == good);
    }
};

SOKOSMITH_TEST(AdviceTest)

} // namespace sokosmith::test

#include "advice_test.moc"
