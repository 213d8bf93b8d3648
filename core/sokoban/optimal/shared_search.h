#pragma once

#include "core/sokoban/optimal/open_list.h"
#include "core/sokoban/optimal/optimal_search.h"
#include "core/sokoban/optimal/relaxation.h"

namespace sokosmith::sokoban::optimal {

/// Plain leaves out the Relaxation, the GoalFiller and the dives.
enum class Tools : std::uint8_t { Plain, All };

/// What the threads of one optimal search share.
struct SharedSearch {
    SharedSearch(const LevelTables& level, const PackingBound& end, Metric wanted, Tools allowed,
                 const Schedule& plan, search::Monitor& monitor)
        : tables(level), packingBound(end), metric(wanted), tools(allowed), schedule(plan),
          patterns(level), nodes(stateBytes(), monitor.threads(), monitor.memory()),
          relaxedBounds(stateBytes(), monitor.threads(), monitor.memory()),
          openList(wanted, monitor) {}

    std::size_t stateBytes() const { return StatePacking::bytesFor(tables.boxCells.size()); }
    /// Whether it uses goal macros, the TieBreaker and dives.
    bool isGuided() const { return metric == Metric::Pushes && tools == Tools::All; }

    const LevelTables& tables;
    const PackingBound& packingBound;
    Metric metric;
    Tools tools;
    Schedule schedule;
    PatternDatabase patterns;
    Nodes nodes;
    Relaxation::BoundsTable relaxedBounds;
    OpenList openList;
};

} // namespace sokosmith::sokoban::optimal
