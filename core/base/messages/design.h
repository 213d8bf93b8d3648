#pragma once

#include "core/base/messages/message.h"

/// What the design tools say.
namespace sokosmith::messages {

// Why a level cannot be solved.
inline constexpr MessageType<Message> boxFails =
    wording("The box at %1 cannot reach a goal, even with no other box on the board.");
inline constexpr MessageType<Message> boxesFail =
    wording("The boxes at %1 cannot reach goals together, even with no other box on the board.");
inline constexpr MessageType<Message> atomFails =
    wording("The atom at %1 can never complete its bonds.");
inline constexpr MessageType<Message> atomsFail =
    wording("The atoms at %1 can never complete their bonds together.");
inline constexpr MessageType<Message> goalOutOfReach = wording("No box can reach the goal at %1.");
inline constexpr MessageType<Number, Number, Message> goalsScarce =
    wording("Only %1 of the boxes can reach any of the %2 goals at %3.");
inline constexpr MessageType<> boxesHoldEachOther =
    wording("The boxes hold each other in place, so those that are off a goal stay off.");
inline constexpr MessageType<> electronLeftOver =
    wording("The atoms have an odd number of electrons, and each bond takes two.");
inline constexpr MessageType<Number, Number> tooFewBonds = wording(
    "However it is played, at most %1 of the %2 atoms that bond have all their bonds at once.");
inline constexpr MessageType<Number> boxesCrowd =
    wording("Each goal can be reached, and with any one box gone the rest can be placed. With all "
            "%1, they get in each other's way.");
inline constexpr MessageType<> causeUnknown = wording(
    "It is proved that there is no solution, but the searches for the cause reached their limit.");

// The kinds of deadlock.
inline constexpr MessageType<> deadCellLesson =
    wording("Dead cell: from here this box can reach no goal.");
inline constexpr MessageType<> freezeLesson =
    wording("Freeze: boxes and walls hold each other, so a box can never move again.");
inline constexpr MessageType<> corralLesson =
    wording("Corral: these boxes fence off floor that the player needs, and cannot be opened up.");
inline constexpr MessageType<> tooFewGoalsLesson =
    wording("Too few goals: these boxes cannot each reach a goal of their own.");

// What makes a level hard.
inline constexpr MessageType<> hardToGuess =
    wording("The way is hard to guess: what looks best seldom leads to a shortest solution.");
inline constexpr MessageType<Number> hardByDetours =
    wording("%1 steps of the solution seem to lead away from the aim.");
inline constexpr MessageType<Number> hardByDrought =
    wording("For %1 steps in a row the solution seems to get no nearer.");
inline constexpr MessageType<Number> hardByTraps =
    wording("Of the positions round the solution that look sound, %1 in 100 are lost.");
inline constexpr MessageType<> plainToSee =
    wording("Nothing makes it harder than the usual small level.");

// Why nothing can be generated.
inline constexpr MessageType<Number> badLevelCount = wording("the count must be from 1 to %1");
inline constexpr MessageType<Number, Number> badRoomSize =
    wording("each side must be from %1 to %2 cells");
inline constexpr MessageType<Number> badPieces = wording(
    "a level needs one box or two atoms, and may have at most %1 pieces and as many modifiers");
inline constexpr MessageType<> recipeOfOtherGame =
    wording("the room, atoms or modifiers are for the other game");
inline constexpr MessageType<> openRoom = wording("the room has no closed wall");
inline constexpr MessageType<> badLock =
    wording("locked cells must lie in a room, and hold at most one player");
inline constexpr MessageType<> roomTooSmall =
    wording("there is too little unlocked floor for the pieces");
inline constexpr MessageType<> oddRecipe =
    wording("the atoms have an odd number of electrons, so they could never all bond");

inline constexpr MessageType<> badLengthRange =
    wording("The range of lengths must start at 1 or more, and not end before it starts.");
inline constexpr MessageType<> badShard =
    wording("The shard's number must be from 1 to the number of shards.");
inline constexpr MessageType<> noMoreLevels =
    wording("There are no more such levels: every one was tried.");
inline constexpr MessageType<Number> noMoreLevelsFound =
    wording("%1 attempts in a row gave no new level, though there may be more. Try another size or "
            "length.");

} // namespace sokosmith::messages
