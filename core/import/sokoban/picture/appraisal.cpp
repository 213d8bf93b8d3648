#include "core/import/sokoban/picture/appraisal.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sokosmith::io {
namespace {

double logOf(double difference) {
    return std::log(4 + difference);
}

double middleCover(const Look& look, const Look& floor) {
    return look.cover(floor, {{1, 1}, Look::side - 2, Look::side - 2});
}

// The weights of the next three are rounded from logistic fits to the tiles of public skins and
// screenshots. The first two give log odds against a box.

/// A goal is smaller, fainter and more symmetric than what stands on the floor.
double goalScore(const Look& look, const Look& floor) {
    return -4.7 * middleCover(look, floor) - 1.7 * logOf(look.difference(floor)) -
           0.6 * logOf(look.lopsidedness()) + 0.9 * logOf(look.texture());
}

/// The player is busier and less symmetric than a box.
double playerScore(const Look& look, const Look& floor) {
    return -0.7 * middleCover(look, floor) + 2.3 * logOf(look.lopsidedness()) +
           1.2 * logOf(look.texture());
}

/// A box on a goal is more often the darker one, and the one that stands out more.
double emphasisOf(const Look& look, const Look& floor) {
    return 1.5 * logOf(look.difference(floor)) - 0.013 * look.lightness();
}

/// The cost of taking the first score for the greater. Looks alone never settle a doubt.
double costOfRanking(double greater, double lesser) {
    return std::min(2.0, 0.7 * std::log1p(std::exp(lesser - greater)));
}

/// The negative log likelihood that the three looks have these roles, of the six ways to deal them.
double costOfCast(const Look& goal, const Look& box, const Look& player, const Look& floor) {
    const std::array asGoal{goalScore(goal, floor), goalScore(box, floor),
                            goalScore(player, floor)};
    const std::array asPlayer{playerScore(goal, floor), playerScore(box, floor),
                              playerScore(player, floor)};
    double sum = 0;
    for (std::size_t one = 0; one < asGoal.size(); ++one)
        for (std::size_t other = 0; other < asPlayer.size(); ++other)
            sum += one == other ? 0 : std::exp(asGoal[one] + asPlayer[other]);
    return std::min(4.0, std::log(sum) - asGoal[0] - asPlayer[2]);
}

} // namespace

Appraisal::Appraisal(const Grouping& grouping, const Legend& given)
    : kinds_(grouping.kinds), groups_(grouping.groups), given_(given),
      looks_(std::accumulate(groups_.begin(), groups_.end(), 0,
                             [](int sum, const TileGroup& group) { return sum + group.members; })) {
}

/// On a wrong grid, or among a window's words and icons, some odd tiles always make a small level.
double Appraisal::costOfChance(const FoundLegend& found) const {
    const Area level{found.bounds.topLeft - Cell{1, 1}, found.bounds.rows + 2,
                     found.bounds.columns + 2};
    std::array<double, 2> detail{1, 1}; // Beyond the level, and within it.
    std::array<double, 2> walls{};
    for (int row = 0; row < kinds_.rows(); ++row)
        for (int column = 0; column < kinds_.columns(); ++column) {
            const int kind = kinds_[{row, column}];
            const bool within = level.contains({row, column});
            // Only what repeats could be more of the level.
            detail[within] +=
                groups_[kind].count > 1 || within ? std::min(15.0, lookOf(kind).texture()) : 0;
            walls[within] += found.legend[kind] == Role::Wall;
        }
    double cost = 2 * std::log1p(detail[0] / detail[1]) + std::log1p(walls[0] / walls[1]) +
                  2 * std::max(0.0, std::log(20.0 / found.area));
    double looks = 0;
    double tiles = 0;
    for (std::size_t kind = 0; kind < groups_.size(); ++kind) {
        const std::optional<Role> role = found.legend[kind];
        if (!role || isPlayer(role))
            continue;
        const TileGroup& group = groups_[kind];
        looks += group.members;
        tiles += group.count;
        cost += group.count == 1 ? 0.2 * std::log(looks_) : 0;
        cost += role == Role::Wall ? 0 : std::log(group.members);
    }
    cost += found.hasGoalsOutside ? 2 : 0;
    // The tiles of a true grid repeat.
    return cost + 12 * std::max(0.0, looks / tiles - 0.3);
}

double Appraisal::costOfSpare(int kind, int lead, Role role) {
    const auto [known, isNew] = spareCosts_.try_emplace({kind, lead, role});
    if (isNew) {
        const double byLook = 0.3 + lookOf(kind).distance(lookOf(lead));
        // Walls of one skin differ in shape, but share their colours.
        double cost = byLook;
        if (role == Role::Wall)
            cost = std::min(byLook, 0.5 + lookOf(kind).paletteDifference(lookOf(lead)) / 4);
        // Games put small dots on the cells that the player can reach, or has walked.
        if (role == Role::Floor && groups_[kind].count > 1)
            cost = std::min(byLook, 1.5 + 10 * lookOf(kind).cover(lookOf(lead)));
        known->second = cost;
    }
    return known->second;
}

