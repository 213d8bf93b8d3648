#include "core/sokobond/optimizer/optimizer.h"

#include "core/search/path.h"
#include "core/search/state_store.h"
#include "core/sokobond/rules/steps.h"
#include "core/sokobond/space/stepper.h"

namespace sokosmith::sokobond {
namespace {

constexpr std::size_t minVicinity = 2048;
constexpr std::size_t maxVicinity = 2 << 20;

/// The states a few moves from a solution's, and the moves between them.
class Vicinity {
public:
    Vicinity(Stepper& stepper, search::Probe& probe)
        : stepper_(stepper), probe_(probe), children_(memory()),
          states_(stepper.packer().bytes(), memory()), links_(memory()), ends_(&memory()) {}

    search::StateId add(const Child& child) { return idOf(child); }
    /// From now on only this state is an end, solved or not.
    void endAt(search::StateId state) {
        ends_.assign(1, state);
        hasOneEnd_ = true;
    }

    /// Grows breadth first until `size` states are expanded. False once there are no more to
    /// expand.
    bool widen(std::size_t size) {
        while (links_.size() < std::min(size, states_.size())) {
            if (!probe_.expand())
                throw search::Interrupted{};
            const auto state = static_cast<search::StateId>(links_.size());
            const auto* key = reinterpret_cast<const std::uint64_t*>(states_[state]);
            stepper_.show(key, probe_);
            children_.clear();
            if (!isEnd(state))
                stepper_.expand(key, children_);
            Links links;
            links.fill(search::noState);
            for (std::size_t count = 0; const Child& child : children_.all())
                if (!stepper_.isDead(child))
                    links.at(count++) = idOf(child);
            probe_.counters.generated += children_.all().size();
            links_.append(links);
        }
        return links_.size() < states_.size();
    }

    /// The shortest way within it from the first state that was added to a solved one.
    std::optional<std::string> shortestSolution() {
        std::pmr::vector<search::StateId> parents(states_.size(), search::noState, &memory());
        std::pmr::vector<search::StateId> queue(1, 0, &memory());
        for (std::size_t done = 0; done < queue.size(); ++done) {
            probe_.monitor().throwIfStopped();
            const search::StateId state = queue[done];
            if (isEnd(state))
                return stepper_.movesAlong(
                    search::pathTo(
                        state, [&](search::StateId id) { return parents[id]; },
                        [&](search::StateId id) { return states_[id]; }, memory()),
                    [&] { probe_.monitor().throwIfStopped(); });
            if (state >= links_.size())
                continue;
            for (const search::StateId next : links_[state])
                if (next != search::noState && next != 0 && parents[next] == search::noState) {
                    parents[next] = state;
                    queue.push_back(next);
                }
        }
        return std::nullopt;
    }

private:
    using Links = std::array<search::StateId, 4>;

    std::pmr::memory_resource& memory() const { return probe_.monitor().memory(); }

    bool isEnd(search::StateId state) const { return std::ranges::binary_search(ends_, state); }

    search::StateId idOf(const Child& child) {
        const auto [id, isNew] = states_.insert(child.key.data(), child.hash);
        if (isNew && !hasOneEnd_ && stepper_.isSolved(child))
            ends_.push_back(id);
        return id;
    }

    Stepper& stepper_;
    search::Probe& probe_;
    Children children_;
    search::StateStore states_;
    search::ChunkedArray<Links> links_;      ///< For each state that is expanded.
    std::pmr::vector<search::StateId> ends_; ///< The solved states.
    bool hasOneEnd_ = false;
};

/// Calls `visit` with the start, and with the position after each move.
template <class Visit>
void playThrough(const Maze& maze, std::string_view moves, search::Monitor& monitor,
                 const Visit& visit) {
    Mover mover(maze);
    Child child{.position = maze.start(), .effect = {.rebonded = true}};
    visit(child);
    for (const char move : moves) {
        monitor.throwIfStopped();
        mover.load(child.position);
        child.effect = mover.move(index(directionOf(move).value()), child.position);
        visit(child);
    }
}

Board positionAfter(Board position, std::string_view moves, search::Monitor& monitor) {
    for (const char move : moves) {
        monitor.throwIfStopped();
        applyMove(position, directionOf(move).value());
    }
    return position;
}

/// `best` are the moves between `before` and `after`.
void shortenInPlace(const Board& drawn, const std::string& before, std::string& best,
                    const std::string& after, const std::vector<std::string>& others,
                    search::Monitor& monitor) {
    const Maze maze(before.empty() ? drawn
                                   : positionAfter(startingPosition(drawn), before, monitor));
    SolveOptions options{.avoidContested = true};
    playThrough(maze, best, monitor,
                [&](const Child& child) { options.avoidContested &= !child.effect.contested; });
    Stepper stepper(maze, options, {}, monitor);
    search::Probe probe(monitor, 20'000);
    for (bool gained = true; gained;) {
        const auto length = static_cast<int>(before.size() + best.size() + after.size());
        monitor.offerSolution(std::string(before).append(best).append(after), length, length);
        Vicinity vicinity(stepper, probe);
        search::StateId last = 0;
        const auto add = [&](Child& child) {
            stepper.packAndHash(child);
            last = vicinity.add(child);
        };
        playThrough(maze, best, monitor, add);
        if (!after.empty())
            vicinity.endAt(last);
        for (const std::string& other : others)
            playThrough(maze, other, monitor, add);
        gained = false;
        bool hasMore = true;
        for (std::size_t size = minVicinity;
             hasMore && !gained && size <= maxVicinity + 4 * best.size(); size *= 2) {
            hasMore = vicinity.widen(size);
            std::optional<std::string> found = vicinity.shortestSolution();
            gained = found && found->size() < best.size();
            if (gained)
                best = std::move(*found);
        }
    }
}

} // namespace

search::Outcome shorten(const Board& drawn, const Shortening& task, search::Monitor& monitor) {
    const std::string before = task.moves.substr(0, task.first);
    std::string moves =
        task.moves.substr(before.size(), task.end - std::min(task.end, before.size()));
    const std::string after = task.moves.substr(before.size() + moves.size());
    try {
        shortenInPlace(drawn, before, moves, after, task.others, monitor);
    } catch (const search::Interrupted&) {
        // The gain so far stands.
    } catch (const std::bad_alloc&) {
        monitor.stop(Status::Memory);
    }
    return {Status::Solved, before + moves + after};
}

} // namespace sokosmith::sokobond
