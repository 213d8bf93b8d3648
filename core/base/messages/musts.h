#pragma once

#include "core/base/messages/message.h"

/// What every solution of a level must do.
namespace sokosmith::messages {

inline constexpr MessageType<Literal> mustMoveBox = wording("the box at %1 moves");
inline constexpr MessageType<Literal, Literal> mustEndOn = wording("the box at %1 ends on %2");
inline constexpr MessageType<Literal> mustVisitByBox = wording("a box visits %1");
inline constexpr MessageType<Literal> mustVisitByPlayer = wording("the player visits %1");
inline constexpr MessageType<Literal, Literal> mustFillBefore =
    wording("the goal at %1 is filled before the one at %2");
inline constexpr MessageType<Plural> mustPush = pluralWording("at least %n push(es)");
inline constexpr MessageType<Plural> mustMove = pluralWording("at least %n move(s)");
inline constexpr MessageType<Literal> mustAct = wording("the modifier at %1 acts");
inline constexpr MessageType<Literal, Literal> mustBond =
    wording("the atoms at %1 and %2 end up bonded");

// Why a must does not fit its level.
inline constexpr MessageType<> mustUnreadable =
    wording("this is no must; write one like 'box 2,3 moves' or 'at least 12 pushes'");
inline constexpr MessageType<> mustOfOtherGame = wording("this must is for the other game");
inline constexpr MessageType<Literal> mustLacksFloor = wording("there is no floor at %1");
inline constexpr MessageType<Literal> mustLacksBox = wording("there is no box at %1");
inline constexpr MessageType<Literal> mustLacksGoal = wording("there is no goal at %1");
inline constexpr MessageType<Literal> mustLacksAtom = wording("there is no atom at %1");
inline constexpr MessageType<Literal> mustLacksModifier = wording("there is no modifier at %1");
inline constexpr MessageType<Literal> mustNamesTwice = wording("it names %1 twice");

} // namespace sokosmith::messages
