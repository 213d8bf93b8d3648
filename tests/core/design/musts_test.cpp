#include "core/design/analysis/harder.h"
#include "core/design/analysis/push_safety.h"
#include "core/design/game_design.h"
#include "core/design/idle.h"
#include "core/design/musts/discovery.h"
#include "core/design/musts/intent.h"
#include "core/formats/board_text.h"
#include "core/game/solutions.h"
#include "core/search/algorithms.h"
#include "core/search/guarded.h"
#include "tests/core/design/oracle.h"
#include "tests/core/design/state_graph.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokoban_boards.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

class MustsTest : public QObject {
    Q_OBJECT

    const design::Effort alone_{.secondsPerSearch = 60, .threads = 1};

    struct Sample {
        int seed;
        Board board;
        std::string solution;
    };

    std::vector<Sample> solvableLevels(Game game, std::size_t count) const {
        std::vector<Sample> samples;
        for (int seed = 0; samples.size() < count; ++seed) {
            const Board board = seed % 3 == 0            ? smallLevel(game, seed)
                                : game == Game::Sokobond ? Board(randomSokobond(seed))
                                : seed % 3 == 1          ? tangledSokoban(seed, 4, 4, 2 + seed % 2)
                                                         : randomSokoban(seed, 4, 5, 2 + seed % 2);
            const SolveResult result = design::findShortest(board, alone_);
            if (result.status == Status::Solved && !result.solution.empty())
                samples.push_back({seed, board, result.solution});
        }
        return samples;
    }

    /// The search under the ban alone, which a known cook would otherwise spare.
    search::Outcome searchUnderBan(const Board& board, const Must& must) const {
        const SolveOptions options = alone_.searchOptions();
        search::Monitor monitor(options);
        return search::runGuarded(monitor, [&] {
            return search::aStar(*design::designOf(board).banSpace(board, must, monitor), options,
                                 monitor);
        });
    }

    static void addGames() {
        QTest::addColumn<Game>("game");
        QTest::newRow("sokoban") << Game::Sokoban;
        QTest::newRow("sokobond") << Game::Sokobond;
    }

    static bool allHold(const Notes& notes, const Board& board) {
        const StateGraph graph(board);
        return graph.isSolvable() && std::ranges::none_of(mustsOf(notes), [&](const Must& must) {
                   return whyMisfit(must, board) || graph.isCooked(must);
               });
    }

private slots:
    void everyKindAgreesWithExhaustiveSearch_data() { addGames(); }
    void everyKindAgreesWithExhaustiveSearch() {
        QFETCH(Game, game);
        std::map<Must::Kind, std::array<int, 2>> verdicts;
        int longerCooks = 0;
        for (const auto& [seed, board, solution] : solvableLevels(game, 300)) {
            const StateGraph graph(board);
            design::MustJudge judge(board, alone_);
            for (const Must& must : allMusts(board, solution)) {
                const QByteArray name = QByteArray::number(seed) + ": " + toString(must).c_str();
                const bool isCooked = graph.isCooked(must);
                const design::MustVerdict verdict = judge.judge(must);
                QVERIFY2(verdict.holds == !isCooked && verdict.cook.has_value() == isCooked, name);
                QVERIFY2(!isCooked || graph.isCook(must, *verdict.cook), name);
                ++verdicts[must.kind][isCooked];
                longerCooks += isCooked && verdict.cook->size() > solution.size();
                if (anchorsOf(must.kind).empty())
                    continue;
                const search::Outcome banned = searchUnderBan(board, must);
                QVERIFY2(banned.status == (isCooked ? Status::Solved : Status::Unsolvable), name);
                QVERIFY2(!isCooked || graph.isCook(must, banned.solution), name);
            }
        }
        for (const Must::Kind kind : mustKindsOf(game))
            QVERIFY2(verdicts[kind][0] >= 10 && verdicts[kind][1] >= 10,
                     toString(Must{kind}).c_str());
        QVERIFY(longerCooks > 100);
    }

