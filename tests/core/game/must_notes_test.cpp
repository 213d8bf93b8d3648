#include "core/game/must.h"
#include "core/game/reshape.h"
#include "core/game/transform.h"
#include "tests/support/samples.h"
#include "tests/support/sokoban_boards.h"
#include "tests/support/sokobond_boards.h"

namespace sokosmith::test {

class MustNotesTest : public QObject {
    Q_OBJECT

private slots:
    void eachKindReadsBackAsWritten() {
        for (const char* text :
             {"box 2,3 moves", "box 2,3 ends on 4,4", "a box visits 4,5", "the player visits 4,5",
              "goal 1,2 before goal 3,4", "at least 12 pushes", "at least 20 moves",
              "modifier 1,2 acts", "atom 1,2 bonds atom 3,4"})
            QCOMPARE(toString(readMust(text).value()), text);
    }

    void spellingThatPeopleUseIsRead() {
        for (const char* text : {"Box (2, 3) moves.", " box  2 , 3  MOVES ", "box [2,3] moves",
                                 "box 2,3\xc2\xa0moves"})
            QCOMPARE(toString(readMust(text).value()), "box 2,3 moves");
        QCOMPARE(readMust("at least 1 push").value().count, 1);
        for (const char* text :
             {"", "box #,# moves", "box 2 moves", "box -2,3 moves", "box 2,3 moves twice",
              "at least 1 2 pushes", "at least 99999999999 pushes", "at least 1.5 pushes"})
            QVERIFY2(!readMust(text), text);
    }

    void mustsFollowEverySymmetry() {
        int modifiers = 0;
        for (int seed = 0; seed < 40; ++seed) {
            const Board board = randomSokobond(seed);
            for (const Cell corner : anchorCells(board, Must::Anchor::Modifier))
                for (const Symmetry symmetry : allSymmetries) {
                    const Notes notes =
                        withMustTexts({}, {toString(Must{Must::Kind::ModifierActs, {corner}})});
                    const Notes turned =
                        withMustsMoved(notes, CellMapping{symmetry, wholeArea(board)});
                    QVERIFY(!whyMisfit(mustsOf(turned).at(0), transformed(board, symmetry)));
                    ++modifiers;
                }
        }
        QVERIFY(modifiers > 50);
    }

    void savingKeepsMustsOnTheirCells() {
        Level level{"A",
                    padded(warehouse("#####|#@$.#|#####"), 2, 0, 0, 3),
                    {{"Idea: straight on", "Must: box 3,5 moves", "Must: be fair"}}};
        for (const char* format : {"sok", "slc", "bond"}) {
            const Level read = savedAndRead({{}, {level}}, *io::formatNamed(format)).levels.at(0);
            QVERIFY2(!whyMisfit(mustsOf(read.notes).at(0), read.board), format);
            QCOMPARE(mustTexts(read.notes).at(1), "be fair");
            QCOMPARE(read.notes.value(ideaKey), "straight on");
        }
    }

    void theIdeaAndTheMustsAreKnownByTheirKeys() {
        QVERIFY(tellsIdea("idea: x") && tellsIdea("MUST: box 1,1 moves"));
        QVERIFY(!tellsIdea("Author: A") && !tellsIdea("You must push."));
    }

    void changedCellsIgnoreAShift() {
        const Board before = warehouse("######|#@$ .#|#    #|######");
        const Board after = padded(warehouse("######|#@$ .#|# #  #|######"), 1, 0, 0, 2);
        QCOMPARE(changedCells(before, after), (std::vector<Cell>{{3, 4}}));
    }
};

SOKOSMITH_TEST(MustNotesTest)

} // namespace sokosmith::test

#include "must_notes_test.moc"
