#pragma once

#include "core/base/messages/message.h"

/// Runs, experiments and the tables that compare them.
namespace sokosmith::messages {

inline constexpr MessageType<Literal> badRun = wording(
    "“%1” is no run. Write ALGORITHM[:HEURISTIC] and any options, as in astar:manhattan weight=2.");
inline constexpr MessageType<Literal, Literal> noSuchRunOption =
    wording("A run has no option “%1”. It has %2.");
inline constexpr MessageType<Literal, Message, Literal> badRunValue =
    wording("%1 takes %2, not “%3”.");
inline constexpr MessageType<Literal, Literal> wantsWholeNumber =
    wording("a whole number from %1 to %2");
inline constexpr MessageType<Literal, Literal> wantsNumber = wording("a number from %1 to %2");
inline constexpr MessageType<Literal, Literal> wantsOneOf = wording("%1 or %2");
inline constexpr MessageType<Literal, Literal> runIgnoresOption = wording("%1 makes no use of %2.");
inline constexpr MessageType<Number> tooManyRuns = wording("That makes more than %1 runs.");

inline constexpr MessageType<> notAnExperiment =
    wording("The file is no experiment of Sokosmith, or is not valid JSON.");
inline constexpr MessageType<> laterExperiment =
    wording("The experiment is from a later version of Sokosmith.");
inline constexpr MessageType<Literal> badExperimentKey =
    wording("The experiment's “%1” is unknown, or has a value that it cannot have.");
inline constexpr MessageType<Literal> noSubmissions =
    wording("%1 has no folders in it. Give each submission a folder of its own.");

inline constexpr MessageType<Literal, Literal, Literal> conditions =
    wording("Sokosmith %1, %2. For each level: %3.");
inline constexpr MessageType<Message, Literal> withUsualSettings =
    wording("%1 Unless a run says otherwise: %2.");

} // namespace sokosmith::messages
