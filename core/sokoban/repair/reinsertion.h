#pragma once

#include "core/search/chunked_array.h"
#include "core/sokoban/heuristics/lane_assignment.h"
#include "core/sokoban/repair/end_cost.h"
#include "core/sokoban/repair/plan.h"
#include "core/sokoban/repair/timed_queue.h"

namespace sokosmith::sokoban {

/// The repair step of large-neighbourhood search. It finds new steps for a few *loose* boxes, while
/// all other boxes keep their steps, which form the *script*. A search state is a time in the
/// script together with the cells of the loose boxes.
class Reinsertion {
public:
    static constexpr int maxLooseBoxes = 7;

    struct Task {
        std::span<const CellIndex> entries; ///< Where the player may begin.
        std::vector<BoxStep> script;
        int looseFrom = 0; ///< The time until which the loose boxes follow the script too.
        std::vector<CellIndex> loose;     ///< Their cells at that time.
        std::vector<CellIndex> looseEnds; ///< Their final cells in the old plan.
        int boxCosts = 0; ///< The end cost of all boxes if the loose ones never move.
        int costToBeat = 0;
        int maxNodes = 1200; ///< Many short searches mend more than a few long ones.
        /// If set, only a solution is accepted, with at most this many steps of the loose boxes.
        std::optional<int> maxLength;
    };

    /// Makes a task in which the `count` boxes with the least `remoteness` are loose from the cut
    /// on. `matching` must be that of the plan's end, and is left as run() needs it. Nothing if no
    /// perfect matching remains.
    static std::optional<Task> loosen(const Plan& plan, const Tracks& tracks,
                                      std::span<const int> remoteness, int count,
                                      LaneAssignment& matching);

    struct Result {
        Plan plan;
        int cost = 0;
    };

    Reinsertion(StepBoard& board, const CostTable& costs, const EndCost& endCost,
                search::Probe& probe);

    /// The plan with the least end cost that a short search finds. `matching` must be that of the
    /// final position if the loose boxes never move, and is left as that of the result.
    std::optional<Result> run(const Task& task, LaneAssignment& matching, std::uint64_t seed);

private:
    /// The head of a record; the board follows it.
    struct Node {
        int parent = -1;
        int time = 0;
        int matching = 0; ///< Its number in `matchings_`.
        int boxCosts = 0;
        int distance = 0;
        int length = 0; ///< In steps of loose boxes.
        /// The loose box's step that led here, if any. At a root, `from` is the player's entry.
        BoxStep step;
        std::array<std::int16_t, maxLooseBoxes> loose{};
    };

    Node& node(int id) const { return *reinterpret_cast<Node*>(records_[id]); }
    void loadBoard(int id) { board_.load(records_[id] + sizeof(Node)); }
    void expand(int id);
    void stepLoose(const Node& parent, int id, int box, Direction direction);
    void followScript(Node& node);
    bool isNew(const Node& node);
    void add(const Node& node);
    int rankOf(const Node& node, int cost) const;
    void noteEnd(const Node& node, int cost);
    Plan planTo(int id) const;

    StepBoard& board_;
    const CostTable& costs_;
    const EndCost& endCost_;
    search::Probe& probe_;
    const Task* task_ = nullptr;
    LaneAssignment* matching_ = nullptr;
    std::uint64_t salt_ = 0;

    search::RecordArray records_;
    search::RecordArray matchings_;
    /// Keys, indexed by their upper bits. A collision only repeats work.
    std::pmr::vector<std::uint64_t> seen_;
    TimedQueue queue_;
    StepBoard::Cells besideLoose_;

    bool solved_ = false;
    int best_ = -1;
    int bestRank_ = 0;
    int bestCost_ = 0;
};

} // namespace sokosmith::sokoban
