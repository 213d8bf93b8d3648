#pragma once

#include "core/base/messages/message.h"

/// What is said of a level as it is drawn.
namespace sokosmith::messages {

// Games.
inline constexpr MessageType<> sokobanTitle = wording("Sokoban");
inline constexpr MessageType<> sokobondTitle = wording("Sokobond");

// Problems.
inline constexpr MessageType<Number, Number, Number> boardTooLarge =
    wording("the board has %1 rows and %2 columns, and the limit is %3 of each");
inline constexpr MessageType<> noPlayer = wording("the player is missing");
inline constexpr MessageType<Number, Message> severalPlayers =
    wording("there are %1 players, at %2");
inline constexpr MessageType<Message> andMore = wording("%1 and more");
inline constexpr MessageType<Plural> boxes = pluralWording("%n box(es)");
inline constexpr MessageType<Plural> goals = pluralWording("%n goal(s)");
inline constexpr MessageType<Message, Message> countsDiffer = wording("the level has %1 and %2");
inline constexpr MessageType<> noBoxes = wording("the level has no box and no goal");
inline constexpr MessageType<Literal> boxWalledOff =
    wording("the box at %1 is walled off from the player");
inline constexpr MessageType<Literal> goalWalledOff =
    wording("the goal at %1 is walled off from the player");
inline constexpr MessageType<Literal> gapInWall =
    wording("the player can walk out through a gap in the wall at %1");
inline constexpr MessageType<> boxesAlreadyPlaced = wording("every box is on a goal already");
inline constexpr MessageType<Number, Number> tooManyAtoms =
    wording("there are %1 atoms; the limit is %2");
inline constexpr MessageType<> noAtoms = wording("there are no atoms");
inline constexpr MessageType<> noPlayerAtom = wording("no atom is the player's");
inline constexpr MessageType<Literal> severalPlayerAtoms =
    wording("several atoms are the player's: %1");
inline constexpr MessageType<Literal> atomOnWall =
    wording("the atom at %1 is on a wall or off the board");
inline constexpr MessageType<Literal> atomsOverlap = wording("two atoms stand at %1");
inline constexpr MessageType<Literal, Number, Number> badElement =
    wording("the atom at %1 has %2 electrons; an element has 0 to %3");
inline constexpr MessageType<Literal, Literal> bondJoinsNothing =
    wording("the bond from %1 to %2 does not join two neighbouring atoms");
inline constexpr MessageType<Literal, Literal, Number, Number> badBondOrder =
    wording("the bond from %1 to %2 has order %3; a bond's order is 1 to %4");
inline constexpr MessageType<Literal, Literal> bondDrawnTwice =
    wording("the bond from %1 to %2 is drawn twice");
inline constexpr MessageType<Literal, Number, Number> tooManyBonds =
    wording("the bonds of the atom at %1 need %2 electrons, but it has %3");
inline constexpr MessageType<Literal> modifierSharesCorner =
    wording("the modifier below and right of %1 shares its corner with another");
inline constexpr MessageType<Literal> modifierOffBoard =
    wording("the modifier below and right of %1 is not amid four cells");
inline constexpr MessageType<Number> oddElectrons =
    wording("the atoms have %1 electrons, an odd number, so one will always be left over");
inline constexpr MessageType<> atomsAlreadyBonded =
    wording("the level is solved before the first move");

// Single edits.
inline constexpr MessageType<Literal> addWall = wording("add a wall at %1");
inline constexpr MessageType<Literal> removeWall = wording("remove the wall at %1");
inline constexpr MessageType<Literal, Literal> moveBox = wording("move the box at %1 to %2");
inline constexpr MessageType<Literal, Literal> moveGoal = wording("move the goal at %1 to %2");
inline constexpr MessageType<Literal, Literal> movePlayer = wording("move the player at %1 to %2");
inline constexpr MessageType<Literal, Literal> moveAtom = wording("move the atom at %1 to %2");
inline constexpr MessageType<Literal, Literal> moveModifier =
    wording("move the modifier at %1 to %2");
inline constexpr MessageType<Literal> removePlacedBox =
    wording("remove the box and the goal at %1");
inline constexpr MessageType<Literal> removeAtom = wording("remove the atom at %1");
inline constexpr MessageType<Literal> removeModifier = wording("remove the modifier at %1");
inline constexpr MessageType<Literal> addPlacedBox = wording("add a box on a goal at %1");
inline constexpr MessageType<Literal, Literal> addAtom = wording("add an atom of %1 at %2");
inline constexpr MessageType<Literal> addSplitter = wording("add a splitter at %1");
inline constexpr MessageType<Literal> addDoubler = wording("add a doubler at %1");
inline constexpr MessageType<Literal> addRotator = wording("add a rotator at %1");

// Findings.
inline constexpr MessageType<> tabooCorner =
    wording("A corner that is no goal: a box here can never move again.");
inline constexpr MessageType<> tabooAlongWall =
    wording("A box here can never leave this wall, and no goal lies along it.");
inline constexpr MessageType<> tabooNoWayToGoal =
    wording("Even with no other box in the way, a box here can reach no goal.");
inline constexpr MessageType<> frozenOnGoal =
    wording("Frozen on its goal: this box can never move again, which does no harm.");
inline constexpr MessageType<> boxOnDeadCell = wording("Deadlock: this box can reach no goal.");
inline constexpr MessageType<> boxFrozen =
    wording("Deadlock: walls and other boxes hold this box off its goal for good.");
inline constexpr MessageType<> boxLacksGoal =
    wording("Deadlock: this box is one of a group that can reach too few goals.");
inline constexpr MessageType<> walkable = wording("The player can walk here without pushing.");
inline constexpr MessageType<> selectedBox = wording("The selected box.");
inline constexpr MessageType<Plural> withinReach =
    pluralWording("The selected box can get here in %n push(es).");
inline constexpr MessageType<Plural> pushesToGoal =
    pluralWording("From here a lone box reaches a goal in %n push(es).");
inline constexpr MessageType<Message> atomStuck = wording("Stuck for good: %1");
inline constexpr MessageType<> selectedAtom = wording("The selected atom.");
inline constexpr MessageType<Message> hopelessCell =
    wording("The selected atom can never complete its bonds here: %1");
inline constexpr MessageType<> stuckByOddElectrons =
    wording("the atoms that can meet have an odd number of free electrons.");
inline constexpr MessageType<> stuckWithoutPartner =
    wording("too few atoms are left to bond with.");
inline constexpr MessageType<> stuckApart =
    wording("the atoms that it needs can never come next to it.");
inline constexpr MessageType<> stuckWithoutRoom = wording("it has too few open sides.");
inline constexpr MessageType<> stuckWithoutShape =
    wording("the molecules join into no finished shape that fits the board.");

// Brushes.
inline constexpr MessageType<> wall = wording("Wall");
inline constexpr MessageType<> floor = wording("Floor");
inline constexpr MessageType<> box = wording("Box");
inline constexpr MessageType<> goal = wording("Goal");
inline constexpr MessageType<> player = wording("Player");
inline constexpr MessageType<> hydrogen = wording("Hydrogen");
inline constexpr MessageType<> oxygen = wording("Oxygen");
inline constexpr MessageType<> nitrogen = wording("Nitrogen");
inline constexpr MessageType<> carbon = wording("Carbon");
inline constexpr MessageType<> helium = wording("Helium");
inline constexpr MessageType<Message, Plural> elementHelp = pluralWording("%1: %n electron(s)");
inline constexpr MessageType<> playerAtom = wording("Player's Atom");
inline constexpr MessageType<> playerAtomHelp =
    wording("Player's atom: click the atom that the player steers");
inline constexpr MessageType<> bond = wording("Bond");
inline constexpr MessageType<> bondHelp =
    wording("Bond: drag between two atoms, and again to raise its order");
inline constexpr MessageType<> splitter = wording("Splitter");
inline constexpr MessageType<> splitterHelp =
    wording("Splitter: weakens a bond that crosses its corner");
inline constexpr MessageType<> doubler = wording("Doubler");
inline constexpr MessageType<> doublerHelp =
    wording("Doubler: strengthens a bond that crosses its corner");
inline constexpr MessageType<> rotator = wording("Rotator");
inline constexpr MessageType<> rotatorHelp = wording("Rotator: bends a molecule round its corner");

inline constexpr MessageType<Literal, Number, Plural> weightsMisfit = pluralWording(
    "The note \"Weights: %1\" must have a whole number from 0 to %2 for each of the %n box(es).");
inline constexpr MessageType<Literal> weightInDoubt =
    wording("The number %1 above the board may be its title or its box's weight. Give the level "
            "the note \"Weights: %1\" or \"Weights: 0\".");
inline constexpr MessageType<> weightsNotTaken =
    wording("The note of weights is put on the boxes when the file is next opened.");

} // namespace sokosmith::messages
