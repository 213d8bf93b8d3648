#include "core/sokoban/space/push_board.h"

#include "core/sokoban/deadlock/freeze.h"
#include "core/sokoban/deadlock/matching.h"
#include "core/sokoban/deadlock/pi_corral.h"
#include "core/sokoban/model/window_bits.h"

namespace sokosmith::sokoban {
namespace {

template <int Words>
class SizedPushBoard final : public PushBoard {
public:
    SizedPushBoard(const Maze& maze, search::Monitor& monitor)
        : monitor_(monitor), bitMaze_(maze), isOneRoom_(bitMaze_.countRegions(bitMaze_.floor) == 1),
          walks_(maze.size()) {
        liveWords_ = bitMaze_.live.words.data();
        goalWords_ = bitMaze_.targets.words.data();
        boxWords_ = boxes_.words.data();
        areaWords_ = area_.words.data();
    }

    void place(std::span<const CellIndex> boxes) override { boxes_ = Bits::of(boxes); }

    CellIndex enter(CellIndex player) override {
        // A few boxes seldom split the floor, and that is quicker to see than to flood.
        bool isWhole = isOneRoom_;
        area_ = bitMaze_.floor;
        for (auto box = boxes_.begin(); isWhole && box != boxes_.end(); ++box) {
            area_.reset(*box);
            isWhole = !splits(area_, *box);
        }
        if (!isWhole)
            area_ = bitMaze_.reach(boxes_, player);
        return area_.lowest();
    }

    void listPushes(bool live, CorralRule rule, std::vector<SinglePush>& out,
                    search::Counters& counters) override {
        out.clear();
        const Bits worthwhile = worthPushing(rule);
        for (const Direction direction : allDirections) {
            const int offset = bitMaze_.maze.offset(direction);
            for (const CellIndex box :
                 bitMaze_.pushable(boxes_, area_, direction, bitMaze_.floor)) {
                if (live && !bitMaze_.live.test(box + offset))
                    counters.count(search::Prune::Taboo);
                else if (!worthwhile.test(box))
                    counters.count(search::Prune::Corral);
                else
                    out.push_back({box, box + offset});
            }
        }
    }

    void measureWalks(CellIndex player, std::span<SinglePush> pushes) override {
        Bits wanted;
        for (const SinglePush push : pushes)
            wanted.set(2 * push.from - push.to);
        Bits unseen = area_;
        Bits ring = Bits::only(player);
        for (int walk = 0; wanted.any(); ++walk) {
            if (ring.intersects(wanted)) {
                for (const CellIndex cell : (ring & wanted))
                    walks_[cell] = walk;
                wanted -= ring;
            }
            unseen -= ring;
            ring = bitMaze_.beside(ring) & unseen;
            pollIfLarge();
        }
        for (SinglePush& push : pushes)
            push.walk = walks_[2 * push.from - push.to];
    }

    CellIndex areaAfter(SinglePush push) override {
        pollIfLarge();
        const Bits free = bitMaze_.floor - boxesAfter(push);
        Bits seeds = Bits::only(push.from);
        if (!area_.test(push.to) || !splits(free, push.to))
            seeds |= area_ & free;
        return flood(seeds, free, bitMaze_.stride).lowest();
    }

    bool isFreezeDeadlock(SinglePush push, search::Counters& counters) override {
        pollIfLarge();
        const Bits boxes = boxesAfter(push);
        if (!freezesOffTarget(bitMaze_, boxes, push.to))
            return false;
        // Every block is a freeze, so the two are told apart only for the statistics.
        counters.count(formsBlock(bitMaze_, boxes, push.to) ? search::Prune::Block
                                                            : search::Prune::Freeze);
        return true;
    }

    bool isMatchableAfter(SinglePush push) override {
        if (!matching_)
            matching_.emplace(bitMaze_, monitor_);
        pollIfLarge();
        return matching_->exists(boxesAfter(push));
    }

    void listFrozen(std::vector<CellIndex>& out) override {
        out.clear();
        for (const CellIndex box : frozenBoxes(bitMaze_, boxes_))
            out.push_back(box);
    }

private:
    using Bits = Bitboard<Words>;

    Bits boxesAfter(SinglePush push) const {
        return boxes_ ^ Bits::only(push.from) ^ Bits::only(push.to);
    }

    bool splits(const Bits& free, CellIndex box) const {
        return maySplit(box, bitMaze_.stride, [&](CellIndex first) {
            const int word = first / wordBits;
            const int bit = first % wordBits;
            return free.words[word] >> bit | free.words[std::min(word + 1, Words - 1)]
                                                 << 1 << (wordBits - 1 - bit);
        });
    }

    Bits worthPushing(CorralRule rule) const {
        if (rule == CorralRule::Ignore)
            return boxes_;
        const Bits fence =
            boxesWorthPushing(bitMaze_, boxes_, area_, rule != CorralRule::RestrictPartial);
        return rule == CorralRule::DeadOnly && fence.any() ? boxes_ : fence;
    }

    /// On a large board, a single expansion can take longer than a search may overrun its limit.
    void pollIfLarge() {
        if constexpr (Words > maxSmallWords)
            monitor_.throwIfStopped();
    }

    search::Monitor& monitor_;
    BitMaze<Words> bitMaze_;
    bool isOneRoom_;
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
