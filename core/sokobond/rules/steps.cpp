#include "core/sokobond/rules/steps.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>

// The reference implementation of the rules, written for clarity: every solution is replayed here.
// The searches use the faster model/mover.h, which the tests compare with this file move for move.
namespace sokosmith::sokobond {
namespace {

Bond bondOf(Cell one, Cell other, int order) {
    return {std::min(one, other), std::max(one, other), order};
}

std::optional<int> bondBetween(const std::vector<Bond>& bonds, Cell one, Cell other) {
    const Bond wanted = bondOf(one, other, 1);
    for (int bond = 0; bond < std::ssize(bonds); ++bond)
        if (bonds[bond].first == wanted.first && bonds[bond].second == wanted.second)
            return bond;
    return std::nullopt;
}

/// Two atoms by their indices.
using AtomPair = std::pair<int, int>;

/// Unbonded neighbours with a free electron each. The first of each comes first in reading order.
std::vector<AtomPair> pairsThatCouldBond(const Board& board, const std::vector<int>& free) {
    std::vector<AtomPair> pairs;
    for (int atom = 0; atom < std::ssize(board.atoms); ++atom) {
        const Cell cell = board.atoms[atom].cell;
        for (const Direction side : {Direction::Right, Direction::Down}) {
            const auto other = free[atom] > 0 ? atomAt(board, step(cell, side)) : std::nullopt;
            if (other && free[*other] > 0 && !bondBetween(board.bonds, cell, step(cell, side)))
                pairs.emplace_back(atom, *other);
        }
    }
    return pairs;
}

/// As bondNeighbours(), after a move in which splitters have parted the `cut` pairs.
bool bondInOrder(Board& board, const std::vector<AtomPair>& cut) {
    std::vector<int> free = freeElectrons(board);
    std::vector<AtomPair> pairs = pairsThatCouldBond(board, free);
    if (pairs.size() > 1) {
        const std::vector<bool> players = moleculeOf(board, playerOf(board));
        const auto rank = [&](AtomPair pair) {
            const auto [one, other] = pair;
            const Cell first = board.atoms[one].cell;
            const bool wasCut = std::ranges::count(cut, AtomPair(std::minmax(one, other))) > 0;
            const bool vertical = first.column == board.atoms[other].cell.column;
            return std::tuple(wasCut, !players[one] && !players[other], vertical,
                              -(free[one] + free[other]), first);
        };
        std::ranges::sort(pairs, {}, rank);
    }
    bool contested = false;
    for (const auto& [one, other] : pairs) {
        if (free[one] == 0 || free[other] == 0) {
            contested = true;
            continue;
        }
        --free[one];
        --free[other];
        board.bonds.push_back(bondOf(board.atoms[one].cell, board.atoms[other].cell, 1));
    }
    std::sort(board.bonds.begin(), board.bonds.end());
    return contested;
}

/// Works out who shifts where in one move, leaving the board as it is until `commit`.
class MovePlan {
public:
    MovePlan(const Board& board, int player, Direction direction)
        : board_(board), bonds_(board.bonds), free_(freeElectrons(board)),
          taken_(board.bonds.size()), shifts_(board.atoms.size()) {
        dragFrom(player, direction);
        std::size_t next = 0;
        while (next < order_.size()) // It grows as atoms are pushed.
            pushAheadOf(order_[next++]);
    }

    MoveOutcome check() const {
        for (const int atom : order_) {
            const Cell end = endOf(atom);
            if (board_.walls.valueOr(end, true))
                return {Blocked::Wall, end};
            for (const int other : order_)
                if (other != atom && endOf(other) == end)
                    return {Blocked::Collision, end};
        }
        for (const Bond& bond : bonds_) {
            const Bond moved = shifted(bond);
            const int gap = std::abs(moved.first.row - moved.second.row) +
                            std::abs(moved.first.column - moved.second.column);
            if (bond.order > 0 && gap != 1)
                return {Blocked::TornBond, bond.first};
        }
        return {.contested = ringSweepsRotator_, .pushed = pushed_, .acted = acted_};
    }

    /// The pairs whose bond is gone, the lower index first.
    const std::vector<AtomPair>& cut() const { return cut_; }

    void commit(Board& board) const {
        std::vector<Bond> kept;
        for (const Bond& bond : bonds_)
            if (bond.order > 0)
                kept.push_back(shifted(bond));
        board.bonds = std::move(kept);
        for (const int atom : order_)
            board.atoms[atom].cell = endOf(atom);
    }

private:
    void give(int atom, Direction shift) {
        if (shifts_[atom])
            return;
        shifts_[atom] = shift;
        order_.push_back(atom);
    }

    void dragFrom(int first, Direction shift) {
        std::size_t next = order_.size();
        give(first, shift);
        for (; next < order_.size(); ++next)
            for (const Direction side : allDirections)
                takeBond(order_[next], side);
    }