    void theMustsFoundAreThoseThatHold_data() { addGames(); }
    void theMustsFoundAreThoseThatHold() {
        QFETCH(Game, game);
        for (const auto& [seed, board, solution] : solvableLevels(game, 60)) {
            const StateGraph graph(board);
            const design::FoundMusts found = design::findMusts({.board = board}, alone_);
            QCOMPARE(found.unknown, 0);
            QVERIFY(std::ranges::is_sorted(found.holding, std::greater{},
                                           &design::FoundMust::surprise));
            for (const design::FoundMust& each : found.holding)
                QVERIFY2(!graph.isCooked(each.must), toString(each.must).c_str());
            for (Must must : allMusts(board, solution)) {
                Must longer = must;
                ++longer.count;
                if (graph.isCooked(must) || (must.count > 0 && !graph.isCooked(longer)))
                    continue;
                if (must.kind == Must::Kind::AtomsBond)
                    std::ranges::sort(must.cells);
                QVERIFY2(std::ranges::count(found.holding, must, &design::FoundMust::must) == 1,
                         QByteArray::number(seed) + ": " + toString(must).c_str());
            }
        }
    }

    void takingABoxOffItsGoalIsTheLeastExpected() {

        const Board blocked = warehouse("########|#   #  #|#@$ * .#|#   #  #|########");

        QCOMPARE(toString(design::findMusts({.board = blocked}).holding.at(0).must),
                 "box 2,4 moves");
    }

    void thereIsNoVerdictWithoutASolutionOrWithinNoTime() {
        const std::vector<std::string> texts{"box 1,2 moves"};
        QCOMPARE(design::judgeMusts({.board = warehouse("#######|#@$ #.#|#######")}, texts).at(0),
                 design::MustVerdict());
        const Level level{.board = warehouse("######|#@$ .#|######"),
                          .solutions = {{.moves = "RR"}}};
        QCOMPARE(design::judgeMusts(level, texts, {.deadline = design::deadlineIn(0)}).at(0),
                 design::MustVerdict());
        for (const char* misfit :
             {"box 1,3 moves", "modifier 1,1 acts", "be elegant", "a box visits 99,99"}) {
            const design::MustVerdict verdict = design::judgeMusts(level, {misfit}).at(0);
            QVERIFY2(!verdict.holds && !verdict.misfit.empty(), misfit);
        }
    }

    void fixesCloseTheCookAndKeepTheIntendedSolution_data() { addGames(); }
    void fixesCloseTheCookAndKeepTheIntendedSolution() {
        QFETCH(Game, game);
        int checked = 0;
        for (const auto& [seed, board, solution] : solvableLevels(game, 120)) {
            const StateGraph graph(board);
            const std::vector<Must> musts = design::deedsOf(board, solution).value().musts(game);
            const auto cooked =
                std::ranges::find_if(musts, [&](const Must& must) { return graph.isCooked(must); });
            if (cooked == musts.end())
                continue;
            const Level level{"", board, withMustTexts({}, {toString(*cooked)}),
                              withIntended({{.moves = solution}}, 0)};
            for (const design::Fix& fix : design::findCookFixes(level, *cooked, alone_).found) {
                const Board fixed = edited(board, fix.edit).value();
                QVERIFY(replay(fixed, fix.solution).solved);
                QVERIFY(allHold(level.notes, fixed));
                ++checked;
            }
        }
        QVERIFY(checked > 20);
    }

    void noFixMovesWhatTheMustNames() {
        const Level level{
            .board = io::boardFromText("#######\n#     #\n# *@$.#\n#     #\n#######\n").value()};
        for (const char* text : {"box 2,2 moves", "a box visits 1,4"})
            for (const Must must = readMust(text).value();
                 const design::Fix& fix : design::findCookFixes(level, must, alone_).found)
                QVERIFY2(!fix.edit.moves() ||
                             (fix.edit.cell != must.cells[0] && fix.edit.to != must.cells[0]),
                         text);
    }

