#pragma once

#include "core/base/messages/message.h"

/// What is said of searches, and of the options for them.
namespace sokosmith::messages {

// Algorithms.
inline constexpr MessageType<> autoHelp =
    wording("The strongest that we have: a portfolio on all cores");
inline constexpr MessageType<> bfsHelp = wording("Breadth-first search");
inline constexpr MessageType<> dfsHelp = wording("Depth-first search");
inline constexpr MessageType<> idsHelp = wording("Iterative deepening");
inline constexpr MessageType<> ucsHelp = wording("Uniform-cost search");
inline constexpr MessageType<> greedyHelp = wording("Best-first by the heuristic alone");
inline constexpr MessageType<> astarHelp = wording("A* graph search");
inline constexpr MessageType<> astarTreeHelp = wording("A* tree search: avoids only cycles");
inline constexpr MessageType<> idastarHelp = wording("Iterative-deepening A*");
inline constexpr MessageType<> beamHelp = wording("Beam search: keeps the best few of each layer");
inline constexpr MessageType<> bidirectionalHelp =
    wording("Breadth-first search from the start and from the goals");
inline constexpr MessageType<> fessHelp = wording("Feature-space search along a packing order");
inline constexpr MessageType<> backwardHelp =
    wording("Feature-space search that pulls the boxes off the goals");
inline constexpr MessageType<> noveltyHelp =
    wording("Feature-space search that favours new pairs of boxes");

// Heuristics.
inline constexpr MessageType<> zeroHelp = wording("No guidance");
inline constexpr MessageType<> manhattanHelp =
    wording("Each box to its nearest goal, by rows plus columns");
inline constexpr MessageType<> manhattanOpenGoalsHelp =
    wording("The same, plus the number of empty goals");
inline constexpr MessageType<> euclideanHelp =
    wording("Each box to its nearest goal, in a straight line");
inline constexpr MessageType<> diagonalHelp =
    wording("Each box to its nearest goal, as a chess king moves");
inline constexpr MessageType<> pushDistanceHelp =
    wording("Each box to its nearest goal, by pushes round the walls");
inline constexpr MessageType<> matchingHelp =
    wording("The cheapest way to give each box a goal of its own");
inline constexpr MessageType<> nearestAtomHelp =
    wording("To the nearest atom with a free electron, by rows plus columns");
inline constexpr MessageType<> nearestAtomDiagonalHelp = wording("The same, as a chess king moves");
inline constexpr MessageType<> nearestAtomEuclideanHelp = wording("The same, in a straight line");
inline constexpr MessageType<> meetingHelp =
    wording("The moves before the last atom can have met its partners");

// Plain features.
inline constexpr MessageType<> boxesHelp = wording("The number of boxes");
inline constexpr MessageType<> placedBoxesHelp = wording("Boxes on goals");
inline constexpr MessageType<> openGoalsHelp = wording("Goals with no box");
inline constexpr MessageType<> deadBoxesHelp =
    wording("Boxes on cells from which no goal can be reached");
inline constexpr MessageType<> playerDistanceHelp =
    wording("Rows plus columns from the player to the nearest box that is on no goal");
inline constexpr MessageType<> areaHelp = wording("Cells that the player can walk to");
inline constexpr MessageType<> legalPushesHelp =
    wording("Pushes that the player can make from there");
inline constexpr MessageType<> atomsHelp = wording("The number of atoms");
inline constexpr MessageType<> bondsHelp = wording("The orders of all bonds, added up");
inline constexpr MessageType<> freeElectronsHelp = wording("Electrons that are in no bond");
inline constexpr MessageType<> openAtomsHelp = wording("Atoms with a free electron");
inline constexpr MessageType<> scatterHelp =
    wording("The walks from each such atom to its nearest partner, added up");
inline constexpr MessageType<> openMoleculesHelp =
    wording("Molecules with a free electron, lone atoms included");

// What is wrong with a formula.
inline constexpr MessageType<Literal, Number, Message> inFormula =
    wording("In %1, at character %2: %3.");
inline constexpr MessageType<Literal, Literal> noSuchName =
    wording("there is no name \"%1\"; choose from %2");
inline constexpr MessageType<Literal> misplacedInFormula = wording("\"%1\" cannot stand here");
inline constexpr MessageType<> assignsInFormula = wording("a formula cannot assign; == compares");
inline constexpr MessageType<> formulaEndsEarly =
    wording("something is missing, such as a closing bracket");
inline constexpr MessageType<Literal> wrongArguments =
    wording("%1 takes another number of arguments");
inline constexpr MessageType<Number> formulaTooLong =
    wording("a formula has at most %1 characters");
inline constexpr MessageType<Literal, Literal, Number, Literal> badFormulaValue = wording(
    "The formula %1 gives %2, but an estimate must be a number from 0 to %3. Its names were: %4.");

// Why options are refused.
inline constexpr MessageType<Literal, Literal> noSuchAlgorithm =
    wording("There is no algorithm \"%1\". Choose from %2.");
inline constexpr MessageType<Literal, Literal, Literal> noSuchAlgorithmFor =
    wording("There is no algorithm \"%1\" for %2. Choose from %3.");
inline constexpr MessageType<Literal, Literal> noSuchHeuristic =
    wording("There is no heuristic \"%1\". Choose from %2.");
inline constexpr MessageType<Literal, Literal, Literal> noSuchHeuristicFor =
    wording("There is no heuristic \"%1\" for %2. Choose from %3.");
inline constexpr MessageType<Literal> noSuchMetric = wording("There is no metric \"%1\".");
inline constexpr MessageType<> badTimeLimit =
    wording("The time limit must be more than 0 seconds.");
inline constexpr MessageType<Number> badThreads =
    wording("The number of threads must be from 1 to %1, or 0 for all cores.");
inline constexpr MessageType<Number> badPlacedBonus =
    wording("The placed bonus must be from 0 to %1.");
inline constexpr MessageType<> badRecheckRate =
    wording("The recheck rate must be from 0 to 100 percent.");
inline constexpr MessageType<Number> badWeight = wording("The weight must be from 0 to %1.");
inline constexpr MessageType<Number> badBeamWidth =
    wording("The beam's width must be from 1 to %1.");
inline constexpr MessageType<> inexactWeight =
    wording("A weighted search cannot prove a solution optimal.");
inline constexpr MessageType<> unprovedFormula =
    wording("A formula may overestimate, so it cannot prove a solution optimal.");
inline constexpr MessageType<Literal, Literal> notTraceable =
    wording("%1 is no textbook search, and cannot be traced. Choose from %2.");
inline constexpr MessageType<> auditsOneCount = wording("An audit compares pushes, moves or cost.");
inline constexpr MessageType<Literal> inexactAlgorithm =
    wording("%1 cannot prove a solution optimal.");
inline constexpr MessageType<Literal> inadmissibleHeuristic =
    wording("%1 can overestimate, so it cannot prove a solution optimal.");
inline constexpr MessageType<Literal> inexactTradeOffs =
    wording("%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks.");
inline constexpr MessageType<Message> movesOnly =
    wording("%1 solutions are measured in moves only.");
inline constexpr MessageType<Literal, Message, Message> countsOtherSteps =
    wording("%1 only counts steps of one %2, so it cannot prove a solution optimal in %3. Use ucs, "
            "astar or auto.");
inline constexpr MessageType<> push = wording("push");
inline constexpr MessageType<> move = wording("move");
inline constexpr MessageType<> pushesMetric = wording("pushes");
inline constexpr MessageType<> movesMetric = wording("moves");
inline constexpr MessageType<> pushesMovesMetric = wording("pushes-moves");
inline constexpr MessageType<> movesPushesMetric = wording("moves-pushes");
inline constexpr MessageType<> costMetric = wording("cost");
inline constexpr MessageType<> notASolution = wording("The moves do not solve the level.");

// Why a search gave up.
inline constexpr MessageType<> beamRanDry =
    wording("All positions in the beam were dead ends. A wider one may find a solution.");
inline constexpr MessageType<> pathTooLong = wording("A path grew too long to count.");
inline constexpr MessageType<Number> solutionTooLongToReplay =
    wording("The solution found has more than %1 moves.");
inline constexpr MessageType<> solutionDoesNotReplay =
    wording("Internal error: the search's solution does not replay.");
inline constexpr MessageType<> keysCollided =
    wording("two different positions had the same 64-bit key");

// What a result rests on.
inline constexpr MessageType<> solutionIsContested =
    wording("The solution has a contested bond, so it rests on a guessed order of bonding.");
inline constexpr MessageType<> proofIsContested =
    wording("This rests on a guessed order of bonding: the search met contested bonds, which the "
            "game itself may decide otherwise.");
inline constexpr MessageType<> proofAvoidsContested =
    wording("This holds only for play without contested bonds, which the search avoided.");

// What another program did.
inline constexpr MessageType<Literal> cannotStartProgram =
    wording("The command could not be started: %1");
inline constexpr MessageType<> programCrashed = wording("The program crashed.");
inline constexpr MessageType<Number> programExited = wording("The program ended with status %1.");
inline constexpr MessageType<Number> outputCutOff =
    wording("The program wrote more than %1 MiB with no solution in it, and was ended.");
inline constexpr MessageType<> noAnswer = wording("The program's output holds no moves.");
inline constexpr MessageType<Literal> answerNotUnderstood =
    wording("The program's answer was not understood as moves: “%1”.");
inline constexpr MessageType<Number> programOverMemory =
    wording("The program used more than %1 MiB, and was ended.");
inline constexpr MessageType<> falselyImpossible =
    wording("The program says that the level is impossible, but it can be solved.");
inline constexpr MessageType<Message> fatalMoveUnknown =
    wording("%1 (Whether a move was fatal could not be found within the limits.)");
inline constexpr MessageType<> impossibleUnchecked =
    wording("The program says that the level is impossible, which was not decided in time.");
inline constexpr MessageType<Number, Number> falseCost =
    wording("The moves solve the level, but cost %1 and not %2, as the program says.");
inline constexpr MessageType<Literal> cannotHandOver =
    wording("This level cannot be handed over as %1.");
inline constexpr MessageType<Number> heuristicIsSilent = wording(
    "The program gave no answer in %1 ms. It must print a line for each board, and flush it.");
inline constexpr MessageType<Literal> notAnEstimate =
    wording("The program answered “%1”, where one number from 0 up belongs.");
inline constexpr MessageType<Literal, Message> heuristicFailed =
    wording("The heuristic failed on this board:\n%1%2");
inline constexpr MessageType<Message, Literal> withErrorOutput =
    wording("%1 Its error output ends: %2");

} // namespace sokosmith::messages
