#include "core/design/deeds.h"

#include "core/design/game_design.h"

#include <algorithm>

namespace sokosmith::design {

bool Deeds::fulfils(const Must& must) const {
    const Cell first = must.cells[0];
    const Cell second = must.cells[1];
    const auto ownRoute = [&]() -> const Route& {
        return *std::ranges::find(routes, first, [](const Route& route) { return route.front(); });
    };
    const auto visits = [&](const Route& route) { return std::ranges::count(route, first) > 0; };
    switch (must.kind) {
    case Must::Kind::BoxMoves:
        return ownRoute().size() > 1;
    case Must::Kind::BoxEndsOn:
        return ownRoute().back() == second;
    case Must::Kind::BoxVisits:
        return std::ranges::any_of(routes, visits);
    case Must::Kind::PlayerVisits:
        return visits(playerRoute);
    case Must::Kind::GoalBefore:
        return filledAt.at(first) < filledAt.at(second);
    case Must::Kind::Pushes:
        return pushes >= must.count;
    case Must::Kind::Moves:
        return std::ssize(lurd) >= must.count;
    case Must::Kind::ModifierActs:
        return actingModifiers.contains(first);
    case Must::Kind::AtomsBond:
        break;
    }
    return finalBonds.contains({std::min(first, second), std::max(first, second)});
}

std::vector<Must> Deeds::musts(Game game) const {
    using enum Must::Kind;
    constexpr std::size_t maxPairedGoals = 40;
    std::set<Must> all{{.kind = Moves, .count = static_cast<int>(lurd.size())},
                       {.kind = Pushes, .count = pushes}};
    for (const Route& route : routes) {
        if (route.size() > 1)
            all.insert({BoxMoves, {route.front()}});
        if (filledAt.contains(route.back()))
            all.insert({BoxEndsOn, {route.front(), route.back()}});
        for (const Cell cell : route)
            all.insert({BoxVisits, {cell}});
    }
    for (const Cell cell : playerRoute)
        all.insert({PlayerVisits, {cell}});
    std::vector<std::pair<int, Cell>> order;
    for (const auto& [goal, time] : filledAt)
        order.emplace_back(time, goal);
    std::ranges::sort(order);
    for (std::size_t later = 1; later < order.size(); ++later)
        for (std::size_t earlier = order.size() > maxPairedGoals ? later - 1 : 0; earlier < later;
             ++earlier)
            if (order[earlier].first < order[later].first)
                all.insert({GoalBefore, {order[earlier].second, order[later].second}});
    for (const Cell cell : actingModifiers)
        all.insert({ModifierActs, {cell}});
    for (const auto& [one, other] : finalBonds)
        all.insert({AtomsBond, {one, other}});
    const std::vector<Must::Kind> kinds = mustKindsOf(game);
    std::erase_if(all, [&](const Must& must) { return std::ranges::count(kinds, must.kind) == 0; });
    return {all.begin(), all.end()};
}

std::optional<Deeds> deedsOf(const Board& board, std::string_view moves,
                             const std::function<bool()>& enough) {
    const std::optional<Replay> played = replayUntil(enough, board, moves);
    if (!played || !played->solved)
        return std::nullopt;
    return designOf(board).deeds(board, played->lurd);
}

bool differ(const Deeds& one, const Deeds& other) {
    const auto unordered = [](const Deeds& deeds) {
        std::vector<Deeds::Event> events(deeds.events.size());
        std::ranges::transform(deeds.events, events.begin(), &Deeds::TimedEvent::event);
        std::ranges::sort(events);
        return events;
    };
    return unordered(one) != unordered(other);
}

std::array<int, 2> partingMoves(const Deeds& one, const Deeds& other) {
    std::array<int, 2> moves{};
    for (std::size_t at = 0; at < std::min(one.events.size(), other.events.size()) &&
                             one.events[at].event == other.events[at].event;
         ++at) {
        // One move can make several events, and counts only if all of them are shared.
        const auto endsMove = [at](const Deeds& deeds) {
            return at + 1 == deeds.events.size() ||
                   deeds.events[at + 1].move != deeds.events[at].move;
        };
        if (endsMove(one) && endsMove(other))
            moves = {one.events[at].move + 1, other.events[at].move + 1};
    }
    return moves;
}

} // namespace sokosmith::design
