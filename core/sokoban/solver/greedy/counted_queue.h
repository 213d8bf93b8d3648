#pragma once

#include "core/search/arena.h"
#include "core/search/chunked_array.h"
#include "core/search/hash_index.h"
#include "core/sokoban/model/step_board.h"
#include "core/sokoban/solver/turns.h"

namespace sokosmith::sokoban {

/// The open list of a greedy search with count-based exploration (compare Rosa and Lipovetzky,
/// 2024). Each step has a context, and its cost rises with the number of steps tried in that
/// context. Nodes are grouped in tiers by score, and each tier has its own counts. The tiers take
/// turns, and the best tier gets every other turn.
class CountedQueue {
public:
    static constexpr int contextBits = 14;

    struct Option {
        BoxStep step;
        std::uint16_t context = 0; ///< A hash.
        std::int16_t change = 0;   ///< The estimated change in the node's score.
    };

    struct Choice {
        search::StateId node;
        BoxStep step;
        std::uint8_t* tries;

        void count() const {
            if (*tries < UINT8_MAX)
                ++*tries;
        }
    };

    /// `tryWeight` is what each doubling of the tries adds to a step's score.
    CountedQueue(int tryWeight, std::pmr::memory_resource& memory);

    /// The index of the tier at this height, which holds scores from about `score` up. The lowest
    /// tier is the best.
    int tierAt(int height, int score);

    void push(int tier, search::StateId node, int score, std::span<const Option> options);
    /// The tier whose turn it is; -1 if all are empty.
    int nextTier();
    /// The cheapest step under the current counts. Ties go to the newest node.
    std::optional<Choice> pop(int tier);

    std::size_t size() const { return size_; }

private:
    static constexpr int buckets = 192;

    /// A node is queued under the cost of its cheapest step, which is recomputed lazily when it is
    /// popped.
    struct Waiting {
        Waiting* next;
        search::StateId node;
        std::int16_t score; ///< Relative to the tier's base score.
        std::uint16_t count;

        Option* options() { return reinterpret_cast<Option*>(this + 1); }
    };
    static_assert(4 * maxFloorCells / 2 <= UINT16_MAX,
                  "a step needs a box and a free cell beside it");

    struct Tier {
        int base = 0;
        int lowest = buckets;          ///< No bucket below this has a node.
        std::uint8_t* tries = nullptr; ///< By context.
        std::array<Waiting*, buckets> heads{};
    };

    struct Cheapest {
        int option;
        int bucket;
        int nextBucket; ///< The bucket of the second cheapest step.
    };

    Cheapest rate(const Tier& tier, Waiting& waiting);
    static void file(Tier& tier, Waiting& waiting, int bucket);

    std::array<std::int16_t, UINT8_MAX + 1> penalties_{}; ///< By tries.
    search::Arena arena_;
    search::ChunkedArray<Tier> tiers_;
    Turns turns_; ///< By height.
    std::size_t size_ = 0;
};

} // namespace sokosmith::sokoban
