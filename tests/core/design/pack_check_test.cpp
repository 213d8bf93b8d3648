#include "core/design/pack/check.h"
#include "core/design/pack/testers.h"
#include "core/game/transform.h"
#include "tests/support/samples.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/widgets/test_levels.h"

namespace sokosmith::test {

class PackCheckTest : public QObject {
    Q_OBJECT

    /// Solves the corridor in four pushes.
    static constexpr auto detour = "RurrdLulldRR";

    static QString kindsOf(const std::vector<design::Flaw>& flaws) {
        QStringList kinds;
        for (const design::Flaw& flaw : flaws)
            kinds << QString::fromUtf8(name(flaw.kind));
        return kinds.join(',');
    }

    static QString kindsOf(const Level& level, const design::Effort& effort = {.threads = 1}) {
        return kindsOf(design::checkLevel(level, effort).flaws);
    }

private slots:
    void eachFlawOfALevelIsFound() {
        const Board corridor = boardOf(corridorLevel);
        QCOMPARE(kindsOf({"", corridor, {{"Must: box 2,2 moves"}}, {{"", "RR"}, {"", "u*"}}}), "");
        QCOMPARE(kindsOf({"", boardOf(pairLevel)}), "");
        QCOMPARE(kindsOf({"", sokoban::Board(3, 3)}), "invalid");
        QCOMPARE(kindsOf({"", boardOf(corneredLevel)}), "unsolvable");
        QCOMPARE(kindsOf({"", corridor, {{"Must: the player visits 1,1"}}}), "cooked");
        QCOMPARE(kindsOf({"", boardOf(pairLevel), {{"Must: at least 3 moves"}}}), "cooked");
        QCOMPARE(kindsOf({"", corridor, {{"Must: box 1,1 moves"}}}), "broken-must");
        QCOMPARE(kindsOf({"", corridor, {}, {{"", "RR"}, {"", "R"}}}), "broken-solution");
        QCOMPARE(kindsOf({"", corridor, {}, {{"", detour, {{"Intended: yes"}}}}}), "shortcut");
    }

    void aLimitIsNoVerdict() {
        const design::Effort none{.expansionsPerSearch = 1, .threads = 1};
        QCOMPARE(kindsOf({"", boardOf(hallLevel)}, none), "unproved");
        const std::string found = design::findAny(boardOf(hallLevel), {}).solution;
        QCOMPARE(kindsOf({"", boardOf(hallLevel), {}, {{"", found}}}, none), "");
    }

    void aContestedSolutionIsNamed() {
        int contested = 0;
        for (int seed = 0; seed < 400; ++seed) {
            const Board board = randomSokobond(seed, 5, 6);
            const SolveResult shortest =
                design::findShortest(board, {.expansionsPerSearch = 20'000, .threads = 1});
            if (shortest.status != Status::Solved)
                continue;
            const bool isContested = replay(board, shortest.solution).contested;
            QCOMPARE(kindsOf({"", board, {}, {{"", shortest.solution}}}),
                     isContested ? "contested" : "");
            contested += isContested;
        }
        QVERIFY(contested > 0);
    }

    void aPackHasDuplicatesMissingTitlesAndJumps() {
        const std::vector<Level> levels{
            {"A", boardOf(corridorLevel)},
            {"", boardOf(pairLevel)},
            {"C", transformed(boardOf(corridorLevel), Symmetry::RotateLeft)},
            {"D", boardOf("#####\n#@$.#\n#####\n")},
            {"E", boardOf("######\n#@$ .#\n######\n")}};
        std::vector<design::LevelCheck> checks;
        checks.reserve(levels.size());
        std::vector<design::PackEntry> pack;
        for (const double difficulty : {10, 60, 20, 34, 50}) {
            const Level& level = levels[checks.size()];
            checks.push_back(design::checkLevel(level, {.threads = 1}));
            QVERIFY(checks.back().difficulty);
            checks.back().difficulty = difficulty;
            pack.push_back({static_cast<int>(checks.size()), &level, &checks.back()});
        }
        QStringList kinds;
        for (const std::vector<design::Flaw>& flaws : design::flawsOf(pack))
            kinds << kindsOf(flaws);
        QCOMPARE(kinds.join('|'), "|untitled|duplicate||difficulty-jump");
    }

    void eachTesterGetsTheirMostTellingOutcome() {
        Level level{"", boardOf(corridorLevel), {{"Must: the player visits 1,2"}}, {{"", detour}}};
        for (const auto& [tester, moves] : {std::pair("A", "d*"),
                                            {"B", "d*"},
                                            {"B", detour},
                                            {"C", "urldRR"},
                                            {"D", "RR"},
                                            {"E", "ll*"}})
            level.solutions.push_back(
                {"", moves, {{std::string("Tester: ") + tester, "Attempts: 2"}}});
        level.solutions.push_back({"", detour, {{"Tester: F", "Helped: yes"}}});
        using enum design::TesterOutcome::Kind;
        std::vector<design::TesterOutcome::Kind> kinds;
        for (const auto& outcome :
             design::testerOutcomes(level, design::Effort().enoughForOneSearch()))
            kinds.push_back(outcome.kind);
        QCOMPARE(kinds, std::vector({GaveUp, Solved, Shortcut, Cooked, Outdated, Helped}));
    }
};

SOKOSMITH_TEST(PackCheckTest)

} // namespace sokosmith::test

#include "pack_check_test.moc"
