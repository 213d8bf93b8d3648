#include "core/design/sokobond/design.h"
#include "core/sokobond/rules/steps.h"

namespace sokosmith::design {
namespace {

/// By the atoms' indices, the lesser first.
using BondOrders = std::map<std::pair<int, int>, int>;

BondOrders bondOrdersIn(const sokobond::Board& position) {
    BondOrders orders;
    for (const sokobond::Bond& bond : position.bonds) {
        const int one = sokobond::atomAt(position, bond.first).value();
        const int other = sokobond::atomAt(position, bond.second).value();
        orders[std::minmax(one, other)] = bond.order;
    }
    return orders;
}

} // namespace

Deeds sokobondDeeds(const sokobond::Board& drawn, std::string_view lurd) {
    enum EventKind { Pushed, Rebonded };
    sokobond::Board position = drawn;
    Deeds deeds{.contested = sokobond::bondNeighbours(position)};
    for (const sokobond::Atom& atom : drawn.atoms)
        deeds.routes.push_back({atom.cell});
    BondOrders orders = bondOrdersIn(position);
    for (int at = 0; at < std::ssize(lurd) && !sokobond::isSolved(position); ++at) {
        const std::vector<bool> carried =
            sokobond::moleculeOf(position, sokobond::playerOf(position));
        const sokobond::MoveOutcome outcome =
            sokobond::applyMove(position, directionOf(lurd[at]).value());
        deeds.lurd += lurd[at];
        deeds.contested |= outcome.contested;
        deeds.actingModifiers.insert(outcome.acted.begin(), outcome.acted.end());
        for (int atom = 0; atom < std::ssize(position.atoms); ++atom) {
            const Cell from = deeds.routes[atom].back();
            const Cell to = position.atoms[atom].cell;
            if (to != from)
                deeds.routes[atom].push_back(to);
            if (to != from && !carried[atom])
                deeds.events.push_back({{Pushed, from.row, from.column, to.row, to.column}, at});
        }
        BondOrders changes = std::exchange(orders, bondOrdersIn(position));
        for (const auto& [pair, order] : orders)
            changes[pair] -= order;
        for (const auto& [pair, loss] : changes)
            if (loss != 0)
                deeds.events.push_back({{Rebonded, pair.first, pair.second, loss}, at});
    }
    deeds.playerRoute = deeds.routes[sokobond::playerOf(drawn).value()];
    for (const auto& [pair, order] : orders)
        deeds.finalBonds.insert(
            std::minmax(drawn.atoms[pair.first].cell, drawn.atoms[pair.second].cell));
    return deeds;
}

} // namespace sokosmith::design
