#include "core/base/check.h"
#include "core/search/algorithms.h"
#include "core/search/expander.h"
#include "core/search/weighting.h"

#include <cmath>
#include <utility>

namespace sokosmith::search {
namespace {

/// Iterative deepening and IDA* (Korf, 1985), with a transposition table (Reinefeld and Marsland,
/// 1994) for the first positions that it meets. Any other position is only checked against the path
/// that leads to it, so without a table the memory grows with the depth alone.
class Deepening {
public:
    struct Settings {
        bool informed = false; ///< If false, the bound limits steps and ignores their costs.
        double placedBonus = 0;
        int recheckPercent = 100;
        std::uint64_t seed = 0;
        Weighting weighting = Weighting();
        std::size_t tableSize = std::numeric_limits<std::size_t>::max();
    };

    Deepening(Space& space, Monitor& monitor, Settings settings)
        : space_(space), settings_(settings), expander_(space, monitor), memory_(monitor.memory()),
          table_(space.stateBytes(), memory_), entries_(memory_),
          untabled_(space.stateBytes(), memory_), stack_(memory_), path_(memory_),
          random_(mixBits(settings.seed)),
          exact_(settings.informed ? settings.placedBonus == 0 && settings.recheckPercent >= 100 &&
                                         settings.weighting.isPlain()
                                   : space.hasUnitCosts()) {}

    Outcome run() {
        const Successors& start = expander_.start();
        if (start.size() == 0)
            return {Status::Unsolvable};
        const Visit root = visitFor(start, 0, 0, 0);
        for (bound_ = priorityOf(root); bound_ < deadEnd; bound_ = nextBound_) {
            // 1. The passes so far have ruled out every solution that costs less than the bound.
            if (exact_)
                expander_.prove(bound_);
            // 2. Search within the bound. The least f that exceeds it becomes the next bound.
            if (runPass(root))
                return solution();
            // 3. Once every position is expanded, a higher bound would only find costlier paths to
            // the same positions.
            if (unexpanded_ == 0 && !hasOverflowed_)
                break;
        }
        return {Status::Unsolvable};
    }

private:
    struct Entry {
        Cost cost;
        Cost estimate;
        std::uint32_t pass; ///< The last pass that queued this position; 0 for none.
        bool expanded;
    };

    /// One path to a position.
    struct Visit {
        State state;
        std::uint64_t hash;
        Cost cost;
        Cost estimate; ///< With the bonus taken off, so it may be negative.
        /// Its entry or, counting on from the full table's last, its place in `untabled_`.
        StateId id;
        std::uint32_t untabledEnd; ///< On the path: where its children end in `untabled_`.
        int depth;
        bool solved;
        bool closesCycle = false;
    };

    bool isTabled(const Visit& visit) const { return visit.id < entries_.size(); }

    Cost priorityOf(const Visit& visit) const {
        return visit.estimate == deadEnd ? deadEnd
                                         : settings_.weighting.ofPath(visit.cost) +
                                               settings_.weighting.ofEstimate(visit.estimate);
    }

    void trace(const Visit& visit, Fate fate, const Edge& edge) {
        Tracing* tracing = expander_.tracing();
        if (tracing == nullptr)
            return;
        if (visit.depth == 0)
            tracing->beginIteration(settings_.weighting.unscaled(bound_));
        tracing->admit({visit.id,
                        fate,
                        visit.cost,
                        visit.estimate,
                        settings_.weighting.unscaled(priorityOf(visit)),
                        {-visit.depth, visit.estimate, -++traced_},
                        visit.depth == 0},
                       edge, visit.state);
    }

    /// Returns whether `path_` now ends in a solved position.
    bool runPass(const Visit& root) {
        if (++pass_ == 0)
            throw OutOfRange{};
        nextBound_ = deadEnd;
        queue(root);
        trace(root, Fate::Queued, {.solved = root.solved});
        while (!stack_.empty()) {
            const Visit visit = stack_.back();
            stack_.removeLast();
            if (isTabled(visit) && visit.cost != entries_[visit.id].cost)
                continue; // A cheaper path has been here since.
            path_.truncate(visit.depth);
            untabled_.truncate(path_.empty() ? !isTabled(root) : path_.back().untabledEnd);
            path_.append(visit);
            if (visit.solved)
                return true;
            if (isTabled(visit))
                unexpanded_ -= !std::exchange(entries_[visit.id].expanded, true);
            expander_.counters().frontier = stack_.size();
            descend(visit);
            path_.back().untabledEnd = static_cast<std::uint32_t>(untabled_.size());
        }
        return false;
    }

    void descend(const Visit& from) {
        const Successors& successors = expander_.expand(from.id, from.state, from.depth);
        const std::size_t first = stack_.size();
        for (std::size_t at = 0; at < successors.size(); ++at) {
            const Edge& edge = successors.edge(at);
            const Cost cost = extended(from.cost, settings_.informed ? edge.cost : 1);
            const Visit visit = visitFor(successors, at, cost, from.depth + 1);
            const Fate fate = fateOf(visit);
            if (isQueued(fate)) {
                queue(visit);
                sortLastInto(first);
            }
            trace(visit, fate, edge);
        }
    }

