#pragma once

#include "core/sokoban/solver/fess/strategy.h"

namespace sokosmith::sokoban::strategies {

/// Advisors and a packing order, as Shoham and Schaeffer describe them.
extern const Strategy classic;
/// Needs no packing order and no hotspots, so it goes first: easy levels end before either is made.
extern const Strategy quick;
extern const Strategy backward;
extern const Strategy planned;
extern const Strategy plannedBackward;
extern const Strategy plainlyPlanned;
extern const Strategy untrapping;
extern const Strategy opening;

/// One of an endless series of random blends. A search that goes astray seldom recovers, so on a
/// hard level many short and different searches find what a few long ones miss.
Strategy randomStrategy(std::uint64_t number);

/// One that heads not for the end but for a hub: a position whose boxes are spread out and free, so
/// that a search from the other end can easily come to it.
Strategy randomHub(std::uint64_t number);

} // namespace sokosmith::sokoban::strategies
