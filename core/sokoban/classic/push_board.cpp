#include "core/sokoban/classic/push_board.h"

#include "core/sokoban/deadlock/freeze.h"
#include "core/sokoban/deadlock/matching.h"
#include "core/sokoban/deadlock/pi_corral.h"

namespace sokosmith::sokoban {
namespace {

template <int Words>
class SizedPushBoard final : public PushBoard {
public:
    SizedPushBoard(const Maze& maze, search::Monitor& monitor)
        : monitor_(monitor), terrain_(maze), walks_(maze.size()) {
        liveWords_ = terrain_.live.words.data();
        goalWords_ = terrain_.targets.words.data();
        boxWords_ = boxes_.words.data();
        areaWords_ = area_.words.data();
    }

    void place(std::span<const Spot> boxes) override { boxes_ = Bits::of(boxes); }

    Spot enter(Spot player) override {
        area_ = terrain_.reach(boxes_, player);
        return area_.lowest();
    }

    void listPushes(bool live, CorralRule rule, std::vector<SinglePush>& out,
                    search::Counters& counters) override {
        out.clear();
        const Bits worthwhile = worthPushing(rule);
        for (const Direction direction : allDirections) {
            const int offset = terrain_.maze.offset(direction);
            for (const Spot box : terrain_.pushable(boxes_, area_, direction, terrain_.floor)) {
                if (live && !terrain_.live.test(box + offset))
                    counters.count(search::Prune::Taboo);
                else if (!worthwhile.test(box))
                    counters.count(search::Prune::Corral);
                else
                    out.push_back({box, box + offset});
            }
        }
    }

    void measureWalks(Spot player, std::span<SinglePush> pushes) override {
        Bits wanted;
        for (const SinglePush push : pushes)
            wanted.set(2 * push.from - push.to);
        Bits unseen = area_;
        Bits ring = Bits::only(player);
        for (int walk = 0; wanted.any(); ++walk) {
            if (ring.intersects(wanted)) {
                for (const Spot spot : (ring & wanted))
                    walks_[spot] = walk;
                wanted -= ring;
            }
            unseen -= ring;
            ring = terrain_.beside(ring) & unseen;
            pollIfLarge();
        }
        for (SinglePush& push : pushes)
            push.walk = walks_[2 * push.from - push.to];
    }

    Spot areaAfter(SinglePush push) override {
        pollIfLarge();
        // Unless the box lands in the old area, all of that is still open.
        const Bits seeds =
            area_.test(push.to) ? Bits::only(push.from) : area_ | Bits::only(push.from);
        return flood(seeds, terrain_.floor - boxesAfter(push), terrain_.stride).lowest();
    }

    bool jams(SinglePush push, search::Counters& counters) override {
        pollIfLarge();
        const Bits boxes = boxesAfter(push);
        if (!freezesOffTarget(terrain_, boxes, push.to))
            return false;
        // Every block is a freeze, so the two are told apart only for the statistics.
        counters.count(formsBlock(terrain_, boxes, push.to) ? search::Prune::Block
                                                            : search::Prune::Freeze);
        return true;
    }

    bool isMatchableAfter(SinglePush push) override {
        if (!matching_)
            matching_.emplace(terrain_, monitor_);
        pollIfLarge();
        return matching_->exists(boxesAfter(push));
    }

    void listFrozen(std::vector<Spot>& out) override {
        out.clear();
        for (const Spot box : frozenBoxes(terrain_, boxes_))
            out.push_back(box);
    }

private:
    using Bits = Bitboard<Words>;

    Bits boxesAfter(SinglePush push) const {
        return boxes_ ^ Bits::only(push.from) ^ Bits::only(push.to);
    }

    Bits worthPushing(CorralRule rule) const {
        if (rule == CorralRule::Ignore)
            return boxes_;
        const Bits fence =
            boxesWorthPushing(terrain_, boxes_, area_, rule != CorralRule::RestrictPartial);
        return rule == CorralRule::DeadOnly && fence.any() ? boxes_ : fence;
    }

    /// On a large board a single expansion can outlast the time that a limit allows for.
    void pollIfLarge() {
        if constexpr (Words > mostSmallWords)
            monitor_.throwIfStopped();
    }

    search::Monitor& monitor_;
    Terrain<Words> terrain_;
    std::optional<TargetMatching<Words>> matching_;
    Bits boxes_;
    Bits area_;
    std::vector<int> walks_;
};

} // namespace

std::unique_ptr<PushBoard> PushBoard::make(const Maze& maze, search::Monitor& monitor) {
    return withWordCount(maze, [&](auto words) -> std::unique_ptr<PushBoard> {
        return std::make_unique<SizedPushBoard<decltype(words)::value>>(maze, monitor);
    });
}

} // namespace sokosmith::sokoban
