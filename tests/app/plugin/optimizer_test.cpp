#include "tests/app/plugin/host.h"
#include "tests/support/huge_boards.h"
#include "tests/support/sokoban_boards.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

class PluginOptimizerTest : public QObject {
    Q_OBJECT

    static sokoban::Board yard() { return warehouse("#######|#     #|#@$ . #|#     #|#######"); }

private slots:
    void init() { qunsetenv("SOKOSMITH_TIME_LIMIT"); }

    void eachOrderGivesItsOwnShortest() {
        Host host(warehouse("########|##     #|## +#  #|## $   #|# #    #|#      #|########"));
        const std::string fewestMoves = "DrddlUU";
        const std::string fewestPushes = "urrdddllU";
        QVERIFY(host.play(fewestMoves).isSolved && host.play(fewestPushes).isSolved);
        for (const auto& [flags, given, best] :
             {std::tuple(yasc::movesThenPushes, fewestPushes, fewestMoves),
              {yasc::first(yasc::Moves), fewestPushes, fewestMoves},
              {0, fewestPushes, fewestMoves},
              {yasc::pushesThenMoves, fewestMoves, fewestPushes},
              {yasc::first(yasc::Pushes), fewestMoves, fewestPushes}}) {
            QCOMPARE(host.optimize(given, flags), yasc::Success);
            QVERIFY(host.hasSolution());
            QCOMPARE(host.play(host.moves()).moves, host.play(best).moves);
            QCOMPARE(host.play(host.moves()).pushes, host.play(best).pushes);
            QCOMPARE(host.buffer.substr(best.size(), 2), std::string(2, '\0'));
            QVERIFY(host.status.flags == yasc::isSolution);
        }
    }

    void otherMetricsAreRefused() {
        for (int main = 0; main < yasc::Counts; ++main)
            for (int tie = -1; tie < yasc::Counts; ++tie) {
                const std::uint32_t flags = yasc::first(main) | (tie < 0 ? 0 : yasc::second(tie));
                const bool isOurs = main <= yasc::BoxChanges && tie <= yasc::Pushes && tie != main;
                QCOMPARE(pluginFunctions().supports(flags) != 0, isOurs);
                Host host(yard());
                QCOMPARE(host.optimize("udRR", flags),
                         isOurs ? yasc::Success : yasc::InvalidSettings);
                QCOMPARE(host.moves(), isOurs ? "RR" : "udRR");
            }
        for (const std::uint32_t flags :
             {0U, yasc::second(yasc::Moves), yasc::first(yasc::Moves) | yasc::first(yasc::Pushes),
              yasc::first(yasc::Pushes) | yasc::first(yasc::PlayerLines)})
            QVERIFY(!pluginFunctions().supports(flags));
    }

    void theCallbackSeesWhatIsOptimized() {
        for (const std::uint32_t asked : {0U, yasc::pushesThenMoves, yasc::first(yasc::Pushes)}) {
            Host host(yard());
            std::uint32_t seen = 0;
            host.wantsStop = [&] {
                seen = host.status.flags;
                return false;
            };
            QCOMPARE(host.optimize("udRR", asked), yasc::Success);
            QCOMPARE(seen, asked != 0 ? asked : yasc::movesThenPushes);
        }
    }

    void noGainIsNoSuccess() {
        Host host(yard());
        for (const char* game : {"RR", "R", "u", "ud"}) {
            QCOMPARE(host.optimize(game, yasc::movesThenPushes), yasc::Unsolved);
            QCOMPARE(host.moves(), game);
            QVERIFY(host.status.flags == 0);
        }
        host.wantsStop = [] { return true; };
        QCOMPARE(host.optimize("RR", yasc::movesThenPushes), yasc::Terminated);
    }

    void aSnapshotKeepsItsLastPosition() {
        Host host(yard());
        for (const auto& [game, moves] :
             {std::pair("RurrdLulldR", 1), {"udRudud", 1}, {"udRurrr", 5}, {"urrl", 2}}) {
            QVERIFY(host.play(game).isLegal);
            QCOMPARE(host.optimize(game, yasc::movesThenPushes), yasc::Success);
            QCOMPARE(host.play(host.moves()).marks, host.play(game).marks);
            QCOMPARE(host.play(host.moves()).moves, moves);
            QVERIFY(host.status.flags == 0);
        }
    }

    void aSnapshotKeepsThePlayersSideOfTheBoxes() {
        // The box gets there sooner by "rD", but then it bars the player's way.
        Host host(warehouse("########|##+ ## #|#  $#  #|##     #|# #    #|#     ##|########"));
        const std::string shortest = "rDDrddlU";
        QVERIFY(host.play(shortest).isLegal);
        QCOMPARE(host.optimize("rl" + shortest, yasc::movesThenPushes), yasc::Success);
        QCOMPARE(host.play(host.moves()).marks, host.play(shortest).marks);
        QCOMPARE(host.moves().size(), shortest.size());
    }

    void aRangeOfPushesFitsBackIntoItsSolution() {
        const Host whole(warehouse("########|#      #|#@$   .#|#      #|########"));
        const std::string before = "R";
        const std::string range = "RurrdLulldR";
        const std::string after = "RR";
        QVERIFY(whole.play(before + range + after).isSolved);
        // Unless told to wall up the other boxes, YASC leaves the goals where the level has them.
        Host host = whole;
        host.marks = whole.play(before).marks;
        QCOMPARE(host.optimize(range, yasc::pushesThenMoves), yasc::Success);
        QCOMPARE(before + host.moves() + after, "RRRR");
    }

    void itTakesTheBestOfSeveralGames() {
        Host host(yard());
        QCOMPARE(host.optimize("R|lll|ududRR|udRR|u", yasc::movesThenPushes), yasc::Success);
        QCOMPARE(host.buffer.substr(0, 4), std::string("RR\0\0", 4));
        QCOMPARE(host.optimize("udRR|RR", yasc::movesThenPushes), yasc::Unsolved);
    }

    void badMovesAreNoFaultOfTheLevel() {
        Host host(yard());
        for (const char* games : {"", "hello", "Rlll"}) {
            QCOMPARE(host.optimize(games, yasc::movesThenPushes), yasc::Failed);
            QCOMPARE(host.moves(), games);
        }
        QCOMPARE(host.text(), "step 3 is illegal");
        host.bufferSize = 2;
        QCOMPARE(host.optimize("RR", yasc::movesThenPushes), yasc::Failed);
    }

    void aGainIsWrittenWholeOrNotAtAll() {
        Host host(warehouse("###########|#@$      .#|###########"));
        host.bufferSize = 8;
        QCOMPARE(host.optimize("Rlr6R", yasc::movesThenPushes), yasc::GameTooLong);
        QCOMPARE(host.moves(), "Rlr6R");
    }

    void aStopKeepsTheGain() {
        Host host(windingHall(24, 6));
        QCOMPARE(host.solve(), yasc::Success);
        const std::string raw = "rlrl" + host.moves();
        host.wantsStop = [&] { return host.status.generatedStates > 100'000; };
        QCOMPARE(host.optimize(raw, yasc::movesThenPushes), yasc::Success);
        QVERIFY(host.hasSolution() && host.moves().size() < raw.size());
    }
};

SOKOSMITH_TEST(PluginOptimizerTest)

} // namespace sokosmith::test

#include "optimizer_test.moc"
