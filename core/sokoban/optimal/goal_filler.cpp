#include "core/sokoban/optimal/goal_filler.h"

#include "core/search/hashing.h"

#include <algorithm>

namespace sokosmith::sokoban::optimal {

GoalFiller::GoalFiller(const LevelTables& tables, const PackingBound& packingBound,
                       search::Monitor& monitor)
    : maze_(tables.maze), monitor_(monitor), stages_(packingBound.stages()),
      emptied_(PushBoard::make(maze_, monitor)), forward_(tables, monitor),
      backward_(tables, monitor) {
    // If the PackingBound has no stages, use a single stage of all goals, with the player on some
    // box's starting cell.
    for (const CellIndex box : maze_.boxes())
        if (stages_.empty() && !emptied_->isGoal(box))
            stages_.push_back({.full = maze_.goals(), .player = box});
    if (stages_.empty())
        stages_.push_back({.full = maze_.goals(), .player = maze_.player()});

    // A position that can still be packed must rank well above one that cannot.
    constexpr int tidyBonus = 4;
    progressBefore_.resize(stages_.size(), tidyBonus);
    for (std::size_t stage = stages_.size() - 1; stage > 0; --stage)
        progressBefore_[stage - 1] = progressBefore_[stage] + 1;
}

std::uint64_t GoalFiller::collectPlaced(std::span<const CellIndex> boxes, CellIndex except) {
    std::uint64_t key = search::mixBits(stage_);
    placed_.clear();
    for (const CellIndex box : boxes)
        if (box != except && isPlaced(box)) {
            placed_.push_back(box);
            key ^= maze_.boxKey(box);
        }
    return key;
}

void GoalFiller::hold(std::span<const CellIndex> boxes, const PushBoard& bits) {
    bool tidy = false;
    for (stage_ = 0;; ++stage_) {
        tidy = std::ranges::all_of(stages_[stage_].begun,
                                   [&](CellIndex cell) { return bits.hasBox(cell); }) &&
               leavesStageFillable(collectPlaced(boxes, -1));
        if (tidy || stage_ + 1 == stages_.size())
            break;
    }
    progress_ = tidy ? progressBefore_[stage_] + static_cast<int>(placed_.size()) : 0;
    isFull_ = tidy && placed_.size() == stages_[stage_].full.size();
    forward_.place(boxes, bits);
    findDeliveries(boxes, tidy);
}

int GoalFiller::progressAfter(SinglePush push, bool paysShare, int carried) const {
    const int progress = std::max(progress_, carried);
    if (const SinglePush due = stages_[stage_].push;
        isFull_ && push.from == due.from && push.to == due.to)
        return progress + 1;
    // Waste that is incurred before its stage is due usually has to be incurred again then.
    return paysShare ? 0 : std::max(0, progress - isPlaced(push.from));
}

void GoalFiller::findDeliveries(std::span<const CellIndex> boxes, bool tidy) {
    deliveries_.clear();
    for (int box = 0; box < std::ssize(boxes) && !isFull_; ++box) {
        const CellIndex from = boxes[box];
        // Boxes that are in the way must move on first.
        if (tidy == isPlaced(from))
            continue;
        monitor_.throwIfStopped();
        const std::uint64_t key = collectPlaced(boxes, from);
        forward_.explore(box, Flow::Push, [&](WasteFreePaths::Stop stop) {
            if (stage_ == 0 ? !forward_.isFinal(stop) : !isPlaced(stop.cell))
                return false;
            const CellIndex player =
                stop.cell + maze_.offset(allDirections[std::countr_zero(stop.sides)]);
            placed_.push_back(stop.cell);
            if (leavesStageFillable(key ^ maze_.boxKey(stop.cell)))
                deliveries_.push_back({from, stop.cell, player,
                                       progressBefore_[stage_] + static_cast<int>(placed_.size())});
            placed_.pop_back();
            return false;
        });
    }
}

bool GoalFiller::leavesStageFillable(std::uint64_t key) {
    ++asked_;
    if (const auto known = verdicts_.find(key); known != verdicts_.end())
        return known->second;
    const std::size_t most =
        std::min<std::size_t>(monitor_.memory().limit() / 1024 / monitor_.threads(), 200'000);
    if (verdicts_.size() > std::min(4096 + asked_ / 16, most))
        return false;
    std::vector<CellIndex> boxes = stages_[stage_].full;
    backward_.clear(boxes, stages_[stage_].player, Flow::Pull, *emptied_, placed_);
    return verdicts_[key] = boxes.size() == placed_.size();
}

} // namespace sokosmith::sokoban::optimal
