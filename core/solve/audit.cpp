#include "core/solve/audit.h"

#include "core/base/messages/searches.h"
#include "core/game/rules.h"
#include "core/search/guarded.h"
#include "core/search/state_graph.h"
#include "core/search/weighting.h"
#include "core/solve/registry.h"
#include "core/solve/space_for.h"

namespace sokosmith {
namespace {

class Auditor {
public:
    using Cost = search::Cost;

    Auditor(const Board& board, const SolveOptions& options, search::Monitor& monitor, Audit& out)
        : rules_(rulesOf(board)), options_(options), monitor_(monitor), out_(out),
          space_(rules_.space(board, options, monitor)),
          heuristic_(measureFor(options, gameOf(board), *space_, monitor)),
          graph_(*space_, space_->measure(defaultHeuristic(gameOf(board)).name), monitor),
          estimates_(monitor.memory()) {
        out_.metric = space_->metric();
    }

    void run(std::uint64_t maxPositions, const std::stop_token& stop) {
        // The rest of the time and the memory is for working out the costs.
        const auto isEnough = [&] {
            return stop.stop_requested() || monitor_.seconds() > options_.timeLimitSeconds * 0.7 ||
                   monitor_.memory().used() > monitor_.memory().limit() / 2 ||
                   (maxPositions != 0 && graph_.size() >= maxPositions);
        };
        const bool complete = graph_.explore(
            [&](search::State state) { estimates_.append(weighted(heuristic_(state))); }, isEnough);
        out_.positions = graph_.size();
        checkSteps();
        checkCosts();
        out_.complete = complete;
        if (out_.counterexample || complete)
            out_.admissible = !out_.counterexample;
        // A consistent heuristic is 0 where the level is solved, and so never overestimates.
        if (out_.counterexample || out_.inconsistency || complete)
            out_.consistent = !out_.counterexample && !out_.inconsistency;
    }

private:
    /// In thousandths, so that no rounding hides an overestimate.
    Cost weighted(Cost estimate) const {
        return estimate == search::deadEnd ? estimate : weighting_.ofEstimate(estimate);
    }

    double shownEstimate(search::StateId id) const {
        return estimates_[id] >= weighted(search::countLimit - 1) && estimates_[id] > 0
                   ? HUGE_VAL
                   : weighting_.unscaled(estimates_[id]);
    }

    Board boardOf(search::StateId id) const {
        return rules_.boardOf(space_->board(graph_.state(id)));
    }

    void checkSteps() {
        for (std::size_t number = 0; number < graph_.arcCount() && !out_.inconsistency; ++number) {
            monitor_.throwIfStopped();
            const auto [from, to, cost] = graph_.arc(number);
            if (estimates_[from] > estimates_[to] + weighting_.ofPath(cost))
                out_.inconsistency = {boardOf(from), boardOf(to), shownEstimate(from),
                                      shownEstimate(to), cost};
        }
    }

    void checkCosts() {
        const std::pmr::vector<Cost> costs =
            graph_.trueCosts([this] { monitor_.throwIfStopped(); });
        std::optional<search::StateId> worst;
        for (search::StateId id = 0; id < costs.size(); ++id) {
            monitor_.throwIfStopped();
            if (costs[id] == search::StateGraph::unknown || costs[id] == search::deadEnd)
                continue;
            ++out_.compared;
            if (Audit::Alike& alike = out_.tally[{costs[id], shownEstimate(id)}];
                alike.positions++ == 0)
                alike.example = boardOf(id);
            // A solved position is the least instructive counterexample, so prefer any other.
            const auto rank = [&](search::StateId one) {
                return std::pair(costs[one] == 0, costs[one]);
            };
            if (estimates_[id] > weighting_.ofPath(costs[id]) &&
                (!worst || rank(id) < rank(*worst)))
                worst = id;
        }
        if (worst)
            out_.counterexample = {boardOf(*worst), shownEstimate(*worst), costs[*worst]};
    }

    const Rules& rules_;
    const SolveOptions& options_;
    search::Weighting weighting_{options_.weight};
    search::Monitor& monitor_;
    Audit& out_;
    std::unique_ptr<search::Space> space_;
    search::Measure heuristic_;
    search::StateGraph graph_;
    search::ChunkedArray<Cost> estimates_;
};

Message whyUnauditable(const Board& board, SolveOptions options) {
    if (std::optional<Message> fault = whyInvalid(board))
        return *fault;
    if (options.optimal && search::hasTwoCounts(*options.optimal))
        return messages::auditsOneCount();
    if (options.optimal == Metric::Pushes && !traitsOf(board).hasPushes)
        return messages::movesOnly(traitsOf(board).title());
    if (std::optional<Message> fault = whyWalledOff(findProblems(board)))
        return *fault;
    options.optimal.reset();
    return checkOptions(options, gameOf(board));
}

} // namespace

std::optional<double> Audit::informedness() const {
    double estimates = 0;
    double costs = 0;
    for (const auto& [values, alike] : tally)
        if (const auto [cost, estimate] = values; cost > 0 && !std::isinf(estimate)) {
            estimates += estimate * static_cast<double>(alike.positions);
            costs += static_cast<double>(cost * alike.positions);
        }
    return costs > 0 ? std::optional(estimates / costs) : std::nullopt;
}

Audit audit(const Board& board, const SolveOptions& options, const std::stop_token& stop) {
    SolveOptions own = options;
    own.algorithm = "astar";
    own.expansionLimit = 0;
    Audit result{whyUnauditable(board, own)};
    if (!result.error.empty())
        return result;
    own = settled(own, board);
    search::Monitor monitor(own);
    const search::Outcome outcome = search::runGuarded(monitor, [&] {
        Auditor(board, own, monitor, result).run(options.expansionLimit, stop);
        return search::Outcome{};
    });
    if (outcome.status == Status::Invalid)
        return {outcome.message};
    if (options.optimal == Metric::Cost)
        result.metric = Metric::Cost;
    return result;
}

} // namespace sokosmith
