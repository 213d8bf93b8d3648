#pragma once

#include "core/base/messages/message.h"

/// What is said of reading and writing files.
namespace sokosmith::messages {

// Formats.
inline constexpr MessageType<> sokFormat = wording("Sokoban text");
inline constexpr MessageType<> slcFormat = wording("Sokoban XML");
inline constexpr MessageType<> bondFormat = wording("Sokosmith collection");
inline constexpr MessageType<> plainFormat = wording("Sokobond plain grid");
inline constexpr MessageType<> spacedFormat = wording("Sokobond spaced grid");
inline constexpr MessageType<> countedFormat = wording("Sokobond counted format");

// Places.
inline constexpr MessageType<Number, Message> atLine = wording("line %1: %2");
inline constexpr MessageType<Number, Number, Message> atLineAndColumn =
    wording("line %1, column %2: %3");
inline constexpr MessageType<Number, Message> inLevel = wording("level %1: %2");

// Why a file is refused.
inline constexpr MessageType<Number> fileTooBig =
    wording("the file is bigger than the limit of %1 MiB");
inline constexpr MessageType<> noMemoryToRead =
    wording("there is not enough memory to read the file");
inline constexpr MessageType<Literal> cannotRead = wording("cannot be read: %1");
inline constexpr MessageType<Literal> cannotOpen = wording("cannot be opened: %1");
inline constexpr MessageType<> isFolder = wording("this is a folder, not a level file");
inline constexpr MessageType<> emptyFile = wording("the file is empty");
inline constexpr MessageType<> binaryFile =
    wording("this is a binary file; if it is UTF-16 without a byte-order mark, name its encoding");
inline constexpr MessageType<> undetectedEncoding =
    wording("the file is not Unicode, and its code page cannot be told; name its encoding");
inline constexpr MessageType<> noBoard =
    wording("no board was found: a board's rows start and end with a wall, such as #");
inline constexpr MessageType<Number> tooManyLines = wording("more than the limit of %1 lines");
inline constexpr MessageType<Number> tooManyLevels = wording("more than the limit of %1 levels");
inline constexpr MessageType<Number> tooManyCells =
    wording("the boards together have more than the limit of %1 cells");
inline constexpr MessageType<Literal> newerBond =
    wording("version '%1' of the bond format needs a newer Sokosmith");
inline constexpr MessageType<Literal> unknownEncoding = wording("the encoding '%1' is not known");
inline constexpr MessageType<> xmlDeclarations =
    wording("XML that declares entities or attributes of its own is refused");
inline constexpr MessageType<> notSlc =
    wording("this XML is not SLC: its root is not SokobanLevels");
inline constexpr MessageType<Literal> malformedXml = wording("the XML is not well formed: %1");

// Guesses.
inline constexpr MessageType<Literal> detectedEncoding =
    wording("the file is not Unicode and was read as %1; if titles look wrong, name its encoding");
inline constexpr MessageType<Literal> bytesReplaced =
    wording("some bytes are not valid %1 and were replaced");
inline constexpr MessageType<Number> rowIndented =
    wording("the board's first row seems to have lost its indent, and was moved right by %1 to "
            "close the wall");
inline constexpr MessageType<Number> rowsIndented =
    wording("the first rows of %1 boards in all were moved to close their walls");
inline constexpr MessageType<> newerSok = wording(
    "a newer Sokosmith wrote this file, so some of its titles and drafts may show as notes");

// Why a board cannot be read.
inline constexpr MessageType<Number, Number> boardTooBig =
    wording("the board is bigger than the limit of %1 by %2 cells");
inline constexpr MessageType<Number, Number> tooManyMarks =
    wording("the board expands to more than the limit of %1 marks; a board has at most %2 rows and "
            "columns");
inline constexpr MessageType<> zeroCount = wording("a count is 0");
inline constexpr MessageType<> countWithoutMark = wording("a count has no mark after it");
inline constexpr MessageType<> openGroup = wording("a '(' is not closed");
inline constexpr MessageType<> strayGroupEnd = wording("a ')' closes no group");
inline constexpr MessageType<Number> groupsTooDeep =
    wording("groups nest deeper than the limit of %1");
inline constexpr MessageType<Literal, Number> notSokobanMark =
    wording("%1 in column %2 is not a Sokoban mark");
inline constexpr MessageType<Literal, Number> notSokobondMark =
    wording("%1 in column %2 is not a wall, floor or a known atom");
inline constexpr MessageType<Literal, Number> badCornerMark =
    wording("%1 in column %2 stands on a corner, where only /, + and @ may");
inline constexpr MessageType<Literal, Number> badBondMark =
    wording("%1 in column %2 stands between two cells, where only a bond's order from 1 to 4 may");
inline constexpr MessageType<Literal, Number> markBetweenCells =
    wording("%1 in column %2 stands between two cells");
inline constexpr MessageType<Literal, Number, Message, Message> markOutsideGrid =
    wording("%1 in column %2 lies outside the %3 and %4 that the first line gives");
inline constexpr MessageType<Plural> rows = pluralWording("%n row(s)");
inline constexpr MessageType<Plural> columns = pluralWording("%n column(s)");
inline constexpr MessageType<Literal, Number> unlistedElement =
    wording("%1 in column %2 is not among the elements listed above the grid");
inline constexpr MessageType<> badLegend =
    wording("expected 'element', a small letter other than x, a symbol and its electrons");
inline constexpr MessageType<Number> symbolTooLong =
    wording("the symbol is longer than the limit of %1 bytes");
inline constexpr MessageType<> badCountedHeader =
    wording("expected the numbers of rows, columns and elements");
inline constexpr MessageType<> badCountedElement =
    wording("expected an element: one letter and its electrons");
inline constexpr MessageType<> noCountedPlayer =
    wording("the row and column of the player's atom are missing after the grid");
inline constexpr MessageType<Literal> playerOffAtoms =
    wording("the player's cell %1 holds no atom");

// Result files.
inline constexpr MessageType<Number> resultPassedOver =
    wording("line %1 is not a whole result and was passed over");
inline constexpr MessageType<Number> resultCutShort =
    wording("line %1 was cut short and is passed over");
inline constexpr MessageType<Number> notAResult =
    wording("line %1 is not a result as --json writes them");

// Saving.
inline constexpr MessageType<Literal, Message> cannotSave = wording("cannot save %1: %2");
inline constexpr MessageType<> notAFile = wording("it is not a file");
inline constexpr MessageType<> holdsLevels = wording("it holds levels, which would be lost");
inline constexpr MessageType<> holdsResults = wording("it holds results, which would be lost");
inline constexpr MessageType<> holdsNoResults =
    wording("it holds something other than results, which would be lost");
inline constexpr MessageType<Literal> changedMeanwhile =
    wording("another program has changed %1 in the meantime");
inline constexpr MessageType<> savedPastLimits =
    wording("The file is past the limits up to which Sokosmith opens one; split the collection.");
inline constexpr MessageType<Literal, Message> lostFromFile =
    wording("The %1 format cannot hold the %2.");
inline constexpr MessageType<Literal, Message, Number> lostFromLevel =
    wording("The %1 format cannot hold the %2 of level %3.");
inline constexpr MessageType<Literal, Message, Message> lostFromLevels =
    wording("The %1 format cannot hold the %2 of levels %3.");
inline constexpr MessageType<Message, Number> andSoManyMore = wording("%1 and %2 more");

// What a format may lose.
inline constexpr MessageType<Message> lostBoard = wording("%1 board, and so the whole,");
inline constexpr MessageType<> lostCollectionNotes = wording("collection's notes");
inline constexpr MessageType<> lostTitle = wording("title");
inline constexpr MessageType<> lostNotes = wording("notes");
inline constexpr MessageType<> lostSolutions = wording("solutions");
inline constexpr MessageType<> lostModifiers = wording("modifiers");
inline constexpr MessageType<> lostBonds = wording("drawn bonds");
inline constexpr MessageType<> lostElements = wording("custom elements");
inline constexpr MessageType<> lostDrawing = wording("irregular drawing");
inline constexpr MessageType<> lostCodes = wording("control codes in the text");
inline constexpr MessageType<> lostCollectionCodes =
    wording("control codes in the collection's notes");

} // namespace sokosmith::messages
