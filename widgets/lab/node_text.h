#pragma once

#include "core/solve/recording.h"
#include "widgets/common/theme.h"

/// How the lab words and colours the nodes of a search.
namespace sokosmith::ui {

/// "#12"
QString nodeName(search::StateId node);
QString priorityText(double f);
/// "→", or for a push "(3, 4) →".
QString moveText(const search::TraceNode& node, const TraceReader& reader);
/// What became of it when it was made: "Duplicate of #3".
QString fateText(const search::TraceNode& node);
Tone fateTone(const search::TraceNode& node);
/// A sentence on what such a test has found.
QString pruneReason(search::Prune kind);
/// "g = 2   h = 5   f = 7"; empty for a pruned node.
QString valuesText(const search::TraceNode& node);
/// "Step 3 of 140" or, past the last step, the outcome. A solution is compared with `shortest`,
/// the proved least length in what the search minimizes.
QString stepText(const Recording& recording, int step, std::optional<std::int64_t> shortest);
/// A few lines on a node as it stands at a step.
QString nodeText(const Recording::Node& node, int step);

} // namespace sokosmith::ui
