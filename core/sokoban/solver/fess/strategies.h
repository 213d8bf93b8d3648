#pragma once

#include "core/sokoban/solver/fess/strategy.h"

namespace sokosmith::sokoban::strategies {

/// Advisors and a packing order, as in Shoham and Schaeffer (2020).
extern const Strategy classic;
/// Needs no packing order and no hotspots, so it goes first: easy levels end before either is made.
extern const Strategy quick;
extern const Strategy backward;
/// Needs no packing order either, and joins the free regions first.
extern const Strategy opening;

// These follow a packing order.
extern const Strategy unblocking; ///< Next ranks the blockers.
extern const Strategy freeing;    ///< Next ranks the trapped boxes.
extern const Strategy connecting; ///< Next ranks the connectivity.
extern const Strategy plain;      ///< Has only the cheapest features, and no advisors.
/// Ranks the trapped boxes even above the packing order.
extern const Strategy untrapping;
/// Keeps the spare boxes far from the targets, where they leave room to pack.
extern const Strategy spreading;

/// Searches not for a solution but for a hub: a position whose boxes are mobile, so that a search
/// from the other end can easily reach it. `tasks` has `Trapped`, `Unmoved` or both.
Strategy hubSeeking(FeatureSet tasks, bool spreads);

} // namespace sokosmith::sokoban::strategies
