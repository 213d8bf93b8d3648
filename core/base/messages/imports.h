#pragma once

#include "core/base/messages/message.h"

/// What is said of pictures, skins and other people's notations.
namespace sokosmith::messages {

// Legends.
inline constexpr MessageType<Literal, Message, Message> badLegendEntry =
    wording("'%1' is not ROLE=MARK or a dialect; the roles are %2, and the dialects %3");
inline constexpr MessageType<Literal> roleWithoutMark = wording("the legend gives %1 no mark");
inline constexpr MessageType<Literal> markWithTwoRoles = wording("the legend gives '%1' two roles");
inline constexpr MessageType<Literal> guessedLegend = wording("the legend was guessed: %1");
inline constexpr MessageType<Literal> legendBySolvability =
    wording("the legend was guessed, since every other makes several levels unsolvable: %1");
inline constexpr MessageType<Number, Literal> legendFromKey =
    wording("the legend was taken from the key on line %1: %2");
inline constexpr MessageType<Literal, Literal> legendFromDialect =
    wording("the marks were read as those of %1: %2");
inline constexpr MessageType<> addedOuterWall =
    wording("the board has no outer wall, so its edge was taken for one");
inline constexpr MessageType<> ignoredCase =
    wording("small and capital letters were taken for the same marks");
inline constexpr MessageType<> joinedLayers =
    wording("grids of one size were taken for the layers of one level");
inline constexpr MessageType<> pairsAsXy =
    wording("pairs of numbers were read as column, then row");
inline constexpr MessageType<> pairsAsRowColumn =
    wording("pairs of numbers were read as row, then column");
inline constexpr MessageType<Literal> markWithoutRole =
    wording("the legend does not say what '%1' stands for");
inline constexpr MessageType<> boardLacksPlayer =
    wording("the board seems to lack its player; if that is stored apart, draw it into the board");
inline constexpr MessageType<Message> noLegendFits =
    wording("no legend makes a Sokoban level of the marks %1; give one that names them all");
inline constexpr MessageType<> legendNeeded =
    wording("this has the shape of a board, but nothing says what its marks stand for");
inline constexpr MessageType<Number> notationTooBig =
    wording("no board was found; other notations are read only up to the limit of %1 MiB");

// Other programs' files.
inline constexpr MessageType<> puzzleScriptFormat = wording("PuzzleScript game");
inline constexpr MessageType<> pddlFormat = wording("PDDL problem with its domain");
inline constexpr MessageType<Literal> notInLegend = wording("'%1' is not in the game's legend");
inline constexpr MessageType<> scriptWithoutLevels = wording("the PuzzleScript game has no levels");
inline constexpr MessageType<> otherRules = wording("the game's rules are not exactly Sokoban's");
inline constexpr MessageType<> otherGoal =
    wording("the goal is not Sokoban's, which is every box on any goal");
inline constexpr MessageType<Message> noVerdict = wording(
    "%1, so no verdict would hold for it; the window and convert can still take its boards");
inline constexpr MessageType<Message> boardsTakenAnyway = wording(
    "%1; the boards were taken as plain Sokoban, so a verdict may not hold for the original");
inline constexpr MessageType<Literal> notOnGrid =
    wording("the ways from and to %1 do not fit a grid");
inline constexpr MessageType<Literal> outOfReach =
    wording("no way leads to %1, so its place on the board is unknown");
inline constexpr MessageType<> unreadableMap =
    wording("this Tiled map cannot be read: it must be orthogonal and finite, with whole layers in "
            "CSV or base64, and no zstd");
inline constexpr MessageType<Literal> notPlaces =
    wording("'%1' holds something that is not a pair of whole numbers");
inline constexpr MessageType<> mapIsNoJson =
    wording("this looks like a Tiled map, but it is not valid JSON");
inline constexpr MessageType<> dialectFormat = wording("Sokoban dialect");
inline constexpr MessageType<> lostStartOnGoal = wording("box or player that starts on a goal");
inline constexpr MessageType<> noAtomAtPlace =
    wording("no atom stands at the player's place that this line gives");
inline constexpr MessageType<> lostInvalidBoard = wording("invalid board, and so the whole,");
inline constexpr MessageType<> lostFurtherBoard = wording("second board, and so the whole,");
inline constexpr MessageType<> companionInTheWay =
    wording("another file has that name; move it, or save to another folder");

// Archives.
inline constexpr MessageType<Literal> archiveDamaged =
    wording("the archive cannot be unpacked: %1");
inline constexpr MessageType<Number, Number> archiveTooBig =
    wording("the archive unpacks to more than the limit of %1 MiB or %2 files");
inline constexpr MessageType<> archiveWithoutLevels = wording("no file in the archive has a level");
inline constexpr MessageType<Literal, Message> inArchivedFile = wording("%1, in the archive: %2");
inline constexpr MessageType<Message> archivedFilesPassedOver =
    wording("no levels were read from these files in the archive: %1");

// Pictures.
inline constexpr MessageType<> pictureUnsupported =
    wording("this is a picture, which only the workbench and the command line read");
inline constexpr MessageType<Number, Number, Number, Number> pictureTooBig =
    wording("the picture has %1 by %2 pixels; the limit is %3 million, and %4 to a side");
inline constexpr MessageType<> pictureDamaged =
    wording("the picture cannot be decoded: it is damaged, or no PNG, JPEG, GIF, WebP or BMP");
inline constexpr MessageType<> pictureCutShort = wording("the picture's file is cut short");
inline constexpr MessageType<> noLevelInPicture =
    wording("no Sokoban level was found in the picture: it needs a grid of tiles, with walls round "
            "one player and as many boxes as goals");
inline constexpr MessageType<> pictureTooDoubtful =
    wording("the picture can be read in several ways, or its tiles are too hard to tell apart; "
            "open it in the window to check and correct the reading");
inline constexpr MessageType<> chosenAsSolvable =
    wording("the looks of the tiles left a doubt, so the reading that can be solved was taken; "
            "check it against the picture");
inline constexpr MessageType<Message> doubtfulCells =
    wording("the picture could be read another way; check the cells %1");
inline constexpr MessageType<Literal> guessedGoalUnderPlayer =
    wording("there is a box too many, so a goal was guessed under the player at %1");
inline constexpr MessageType<> faintLevel =
    wording("the tiles were hard to tell apart; check the level against the picture");
inline constexpr MessageType<> unsolvableAsRead =
    wording("as it was read, the level cannot be solved; check it against the picture");
inline constexpr MessageType<Number, Number> notASkin =
    wording("the size of its tiles cannot be told: a skin has at least four rows and columns of "
            "square tiles, but no such grid fits this picture of %1 by %2 pixels");

} // namespace sokosmith::messages
