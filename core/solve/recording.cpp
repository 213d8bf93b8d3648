#include "core/solve/recording.h"

#include "core/solve/solve.h"

#include <algorithm>

namespace sokosmith {
namespace {

class Recorder final : public search::Tracer {
public:
    using StateId = search::StateId;

    Recorder(Recording& recording, std::stop_source& stop) : out_(recording), stop_(stop) {}

    void beginIteration(double bound) override {
        out_.iterations.push_back({static_cast<StateId>(out_.nodes.size()), bound});
    }

    void make(const search::TraceNode& made, search::State state,
              const search::Rank& rank) override {
        out_.nodes.push_back({made, out_.steps()});
        out_.nodes.back().hasState = state != nullptr;
        out_.states.resize(out_.nodes.size() * out_.stateBytes);
        if (state != nullptr)
            std::copy_n(state, out_.stateBytes, &out_.states[made.id * out_.stateBytes]);
        if (made.parent == search::noState)
            out_.roots.push_back(made.id);
        else if (Recording::Node& parent = out_.nodes[made.parent]; parent.children++ == 0)
            parent.firstChild = made.id;
        if (isQueued(made.fate))
            ranks_.emplace_back(rank, made.id);
        if (made.fate == search::Fate::Improved && made.rival != search::noState)
            close(made.rival);
        if (out_.nodes.size() > Recording::maxNodes ||
            out_.states.size() > Recording::maxStateBytes)
            stop_.request_stop();
    }

    void expand(const search::TraceNode& node, search::State /*state*/) override {
        out_.expansions.push_back(node.id);
        out_.nodes[node.id].expandedAt = out_.steps();
        close(node.id);
        if (out_.iterations.empty() ? node.f > highest_ : node.parent == search::noState) {
            out_.newBounds.push_back(out_.steps());
            highest_ = node.f;
        }
    }

    void cut(StateId node) override {
        out_.nodes[node].isCut = true;
        close(node);
    }

    void reach(StateId node) override {
        out_.goal = node;
        for (; node != search::noState; node = out_.nodes[node].parent)
            out_.nodes[node].isOnSolution = true;
    }

    void rankAll() {
        std::ranges::sort(ranks_);
        out_.byRank.reserve(ranks_.size());
        for (const auto& [rank, node] : ranks_)
            out_.byRank.push_back({node, out_.nodes[node].madeAt, out_.nodes[node].closedAt});
    }

private:
    void close(StateId id) {
        int& closedAt = out_.nodes[id].closedAt;
        closedAt = std::min(closedAt, out_.steps());
    }

    Recording& out_;
    std::stop_source& stop_;
    double highest_ = -1;
    std::vector<std::pair<search::Rank, StateId>> ranks_;
};

} // namespace

Recording::Standing Recording::Node::standingAt(int step) const {
    if (!isQueued(fate))
        return Standing::Refused;
    if (expandedAt <= step)
        return Standing::Expanded;
    return step < closedAt ? Standing::Open : isCut ? Standing::Cut : Standing::Replaced;
}

Recording Recording::of(const Board& board, const SolveOptions& options, std::uint64_t steps,
                        const std::stop_token& stop) {
    Recording recording{board, options};
    recording.stateBytes = TraceReader(board, options).stateBytes();
    std::stop_source own;
    const std::stop_callback passOn(stop, [&] { own.request_stop(); });
    Recorder recorder(recording, own);
    SolveOptions limited = options;
    limited.expansionLimit = std::min(steps, maxSteps);
    recording.result = solve(board, limited, own.get_token(), {}, &recorder);
    const Status status = recording.result.status;
    recording.isWhole =
        status != Status::Timeout && status != Status::Cancelled && status != Status::Memory;
    recorder.rankAll();
    return recording;
}

std::optional<std::int64_t> Recording::findShortestLength(const std::stop_token& stop) const {
    if (result.status != Status::Solved || result.optimal)
        return std::nullopt;
    const Metric metric = boundMetric(options, gameOf(board));
    const SolveResult proof = solve(board,
                                    {.optimal = metric,
                                     .timeLimitSeconds = 5,
                                     .memoryLimitMib = options.memoryLimitMib,
                                     .threads = 1,
                                     .avoidContested = options.avoidContested},
                                    stop);
    return proof.optimal ? std::optional(proof.counts()[firstCountIn(metric)]) : std::nullopt;
}

search::StateId Recording::focusAt(int step) const {
    if (step > steps() && goal)
        return *goal;
    return std::min(step, steps()) == 0 ? 0 : expansions[std::min(step, steps()) - 1];
}

Recording::OpenList Recording::openAt(int step, std::size_t most) const {
    OpenList open;
    for (const Stay& stay : byRank)
        if (stay.from <= step && step < stay.until && open.size++ < most)
            open.first.push_back(stay.node);
    return open;
}

std::vector<search::StateId> Recording::rootsBeside(search::StateId node) const {
    if (iterations.empty())
        return roots;
    return {std::prev(std::ranges::upper_bound(iterations, node, {}, &Iteration::root))->root};
}

Board Recording::boardOf(search::StateId node, const TraceReader& reader) const {
    const Node& shown = nodes[node];
    return shown.hasState ? reader.boardOf(shown, stateOf(node))
                          : reader.boardAfter(stateOf(shown.parent), shown.move);
}

} // namespace sokosmith
