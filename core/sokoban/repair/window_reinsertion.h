#pragma once

#include "core/sokoban/heuristics/lane_assignment.h"
#include "core/sokoban/repair/end_cost.h"
#include "core/sokoban/repair/timed_queue.h"
#include "core/sokoban/repair/window_script.h"

namespace sokosmith::sokoban {

/// Like Reinsertion, for loose boxes that stay within a Window. A state is one word of boxes and an
/// event of the WindowScript, so a repair takes a tenth of the time on a large board. It ranks
/// states by a cost for each cell, which only approximates the matching.
class WindowReinsertion {
public:
    struct Task {
        CellIndex focus = 0;
        int cut = 0;
        int looseBoxes = 0;
        int maxNodes = 0;
        std::uint64_t seed = 0;
    };

    struct Result {
        Plan plan;
        int addedSteps = 0;
        /// The cells that the loose boxes no longer end on, and as many that they now do.
        std::vector<std::pair<CellIndex, CellIndex>> changedEnds;
    };

    WindowReinsertion(StepBoard& board, const EndCost& endCost, search::Probe& probe);

    /// Notes the way home from the board's position, which must be the end of the next plan.
    void surveyEnd() { ownRing_ = board_.ringsRoundHome(rings_, EndCost::maxFences); }

    /// `matching` must be that of the plan's end. The board is left in no position.
    std::optional<Result> run(const Plan& plan, const Task& task, const LaneAssignment& matching);

private:
    struct Node {
        Word loose = 0;
        Word player = 0; ///< Some of the cells that the player can reach.
        int parent = 0;  ///< At a root, the complement of its index among the script's roots.
        int event = 0;
        int cost = 0;          ///< Of the loose boxes' cells.
        int length = 0;        ///< In steps of loose boxes.
        std::int8_t from = -1; ///< The loose box's step that led here, if any.
        Direction direction = Direction::Up;
    };

    /// Fills `looseFrom_`, and returns the cells on which the loose boxes end.
    Word chooseLoose(const Plan& plan, const Tracks& tracks, const Task& task);
    void priceCells(const Tracks& tracks, Word looseEnds, const LaneAssignment& matching);
    int costOf(Word boxes) const;
    int costOfPlayer(Word area) const;
    /// The best node at the script's end that costs no more than `costToBeat`, or -1.
    int search(int costToBeat, int maxNodes);
    void add(const Node& node);
    bool isNew(const Node& node, Word area);
    bool allowsEvent(const Node& node, Word area) const;
    void followScript(int id);
    void stepLoose(int id, Word area);
    Plan planTo(int id, const Plan& old, const Tracks& tracks) const;

    StepBoard& board_;
    const EndCost& endCost_;
    search::Probe& probe_;
    Window window_;
    WindowScript script_;
    std::vector<StepBoard::Cells> rings_;
    int ownRing_ = 0;

    std::uint64_t salt_ = 0;
    std::vector<int> looseFrom_; ///< By box.
    std::array<int, Window::size> cellCosts_{};
    std::vector<Word> ringParts_;
    Word live_ = 0;
    std::vector<Node> nodes_;
    TimedQueue queue_;
    /// Keys, indexed by their upper bits. A collision only repeats work.
    std::vector<std::uint64_t> seen_;
};

} // namespace sokosmith::sokoban
