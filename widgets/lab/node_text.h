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
/// A few lines on a node as it stands at a step.
QString nodeText(const Recording::Node& node, int step);

} // namespace sokosmith::ui