    Visit visitFor(const Successors& successors, std::size_t at, Cost cost, int depth) {
        const Edge& edge = successors.edge(at);
        const State state = successors.state(at);
        Visit visit{state, edge.hash, cost,       0, table_.find(state, edge.hash),
                    0,     depth,     edge.solved};
        if (visit.id == noState && table_.size() < settings_.tableSize) {
            visit.id = table_.add(state, edge.hash);
            unexpanded_ +=
                entries_.append({deadEnd, estimateOf(visit), 0, false}).estimate != deadEnd;
        }
        if (visit.id != noState) {
            visit.state = table_[visit.id];
            visit.estimate = entries_[visit.id].estimate;
            return visit;
        }
        hasOverflowed_ = true;
        for (std::size_t step = 0; step < path_.size(); ++step)
            if (const Visit& earlier = path_[step];
                earlier.hash == edge.hash &&
                std::memcmp(earlier.state, state, space_.stateBytes()) == 0) {
                visit.id = earlier.id;
                visit.estimate = earlier.estimate;
                visit.closesCycle = true;
                return visit;
            }
        visit.id = static_cast<StateId>(table_.size() + untabled_.size());
        visit.state =
            static_cast<State>(std::memcpy(untabled_.append(), state, space_.stateBytes()));
        visit.estimate = estimateOf(visit);
        return visit;
    }

    Fate fateOf(const Visit& visit) {
        if (visit.estimate == deadEnd)
            return Fate::Pruned;
        if (visit.closesCycle)
            return Fate::Duplicate;
        const Entry* entry = isTabled(visit) ? &entries_[visit.id] : nullptr;
        const bool repeated = entry != nullptr && entry->pass == pass_;
        if (repeated && (visit.cost >= entry->cost || !rechecks()))
            return Fate::Duplicate;
        // With no heuristic to order its paths, a pass would reach most positions many times over,
        // so it also heeds the costs that earlier passes found.
        if (entry != nullptr && !settings_.informed && visit.cost > entry->cost)
            return Fate::Duplicate;
        if (const Cost priority = priorityOf(visit); priority > bound_) {
            nextBound_ = std::min(nextBound_, priority);
            return Fate::OverBound;
        }
        return repeated ? Fate::Improved : Fate::Queued;
    }

    void queue(const Visit& visit) {
        stack_.append(visit);
        if (!isTabled(visit))
            return;
        entries_[visit.id].cost = visit.cost;
        entries_[visit.id].pass = pass_;
    }

    /// Keeps the most promising sibling on top of the stack.
    void sortLastInto(std::size_t first) {
        for (std::size_t at = stack_.size() - 1;
             at > first && stack_[at - 1].estimate < stack_[at].estimate; --at)
            std::swap(stack_[at - 1], stack_[at]);
    }

    Cost estimateOf(const Visit& visit) {
        if (!settings_.informed)
            return 0;
        const Cost estimate = visit.solved ? 0 : expander_.estimate(visit.state);
        if (estimate == deadEnd || settings_.placedBonus == 0)
            return estimate;
        const Cost bonus = std::llround(settings_.placedBonus * space_.placed(visit.state));
        SOKOSMITH_CHECK(bonus < countLimit);
        return estimate - bonus * (hasTwoCounts(space_.metric()) ? firstCountUnit : 1);
    }

    bool rechecks() {
        return settings_.recheckPercent >= 100 ||
               static_cast<int>(mixBits(random_++) % 100) < settings_.recheckPercent;
    }

    Outcome solution() {
        if (Tracing* tracing = expander_.tracing())
            tracing->reach(path_.back().id);
        std::pmr::vector<State> states(path_.size(), &memory_);
        for (std::size_t step = 0; step < path_.size(); ++step)
            states[step] = path_[step].state;
        return expander_.outcomeOf(states, exact_);
    }

    Space& space_;
    Settings settings_;
    Expander expander_;
    std::pmr::memory_resource& memory_;
    StateStore table_;
    ChunkedArray<Entry> entries_;
    RecordArray untabled_; ///< The path's children for which the table has no room.
    ChunkedArray<Visit> stack_;
    ChunkedArray<Visit> path_;
    std::uint64_t random_;
    bool exact_;
    bool hasOverflowed_ = false;
    std::uint32_t pass_ = 0;
    std::int64_t traced_ = 0;
    Cost bound_ = 0;
    Cost nextBound_ = deadEnd;
    std::size_t unexpanded_ = 0; ///< Live positions of the table that were never expanded.
};

} // namespace

Outcome iterativeDeepening(Space& space, const SolveOptions&, Monitor& monitor) {
    return Deepening(space, monitor, {}).run();
}

Outcome idaStar(Space& space, const SolveOptions& options, Monitor& monitor) {
    return Deepening(space, monitor,
                     {true, options.placedBonus, options.recheckPercent, options.seed,
                      Weighting(options.weight), static_cast<std::size_t>(options.tableSize)})
        .run();
}

} // namespace sokosmith::search