double Appraisal::costOfLeads(const Leads& leads) const {
    const auto lead = [&](Role role) { return leads[static_cast<std::size_t>(role)]; };
    const Look& floor = lookOf(*lead(Role::Floor));
    const Look& box = lookOf(*lead(Role::Box));
    const Look& player = lookOf(lead(Role::Player).value_or(lead(Role::PlayerOnGoal).value_or(0)));
    double cost = lead(Role::Goal) ? costOfCast(lookOf(*lead(Role::Goal)), box, player, floor) : 0;
    cost += lead(Role::PlayerOnGoal) ? 1.5 : 0;
    cost += floor.texture() > box.texture() ? 1 : 0;
    // Where the outside looks like the floor, that could pass for the wall; but pieces stand on it.
    const Look& wall = lookOf(lead(Role::Wall).value_or(0));
    cost += floor.texture() > wall.texture() ? 0.5 : 0;
    cost += floor.texture() > 4 && wall.texture() < 1 ? 2.5 : 0;
    for (const Look* piece : {&box, &player, &lookOf(lead(Role::Goal).value_or(*lead(Role::Box)))})
        cost += 2 * std::max(0.0, piece->leaning(floor, wall));
    if (const auto goal = lead(Role::Goal)) {
        // No skin draws a goal nearly as it draws a box.
        cost += 20 * std::max(0.0, 0.5 - lookOf(*goal).difference(box) /
                                             (1 + std::min(box.difference(floor),
                                                           lookOf(*goal).difference(floor))));
        for (const Role role : {Role::Box, Role::BoxOnGoal, Role::Player, Role::PlayerOnGoal})
            if (const auto piece = lead(role)) {
                const double onGoal = lookOf(*piece).leaning(floor, lookOf(*goal));
                cost += 2.5 *
                        std::max(0.0, role == Role::Box || role == Role::Player ? onGoal : -onGoal);
            }
    }
    if (const auto placed = lead(Role::BoxOnGoal))
        cost += costOfRanking(emphasisOf(lookOf(*placed), floor), emphasisOf(box, floor)) +
                3 * std::max(0.0, 0.9 - lookOf(*placed).shapeLikeness(box)) +
                8 * std::max(0.0, box.cover(floor) - lookOf(*placed).cover(floor) - 0.3) +
                (groups_[*placed].count > groups_[*lead(Role::Floor)].count ? 1 : 0) +
                (groups_[*placed].count > groups_[*lead(Role::Box)].count ? 0.7 : 0);
    return cost;
}

std::optional<double> Appraisal::costOf(const FoundLegend& found) {
    Leads leads;
    const int kinds = static_cast<int>(groups_.size());
    for (int kind = 0; kind < kinds; ++kind) {
        const std::optional<Role> role = found.legend[kind];
        if (!role)
            continue;
        std::optional<int>& lead = leads[static_cast<std::size_t>(*role)];
        if (!lead || groups_[kind].count > groups_[*lead].count)
            lead = kind;
    }
    // A word in a menu would else pass for a player, a box and a goal.
    const std::optional<int> floor = leads[static_cast<std::size_t>(Role::Floor)];
    if (!floor || groups_[*floor].count < 3 || found.floor < 3)
        return std::nullopt;

    const auto [known, isNew] = leadCosts_.try_emplace(leads);
    if (isNew)
        known->second = costOfLeads(leads);
    double cost = known->second;
    for (int kind = 0; kind < kinds; ++kind) {
        const std::optional<Role> role = found.legend[kind];
        if (!role || given_[kind])
            continue;
        if (const int lead = *leads[static_cast<std::size_t>(*role)]; lead != kind)
            cost += costOfSpare(kind, lead, *role);
        if (role != Role::Wall)
            cost += 2 * std::max(0.0, groups_[kind].spread - 0.8);
    }
    // Any three odd tiles are a player, a box and a goal, so such a level must be plain to see.
    const bool hasOneBox = groups_[*leads[static_cast<std::size_t>(Role::Box)]].count == 1;
    if (hasOneBox && !leads[static_cast<std::size_t>(Role::Goal)])
        return std::nullopt;
    const double most = hasOneBox ? 9 : 12;
    cost += hasOneBox ? 2.5 : 0;
    // A short word on a plain ground is a corridor with a player, a box and a goal.
    cost += hasOneBox && found.bounds.rows == 1 ? 3 : 0;
    if (cost < most)
        cost += costOfChance(found);
    return cost < most ? std::optional(cost) : std::nullopt;
}

} // namespace sokosmith::io
