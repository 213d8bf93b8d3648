#pragma once

#include "core/sokoban/optimal/frozen_matching.h"
#include "core/sokoban/optimal/goal_filler.h"
#include "core/sokoban/optimal/open_list.h"
#include "core/sokoban/optimal/optimal_search.h"
#include "core/sokoban/optimal/relaxation.h"
#include "core/sokoban/optimal/tie_breaker.h"

namespace sokosmith::sokoban::optimal {

/// Plain leaves out the Relaxation and the GoalFiller.
enum class Tools : std::uint8_t { Plain, All };

/// What the threads of one optimal search share.
struct SharedSearch {
    SharedSearch(const LevelTables& level, const PackingBound& end, Metric wanted, Tools allowed,
                 const Schedule& plan, search::Monitor& monitor);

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

/// One thread of lazy A* (Tolpin et al., 2013). A new node gets only the cheapest heuristic. The
/// costlier ones are computed when the node leaves the open list, and put it back if they raise its
/// f.
class Worker {
public:
    Worker(SharedSearch& shared, int thread, search::Monitor& monitor);

    /// Puts the starting position on the open list.
    void begin();
    /// True once the proof is complete; false at a limit, or after `expansions` in all.
    bool work(std::uint64_t expansions);
    std::string movesAlong(const Node& last) const;

private:
    search::Cost costOf(int pushes) const;
    void consider(Candidate candidate);
    /// A lower bound on the held position's pushes, from the pattern databases and the matching.
    /// Nothing if the position is dead.
    std::optional<int> patternAndMatchingBound(const Candidate& candidate);
    /// The relaxation's bound on the waste of the held position.
    std::optional<int> relaxedWaste(const Candidate& candidate);
    /// Puts the candidate back on the open list if `pushesLeft` is higher than its own, and says
    /// so.
    bool requeueIfHigher(Candidate candidate, int pushesLeft);
    void expand(const Candidate& candidate, search::Cost cost);
    /// Records a generated position. Returns its candidate, or null if it needs none.
    Candidate* reach(StatePacking::Packed packed, const Node* parent, search::Cost cost,
                     int pushesLeft, int unpaidWaste, bool solved);
    void breakTie(Candidate* child, SinglePush push, int progress, int wasteLeft);
    /// Adds the goal macros: edges that take a box all the way to a cell of the current stage.
    void addGoalMacros(const Candidate& candidate, search::Cost cost);
    void hold(const Candidate& candidate);
    void growPatterns();
    void handOver();

    SharedSearch& shared_;
    const Potential& potential_;
    int thread_;
    search::Probe probe_;
    std::unique_ptr<PushBoard> bits_;
    StatePacking packing_;
    FrozenMatching matching_;
    std::optional<Relaxation> relaxation_;
    std::optional<GoalFiller> goalFiller_;
    std::optional<TieBreaker> tieBreaker_;
    int base_ = 0; ///< The held position's potential, plus its Candidate::unpaidWaste.
    std::uint64_t nextPatternsAt_ = 0;
    std::vector<Candidate> fresh_;
    std::vector<SinglePush> pushes_;
    std::vector<CellIndex> frozen_;
    std::vector<CellIndex> delivered_;
    std::vector<Match> matches_;
};

} // namespace sokosmith::sokoban::optimal
