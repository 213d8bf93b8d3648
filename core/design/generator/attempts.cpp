#include "core/design/generator/attempts.h"

#include "core/design/duplicates.h"

#include <map>
#include <mutex>

namespace sokosmith::design {
namespace {

/// Takes attempts in the order of their numbers, whichever thread finishes first.
class Collector {
public:
    Collector(const Recipe& recipe, Quota quota, const Effort& effort,
              const std::function<void(const Generated&)>& onLevel)
        : recipe_(recipe), quota_(std::move(quota)), effort_(effort), onLevel_(onLevel) {}

    int missing() const {
        return failures_ < quota_.patience ? recipe_.count - static_cast<int>(levels_.size()) : 0;
    }

    bool wantsMore() {
        const std::scoped_lock lock(mutex_);
        return missing() > 0;
    }

    void add(int number, std::optional<Generated> made) {
        const std::scoped_lock lock(mutex_);
        waiting_[number] = std::move(made);
        for (; waiting_.contains(next_) && missing() > 0; waiting_.erase(next_++))
            accept(waiting_[next_]);
    }

    std::vector<Generated> take() { return std::move(levels_); }

private:
    void accept(std::optional<Generated>& made) {
        if (!made || !quota_.taken.insert(fingerprint(made->level.board)).second) {
            ++failures_;
            return;
        }
        failures_ = 0;
        made->level.title = quota_.stem + std::to_string(levels_.size() + 1);
        levels_.push_back(std::move(*made));
        if (onLevel_)
            onLevel_(levels_.back());
        if (effort_.progress)
            effort_.progress(static_cast<int>(levels_.size()), recipe_.count);
    }

    const Recipe& recipe_;
    Quota quota_;
    const Effort& effort_;
    const std::function<void(const Generated&)>& onLevel_;
    std::mutex mutex_;
    std::map<int, std::optional<Generated>> waiting_;
    std::vector<Generated> levels_;
    int next_ = 0;
    int failures_ = 0;
};

} // namespace

Effort countedEffort(const std::stop_token& stop) {
    return {.secondsPerSearch = 3600,
            .expansionsPerSearch = 300'000,
            .memoryLimitMib = 512,
            .threads = 1,
            .stop = stop};
}

Generated credited(Board board, const SolveResult& solved) {
    Generated made{
        {.board = std::move(board)}, solved.moves, solved.pushes, solved.optimal.has_value()};
    made.level.solutions.push_back({.title = "Solution", .moves = solved.solution});
    made.level.notes.setValue("Author", "Sokosmith's generator (machine-made)");
    return made;
}

std::optional<Generated> finished(Board board, const Effort& effort) {
    const SolveResult result = findShortestOrAny(board, effort);
    return result.status == Status::Solved ? std::optional(credited(std::move(board), result))
                                           : std::nullopt;
}

std::vector<Generated> collect(const Recipe& recipe, Quota quota, const Attempt& attempt,
                               const Effort& effort,
                               const std::function<void(const Generated&)>& onLevel) {
    const Effort shared{
        .deadline = effort.deadline, .threads = effort.threads, .stop = effort.stop};
    Effort counted = countedEffort(effort.stop);
    counted.deadline = effort.deadline;
    const int leastWave = quota.patience / 16;
    Collector collector(recipe, std::move(quota), effort, onLevel);
    for (int first = 0; collector.missing() > 0 && !shared.spent();) {
        // Attempts that fail can be many, so a wave must not be so short that starting threads
        // costs.
        const int wave = std::max(collector.missing(), leastWave);
        forEachItem(wave, shared, [&](int item) {
            if (!collector.wantsMore())
                return;
            std::optional<Generated> made = attempt(first + item, counted);
            if (!shared.spent())
                collector.add(first + item, std::move(made));
        });
        first += wave;
    }
    return collector.take();
}

} // namespace sokosmith::design
