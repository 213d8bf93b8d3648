#include "core/sokoban/solver/greedy/counted_queue.h"

#include "core/search/prefetch.h"
#include "core/sokoban/model/work.h"

#include <memory>
#include <utility>

namespace sokosmith::sokoban {

CountedQueue::CountedQueue(int tryWeight, std::pmr::memory_resource& memory)
    : arena_(memory), tiers_(memory) {
    for (unsigned tries = 0; tries < penalties_.size(); ++tries)
        penalties_[tries] = static_cast<std::int16_t>(tryWeight * std::bit_width(tries));
}

int CountedQueue::tierAt(int height, int score) {
    if (const int known = turns_.find(height); known >= 0)
        return known;
    auto* tries = static_cast<std::uint8_t*>(arena_.allocate(1 << contextBits));
    std::fill_n(tries, 1 << contextBits, 0);
    tiers_.append({.base = score - 20, .tries = tries});
    charge(Operation::GreedyOption, 1000);
    return turns_.add(height);
}

inline CountedQueue::Cheapest CountedQueue::rate(const Tier& tier, Waiting& waiting) {
    // The option's index is packed into the low bits of its cost, so that the loop has no branch.
    int least = std::numeric_limits<int>::max();
    int second = least;
    const Option* options = waiting.options();
    for (int at = 0; at < waiting.count; ++at) {
        const int cost =
            (options[at].change + penalties_[tier.tries[options[at].context]]) * 65536 + at;
        second = std::min(second, std::max(least, cost));
        least = std::min(least, cost);
    }
    charge(Operation::GreedyOption, 8 + waiting.count);
    const auto bucketOf = [&](int cost) {
        return std::clamp(waiting.score + (cost >> 16), 0, buckets - 1);
    };
    return {least & 0xffff, bucketOf(least), bucketOf(second)};
}

void CountedQueue::file(Tier& tier, Waiting& waiting, int bucket) {
    waiting.next = std::exchange(tier.heads[bucket], &waiting);
    tier.lowest = std::min(tier.lowest, bucket);
}

void CountedQueue::push(int tier, search::StateId node, int score,
                        std::span<const Option> options) {
    if (options.empty())
        return;
    Tier& own = tiers_[tier];
    auto* waiting = new (arena_.allocate(sizeof(Waiting) + options.size_bytes()))
        Waiting{nullptr, node,
                static_cast<std::int16_t>(std::clamp(score - own.base, -buckets, 8 * buckets)),
                static_cast<std::uint16_t>(options.size())};
    std::uninitialized_copy(options.begin(), options.end(), waiting->options());
    file(own, *waiting, rate(own, *waiting).bucket);
    ++size_;
}

int CountedQueue::nextTier() {
    return size_ == 0 ? -1
                      : turns_.next([this](int tier) { return tiers_[tier].lowest < buckets; });
}

std::optional<CountedQueue::Choice> CountedQueue::pop(int tier) {
    for (Tier& own = tiers_[tier]; own.lowest < buckets;) {
        Waiting* waiting = own.heads[own.lowest];
        if (waiting == nullptr) {
            ++own.lowest;
            continue;
        }
        own.heads[own.lowest] = waiting->next;
        search::prefetch(waiting->next);
        const Cheapest cheapest = rate(own, *waiting);
        if (cheapest.bucket > own.lowest) {
            file(own, *waiting, cheapest.bucket);
            continue;
        }
        Option* options = waiting->options();
        const Option taken = std::exchange(options[cheapest.option], options[waiting->count - 1]);
        if (--waiting->count > 0)
            file(own, *waiting, cheapest.nextBucket);
        else
            --size_;
        return Choice{waiting->node, taken.step, own.tries + taken.context};
    }
    return std::nullopt;
}

} // namespace sokosmith::sokoban
