#pragma once

#include "core/base/messages/message.h"

/// What the check of a pack finds, and what its testers did.
namespace sokosmith::messages {

inline constexpr MessageType<Message> packInvalid = wording("It cannot be played: %1.");
inline constexpr MessageType<> packUnsolvable = wording("It cannot be solved.");
inline constexpr MessageType<> packUnsolvableByGuess =
    wording("It cannot be solved by the guessed order of bonding.");
inline constexpr MessageType<> packUnproved =
    wording("No solution is known, and the search for one reached its limit.");
inline constexpr MessageType<Message> packCooked =
    wording("It is cooked: a solution avoids the must “%1”.");
inline constexpr MessageType<Message> packMustUnproved =
    wording("The must “%1” is not proved: the search reached its limit.");
inline constexpr MessageType<Literal, Message> packMustMisfit =
    wording("The must “%1” does not fit: %2.");
inline constexpr MessageType<Number, Number> packShortcut =
    wording("There is a shortcut: its length is %1, and the intended solution's is %2.");
inline constexpr MessageType<Number> packBrokenSolution =
    wording("Stored solution %1 does not solve it.");
inline constexpr MessageType<> packContested =
    wording("Its solution rests on a contested bond, so the real game may differ.");
inline constexpr MessageType<Number> packDuplicate = wording("It is the same as level %1.");
inline constexpr MessageType<> packUntitled = wording("It has no title.");
inline constexpr MessageType<Number, Number> packJump =
    wording("The estimated difficulty jumps to %1, from at most %2 just before.");

inline constexpr MessageType<Literal, Number> testerSolved = wording("%1 solved it. Attempts: %2");
inline constexpr MessageType<Literal, Number> testerWasHelped =
    wording("%1 solved it with help. Attempts: %2");
inline constexpr MessageType<Literal, Number, Number> testerGaveUp =
    wording("%1 gave up at move %2. Attempts: %3");
inline constexpr MessageType<Literal, Message> testerCooked =
    wording("%1 cooked it, avoiding the must “%2”.");
inline constexpr MessageType<Literal, Number, Number> testerFoundShortcut =
    wording("%1 found a shortcut: its length is %2, and your solution's is %3.");
inline constexpr MessageType<Literal> testerPlayedOtherBoard =
    wording("The moves of %1 no longer fit the board.");

} // namespace sokosmith::messages
