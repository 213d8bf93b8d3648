#include "core/sokoban/solver/greedy/counted_queue.h"

#include "core/search/prefetch.h"

#include <memory>
#include <utility>

namespace sokosmith::sokoban {

CountedQueue::CountedQueue(int tryWeight, std::pmr::memory_resource& memory)
    : arena_(memory), tiers_(memory) {
    for (unsigned tries = 0; tries < penalties_.size(); ++tries)
        penalties_[tries] = static_cast<std::int16_t>(tryWeight * std::bit_width(tries));
}

int CountedQueue::tierAt(int height, int score) {
    auto known = std::ranges::lower_bound(ranking_, std::pair(height, 0));
    if (known == ranking_.end() || known->first != height) {
        auto* tries = static_cast<std::uint8_t*>(arena_.allocate(1 << contextBits));
        std::fill_n(tries, 1 << contextBits, 0);
        tiers_.append({.base = score - 20, .tries = tries});
        known = ranking_.insert(known, {height, tiers_.size() - 1});
        ratings_ += 1000;
    }
    return known->second;
}

inline CountedQueue::Cheapest CountedQueue::rate(const Tier& tier, Waiting& waiting) {
    // The option's number rides in the low bits of its cost, so that there is no branch.
    int least = std::numeric_limits<int>::max();
    int second = least;
    const Option* options = waiting.options();
    for (int at = 0; at < waiting.count; ++at) {
        const int cost =
            (options[at].change + penalties_[tier.tries[options[at].context]]) * 65536 + at;
        second = std::min(second, std::max(least, cost));
        least = std::min(least, cost);
    }
    ratings_ += 8 + waiting.count;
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
    if (size_ == 0)
        return -1;
    bestsTurn_ = !bestsTurn_;
    if (bestsTurn_)
        for (const auto& [height, tier] : ranking_)
            if (tiers_[tier].lowest < buckets)
                return tier;
    do
        cursor_ = cursor_ + 1 < tiers_.size() ? cursor_ + 1 : 0;
    while (tiers_[cursor_].lowest == buckets);
    return static_cast<int>(cursor_);
}

std::optional<CountedQueue::Choice> CountedQueue::pop(int tier) {
    for (Tier& own = tiers_[tier]; own.lowest < buckets;) {
        Waiting* waiting = own.heads[own.lowest];
        if (waiting == nullptr) {
            ++own.lowest;
            continue;
        }
        own.heads[own.lowest] = waiting->next;
        search::fetchEarly(waiting->next);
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
