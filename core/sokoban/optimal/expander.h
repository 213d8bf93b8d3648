#pragma once

#include "core/sokoban/optimal/frozen_matching.h"
#include "core/sokoban/optimal/goal_filler.h"
#include "core/sokoban/optimal/shared_search.h"
#include "core/sokoban/optimal/tie_breaker.h"

namespace sokosmith::sokoban::optimal {

/// Evaluates and expands nodes as lazy A* does (Tolpin et al., 2013). A new node gets only the
/// cheapest heuristic. The costlier ones are computed when the node leaves the open list, and put
/// it back if they raise its f. For one thread.
class Expander {
public:
    using OnSolution = std::function<void(const Node& last, search::Cost cost)>;

    /// Expanders of different `variety` try pushes in different orders.
    Expander(SharedSearch& shared, Nodes& nodes, TieBreaker::Rule rule, int variety,
             search::Probe& probe, OnSolution onSolution);

    /// What is waiting to go on the open list. The caller empties it.
    std::vector<Candidate> fresh;

    /// Generates the starting position.
    void begin();
    void consider(Candidate candidate);
    /// Helps with the relaxation of a candidate that another thread is considering.
    void assist(const Candidate& candidate);
    std::string movesAlong(const Node& last) const;

private:
    search::Cost costOf(int pushes) const;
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

    SharedSearch& shared_;
    const Potential& potential_;
    Nodes& nodes_;
    int variety_;
    search::Probe& probe_;
    OnSolution onSolution_;
    std::unique_ptr<PushBoard> bits_;
    StatePacking packing_;
    FrozenMatching matching_;
    std::optional<Relaxation> relaxation_;
    std::optional<GoalFiller> goalFiller_;
    TieBreaker tieBreaker_;
    int base_ = 0; ///< The held position's potential, plus its Candidate::unpaidWaste.
    std::vector<SinglePush> pushes_;
    std::vector<CellIndex> frozen_;
    std::vector<CellIndex> delivered_;
    std::vector<Match> matches_;
};

} // namespace sokosmith::sokoban::optimal
