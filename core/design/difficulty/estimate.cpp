#include "core/design/difficulty/estimate.h"

#include "core/base/messages/design.h"
#include "core/design/difficulty/weights.h"
#include "core/design/game_design.h"

#include <cmath>
#include <numeric>

namespace sokosmith::design {
namespace {

Message reasonFor(Factor factor, double count) {
    switch (factor) {
    case Factor::Surprise:
        return messages::hardToGuess();
    case Factor::Detours:
        return messages::hardByDetours(std::lround(count));
    case Factor::Drought:
        return messages::hardByDrought(std::lround(count));
    case Factor::Traps:
        break;
    }
    return messages::hardByTraps(std::lround(std::floor(100 * count / (1 + count))));
}

} // namespace

Estimate estimateFrom(const Factors& factors, Game game) {
    constexpr double minNotableEffect = 0.2;
    constexpr std::size_t maxReasons = 3;
    Estimate estimate{usualScore, designOf(game).hasFittedDifficulty()};
    std::vector<std::pair<double, Factor>> shares;
    for (std::size_t at = 0; at < factorCount; ++at) {
        const double share = factorWeights[at].points *
                             (std::log2(1 + factors.counts[at]) - factorWeights[at].usual);
        estimate.score += share;
        if (share >= minNotableEffect)
            shares.emplace_back(share, static_cast<Factor>(at));
    }
    estimate.score = std::round(std::max(0.0, estimate.score) * 10) / 10;
    std::ranges::sort(shares, std::greater{});
    shares.resize(std::min(shares.size(), maxReasons));
    for (const auto& [share, factor] : shares)
        estimate.reasons.push_back(reasonFor(factor, factors[factor]));
    if (shares.empty())
        estimate.reasons.push_back(messages::plainToSee());
    return estimate;
}

std::optional<Estimate> estimateDifficulty(const Board& board, const Effort& effort,
                                           const std::vector<Solution>& known) {
    const SolveResult solved = findShortestOrAny(board, effort, known);
    const std::optional<Factors> factors = solved.status == Status::Solved
                                               ? countFactors(board, solved.solution, effort)
                                               : std::nullopt;
    return factors ? std::optional(estimateFrom(*factors, gameOf(board))) : std::nullopt;
}

std::vector<int> orderByDifficulty(const std::vector<std::optional<double>>& difficulties) {
    std::vector<int> order(difficulties.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) {
        return difficulties[a].value_or(HUGE_VAL) < difficulties[b].value_or(HUGE_VAL);
    });
    return order;
}

} // namespace sokosmith::design
