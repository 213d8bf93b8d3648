#include "core/solve/breakpoint.h"

#include <algorithm>

namespace sokosmith {
namespace {

using StepTest = std::function<bool(int step)>;

StepTest testForPosition(const Recording& recording, const Board& position) {
    SolveOptions options = recording.options;
    options.pruning = Pruning::None;
    std::optional<Board> wanted;
    if (whyUntraceable(position, options).empty())
        wanted = TraceReader(position, options).start();
    return [&, wanted,
            reader = std::make_shared<TraceReader>(recording.board, recording.options)](int step) {
        return wanted &&
               reader->boardOf(recording.stateOf(recording.expandedAt(step).id)) == *wanted;
    };
}

StepTest testFor(const Recording& recording, const Breakpoint& breakpoint) {
    using Kind = Breakpoint::Kind;
    if (breakpoint.kind == Kind::Position && breakpoint.position)
        return testForPosition(recording, *breakpoint.position);
    return [&](int step) {
        const Recording::Node& node = recording.expandedAt(step);
        switch (breakpoint.kind) {
        case Kind::Step:
            return step == breakpoint.number;
        case Kind::Depth:
            return node.depth >= breakpoint.number;
        case Kind::NewBound:
            return std::ranges::binary_search(recording.newBounds, step);
        case Kind::PrunedChild:
            return std::ranges::count(recording.childrenOf(node), search::Fate::Pruned,
                                      &Recording::Node::fate) > 0;
        default:
            return false;
        }
    };
}

} // namespace

std::optional<int> findBreak(const Recording& recording, const Breakpoint& breakpoint, int after,
                             int last, const std::stop_token& stop) {
    const StepTest meets = testFor(recording, breakpoint);
    for (int step = after + 1; step <= std::min(last, recording.steps()) && !stop.stop_requested();
         ++step)
        if (meets(step))
            return step;
    return std::nullopt;
}

} // namespace sokosmith