    void harderAndTightenKeepTheMusts_data() { addGames(); }
    void harderAndTightenKeepTheMusts() {
        QFETCH(Game, game);
        int withheld = 0;
        for (const auto& [seed, board, solution] : solvableLevels(game, 30)) {
            std::vector<std::string> texts;
            for (const design::FoundMust& each :
                 design::findMusts({.board = board}, alone_).holding)
                if (each.surprise > 0 && texts.size() < 4)
                    texts.push_back(toString(each.must));
            const Level level{.board = board, .notes = withMustTexts({}, texts)};
            const design::Harder harder = design::findHarder(level, alone_);
            withheld +=
                harder.found.size() < design::findHarder({.board = board}, alone_).found.size();
            for (const design::Fix& fix : harder.found) {
                const Board after = edited(board, fix.edit).value();
                const Notes notes =
                    fix.edit.moves()
                        ? withMustsFollowing(level.notes, after, fix.edit.cell, fix.edit.to)
                        : level.notes;
                QVERIFY(allHold(notes, after));
            }
            QVERIFY(allHold(level.notes, design::tighten(level, alone_).board));
        }
        QVERIFY(withheld > 0);
    }

    void aReorderingIsNoRivalButAShortcutIs() {
        const Level twin{.board = warehouse("#######|#.$@$.#|#######")};
        const design::Deeds leftFirst = design::deedsOf(twin.board, "LrR").value();
        QVERIFY(!design::differ(leftFirst, design::deedsOf(twin.board, "RlL").value()));
        QVERIFY(!design::findRival(twin, leftFirst));

        const Level room{.board =
                             warehouse("########|#      #|#@$  . #|#      #|#      #|########")};
        const design::Deeds detour = design::deedsOf(room.board, "RurDldRRdrU").value();
        const design::Deeds rival = design::findRival(room, detour).value();
        QCOMPARE(rival.lurd, "RRR");
        QCOMPARE(design::partingMoves(detour, rival), (std::array{1, 1}));
    }

    void pushSafetyAgreesWithAPlainSearch() {
        std::array<int, 3> seen{};
        for (const Sample& sample : solvableLevels(Game::Sokoban, 60))
            for (const Cell box : pieceCells(sample.board))
                for (const design::JudgedPush& push :
                     design::judgePushes(sample.board, box, alone_)) {
                    auto after = std::get<sokoban::Board>(sample.board);
                    after[playerCell(sample.board).value()].player = false;
                    after[box].box = false;
                    after[box].player = true;
                    after[step(box, push.direction)].box = true;
                    QCOMPARE(push.safety,
                             naiveLength(after) ? design::Safety::Safe : design::Safety::Fatal);
                    ++seen[static_cast<int>(push.safety)];
                }
        QVERIFY(seen[1] > 20 && seen[2] > 20);
    }

    void anAtomsPushesAreJudgedToo() {
        const Board board = laboratory("xxxxxxx|xH--h-x|x-----x|xxxxxxx");
        const std::vector<design::JudgedPush> moves = design::judgePushes(board, {1, 1}, alone_);
        QCOMPARE(moves.size(), 2U);
        QCOMPARE(std::ranges::count(moves, design::Safety::Safe, &design::JudgedPush::safety), 2);
        const Board helium = laboratory("xxxxxxxx|xH-e---x|xxxx-xxx|xxxx-xxx|xxxxhxxx|xxxxxxxx");
        QCOMPARE(design::judgePushes(helium, {1, 3}, alone_),
                 (std::vector<design::JudgedPush>{{Direction::Right, design::Safety::Safe}}));
    }

    void aDeadlockIsNamed_data() {
        QTest::addColumn<QString>("rows");
        QTest::newRow("dead-cell") << "#######|#$    #|# @$..#|#######";
        QTest::newRow("freeze") << "########|#. $$ .#|#  @   #|#  $ . #|########";
        QTest::newRow("too-few-goals")
            << "#########|# $  $ .#|#  @    #|#   .   #|#       #|#########";
        QTest::newRow("corral") << "#########|#.. $ $@#|#########";
    }
    void aDeadlockIsNamed() {
        QFETCH(QString, rows);
        const design::Explanation why = design::explain(warehouse(rows.toStdString()), alone_);
        QCOMPARE(why.status, Status::Unsolvable);
        QVERIFY(why.deadlock);
        QCOMPARE(QString::fromUtf8(name(*why.deadlock)), QTest::currentDataTag());
    }
};

SOKOSMITH_TEST(MustsTest)

} // namespace sokosmith::test

#include "musts_test.moc"