    void takeBond(int atom, Direction side) {
        const Cell cell = board_.atoms[atom].cell;
        const auto bond = bondBetween(bonds_, cell, step(cell, side));
        const auto other = atomAt(board_, step(cell, side));
        if (!bond || !other || taken_[*bond])
            return;
        taken_[*bond] = true;
        const std::optional<Corner> corner = swept(cell, side, *shifts_[atom]);
        const auto modifier = corner ? std::optional(corner->modifier) : std::nullopt;
        int& order = bonds_[*bond].order;
        int change = 0;
        if (modifier == Modifier::Splitter)
            change = -1;
        if (modifier == Modifier::Doubler && free_[atom] > 0 && free_[*other] > 0 &&
            order < maxBondOrder)
            change = 1;
        order += change;
        free_[atom] -= change;
        free_[*other] -= change;
        if (modifier == Modifier::Rotator && moleculeOf(board_, atom, bond)[*other])
            ringSweepsRotator_ = true;
        if (corner && (change != 0 || (modifier == Modifier::Rotator && !shifts_[*other])))
            acted_.push_back(corner->cell);
        if (order > 0)
            give(*other, modifier == Modifier::Rotator ? opposite(side) : *shifts_[atom]);
        else
            cut_.emplace_back(std::minmax(atom, *other));
    }

    std::optional<Corner> swept(Cell cell, Direction side, Direction shift) const {
        if (isHorizontal(side) == isHorizontal(shift))
            return std::nullopt;
        const Cell across = step(step(cell, side), shift);
        const Cell topLeft{std::min(cell.row, across.row), std::min(cell.column, across.column)};
        for (const Corner& corner : board_.corners)
            if (corner.cell == topLeft)
                return corner;
        return std::nullopt;
    }

    void pushAheadOf(int atom) {
        const auto ahead = atomAt(board_, endOf(atom));
        if (!ahead || shifts_[*ahead])
            return;
        pushed_ = true;
        dragFrom(*ahead, *shifts_[atom]);
    }

    Cell endOf(int atom) const {
        const Cell cell = board_.atoms[atom].cell;
        return shifts_[atom] ? step(cell, *shifts_[atom]) : cell;
    }

    Bond shifted(const Bond& bond) const {
        const auto follow = [this](Cell cell) {
            const auto atom = atomAt(board_, cell);
            return atom ? endOf(*atom) : cell;
        };
        return bondOf(follow(bond.first), follow(bond.second), bond.order);
    }

    const Board& board_;
    std::vector<Bond> bonds_;
    std::vector<int> free_;
    std::vector<bool> taken_;
    std::vector<std::optional<Direction>> shifts_;
    std::vector<int> order_;
    std::vector<AtomPair> cut_;
    std::vector<Cell> acted_;
    bool pushed_ = false;
    bool ringSweepsRotator_ = false;
};

} // namespace

std::optional<int> atomAt(const Board& board, Cell cell) {
    for (int atom = 0; atom < std::ssize(board.atoms); ++atom)
        if (board.atoms[atom].cell == cell)
            return atom;
    return std::nullopt;
}

std::optional<int> playerOf(const Board& board) {
    for (int atom = 0; atom < std::ssize(board.atoms); ++atom)
        if (board.atoms[atom].player)
            return atom;
    return std::nullopt;
}

std::vector<bool> moleculeOf(const Board& board, std::optional<int> first,
                             std::optional<int> without) {
    std::vector<bool> inside(board.atoms.size());
    std::vector<int> open;
    if (first)
        open.push_back(*first);
    while (!open.empty()) {
        const int atom = open.back();
        open.pop_back();
        inside[atom] = true;
        const Cell cell = board.atoms[atom].cell;
        for (const Direction side : allDirections) {
            const auto other = atomAt(board, step(cell, side));
            const auto bond = bondBetween(board.bonds, cell, step(cell, side));
            if (other && !inside[*other] && bond && bond != without)
                open.push_back(*other);
        }
    }
    return inside;
}

std::vector<int> freeElectrons(const Board& board) {
    std::vector<int> free;
    free.reserve(board.atoms.size());
    for (const Atom& atom : board.atoms)
        free.push_back(atom.element.electrons);
    for (const Bond& bond : board.bonds)
        for (const Cell end : {bond.first, bond.second})
            if (const auto atom = atomAt(board, end))
                free[*atom] -= bond.order;
    return free;
}

bool isSolved(const Board& board) {
    const std::vector<int> free = freeElectrons(board);
    return std::all_of(free.begin(), free.end(), [](int electrons) { return electrons == 0; });
}

bool bondNeighbours(Board& board) {
    return bondInOrder(board, {});
}

Board startingPosition(Board drawn) {
    bondNeighbours(drawn);
    return drawn;
}

MoveOutcome applyMove(Board& board, Direction direction) {
    const auto player = playerOf(board);
    if (!player)
        return {Blocked::NoPlayer};
    const MovePlan plan(board, *player, direction);
    MoveOutcome outcome = plan.check();
    if (outcome.blocked)
        return outcome;
    plan.commit(board);
    outcome.contested |= bondInOrder(board, plan.cut());
    return outcome;
}

} // namespace sokosmith::sokobond
