#pragma once

#include "core/sokoban/heuristics/lane_assignment.h"
#include "core/sokoban/solver/greedy/counted_queue.h"
#include "core/sokoban/solver/tree_plans.h"

namespace sokosmith::sokoban {

/// What a position's score is made of. Less is better.
struct GreedyWeights {
    int distance = 0;   ///< For each step of the cheapest matching.
    int burial = 0;     ///< For StepBoard::Burial::all.
    int deepest = 0;    ///< For StepBoard::Burial::deepest.
    int untouched = 0;  ///< For each box with no side that the player can reach.
    int unmoved = 0;    ///< For each box on a starting cell.
    int landmark = 0;   ///< For each cell that must change, but is still as at the start.
    int tries = 0;      ///< For each doubling of the tries of a step among the same neighbours.
    int tierHeight = 1; ///< The width of the range of scores in one tier.
};

/// Greedy best-first search by single steps, with count-based exploration: a step is penalized by
/// how often it has been made among the same neighbouring boxes. So the search tries every local
/// manoeuvre, however long, but does not repeat it for each arrangement of distant boxes. It
/// compares positions only by hash and skips some steps, so it is incomplete and proves nothing.
class GreedySearch {
public:
    GreedySearch(StepBoard& board, const CostTable& costs, const GreedyWeights& weights,
                 std::uint64_t seed, SearchTree& tree, search::Probe& probe);

    /// Starts from the board's position, which `link` leads to.
    void addRoot(const SearchTree::Link& link);
    /// Gives one tier its turn; false if there is nothing left to try.
    bool advance();

    /// Whether the newest position ends the flow.
    bool arrived() const { return arrived_; }
    /// In the tree, the position with the least score; noState if all roots were dead.
    search::StateId best() const { return best_; }
    std::uint64_t nodesSinceBest() const { return tree_.links.size() - best_; }

private:
    /// The head of a record; the board and the matching follow it.
    struct Node {
        int cellScores = 0; ///< The part of the score that belongs to single boxes.
        int bestScore = std::numeric_limits<int>::max(); ///< On the path to here.
        /// The tier of that best position, so that a detour stays in the tier where it began.
        int tier = 0;
    };

    bool tryStep(const CountedQueue::Choice& choice);
    /// Adds the board's position to the transposition table, and returns whether it was new.
    bool isNew();
    /// Scores, stores and expands the board's position. False where it is dead.
    bool visit(Node node, const SearchTree::Link& link);
    void queueSteps(const Node& node, search::StateId id, int score, CellIndex moved);
    std::uint16_t contextOf(BoxStep step) const;
    void report(CellIndex moved);

    StepBoard& board_;
    const Maze& maze_;
    const CostTable& costs_;
    GreedyWeights weights_;
    std::uint64_t seed_;
    SearchTree& tree_;
    search::Probe& probe_;
    search::StateId firstId_; ///< In the tree.
    std::vector<int> cellScores_;
    LaneAssignment assignment_;
    search::RecordArray records_;
    search::HashIndex transpositions_;
    CountedQueue queue_;
    std::vector<BoxStep> steps_;
    std::vector<CountedQueue::Option> options_;
    std::uint64_t key_ = 0; ///< Of the board's position.
    search::StateId best_ = search::noState;
    int bestScore_ = std::numeric_limits<int>::max();
    bool arrived_ = false;
};

} // namespace sokosmith::sokoban
