#include "core/solve/oracle.h"

#include "core/api/data.h"
#include "core/base/messages/searches.h"
#include "core/game/position_array.h"
#include "core/solve/registry.h"

namespace sokosmith {

static_assert(Puzzle::Oracle::dead == Oracle::dead && Puzzle::Oracle::unknown == Oracle::unknown);

struct Puzzle::Oracle::Data {
    Data(const State& first, const SolveOptions& options)
        : start(first), oracle(first.data_->board, options) {}

    const Board& positionOf(const State& state) const {
        if (state.puzzle().data_ != start.puzzle().data_ &&
            !positionFrom(start.data_->board, state.array()))
            throw std::invalid_argument("the state is no position of the oracle's level");
        return state.data_->board;
    }

    State start;
    sokosmith::Oracle oracle;
};

Puzzle::Oracle::Oracle(const Puzzle& puzzle, const std::string& metric, double timeLimitSeconds,
                       std::size_t memoryLimitMib) {
    const State start = puzzle.start();
    const GameTraits& traits = traitsOf(start.data_->board);
    const SolveOptions options{.optimal = valueNamed(plainMetrics, "metric", metric),
                               .timeLimitSeconds = timeLimitSeconds,
                               .memoryLimitMib = memoryLimitMib};
    const Message fault = options.optimal == Metric::Pushes && !traits.hasPushes
                              ? messages::movesOnly(traits.title())
                              : checkOptions(options);
    if (!fault.empty())
        throw std::invalid_argument(fault.english());
    data_ = std::make_shared<Data>(start, options);
}

std::optional<int> Puzzle::Oracle::distance(const State& state, const std::stop_token& stop) const {
    const int found = data_->oracle.distance(data_->positionOf(state), stop);
    return found == unknown ? std::nullopt : std::optional(found);
}

std::optional<bool> Puzzle::Oracle::isDead(const State& state, const std::stop_token& stop) const {
    return data_->oracle.isDead(data_->positionOf(state), stop);
}

std::optional<std::string> Puzzle::Oracle::bestMoves(const State& state,
                                                     const std::stop_token& stop) const {
    return data_->oracle.bestMoves(data_->positionOf(state), stop);
}

std::vector<std::int32_t> Puzzle::Oracle::distances(std::span<const std::uint8_t> arrays,
                                                    const std::stop_token& stop) const {
    const std::size_t size = arraySize(data_->start.data_->board);
    if (arrays.size() % size != 0)
        throw std::invalid_argument("the arrays do not have the level's size");
    std::vector<std::int32_t> found(arrays.size() / size);
    data_->oracle.lookUp(arrays, found);
    for (std::size_t at = 0; at < found.size() && !stop.stop_requested(); ++at) {
        const auto array = arrays.subspan(at * size, size);
        // The searches so far may have found it.
        if (found[at] == unknown)
            data_->oracle.lookUp(array, {&found[at], 1});
        if (found[at] == unknown)
            found[at] = distance(State(data_->start.puzzle(), array), stop).value_or(unknown);
    }
    return found;
}

bool Puzzle::Oracle::table(const std::stop_token& stop) const {
    return data_->oracle.table(stop);
}

} // namespace sokosmith
