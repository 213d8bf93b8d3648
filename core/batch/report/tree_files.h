#pragma once

#include "core/solve/recording.h"

/// A recorded search's tree as it stands at a step. Past the last step the solution is marked.
namespace sokosmith::io {

/// "pruned: freeze", "queued" and the like.
std::string fateText(const search::TraceNode& node);
/// With no more decimals than a weight gives it.
std::string priorityText(double f);

/// "g 2 h 5 f 7"; empty for a pruned node.
std::string valuesText(const search::TraceNode& node);

/// Every node, for Graphviz.
std::string treeToDot(const Recording& recording, int step);
/// Folded where a row would have more than some 40 nodes, but never on the way to `focus`.
std::string treeToSvg(const Recording& recording, int step, search::StateId focus);

} // namespace sokosmith::io
