#include "core/sokobond/heuristics/meeting_bound.h"

#include <cstring>
#include <utility>

namespace sokosmith::sokobond {
namespace {

/// Past this the table of walks costs more than it saves, and Manhattan distances stand in.
constexpr std::size_t maxTabledCells = 400;
/// Longer distances are capped at this, which keeps the bound admissible.
constexpr int maxWalkLength = 2000;
constexpr std::int16_t never = 4 * maxWalkLength;
static_assert(maxTabledCells < maxWalkLength && 2 * maxBoardSide < maxWalkLength &&
                  3 * never + 1 <= INT16_MAX,
              "a time that can come stays below half of never, and no sum outgrows its lane");

/// A SIMD vector with a time for each of eight atoms.
using Times = std::int16_t __attribute__((vector_size(16)));
constexpr int timeLanes = 8;
static_assert(maxAtoms % timeLanes == 0);

/// A number for each atom.
struct ByAtom {
    std::array<std::int16_t, maxAtoms> values;

    std::int16_t operator[](int atom) const { return values[atom]; }
    void set(int atom, int value) { values[atom] = static_cast<std::int16_t>(value); }
    Times from(int first) const {
        Times times;
        std::memcpy(&times, &values[first], sizeof times);
        return times;
    }
    void setFrom(int first, Times times) { std::memcpy(&values[first], &times, sizeof times); }
};

Times sooner(Times one, Times other) {
    return one < other ? one : other;
}

Times later(Times one, Times other) {
    return one > other ? one : other;
}

Times distance(Times one, std::int16_t other) {
    return later(one - other, other - one);
}

/// What the bound needs to know of a position. Lanes past the last atom are never used.
struct Meetings {
    int atoms;
    std::array<ByAtom, maxAtoms> walks; ///< Between the atoms.
    ByAtom rows;
    ByAtom columns;
    ByAtom bonds;          ///< As in a PackedAtom.
    ByAtom firstMoveTimes; ///< The moves that must pass before it can first shift.
    ByAtom offers;         ///< When it could first offer an electron.

    Times manhattan(int first, int other) const {
        return distance(rows.from(first), rows[other]) +
               distance(columns.from(first), columns[other]);
    }

    /// For each of eight atoms that is beside the other, the order of their bond, in its bits.
    Times bondWith(int first, int other) const {
        const Times row = rows.from(first);
        const Times column = columns.from(first);
        const Times sides = ((row > rows[other]) & 0x000f) | ((column < columns[other]) & 0x00f0) |
                            ((row < rows[other]) & 0x0f00) | ((column > columns[other]) & ~0x0fff);
        return bonds.from(first) & sides;
    }

    /// The earliest time at which each atom can move, by Bellman–Ford from the player's atom.
    void findWakingTimes() {
        for (bool gained = true; gained;) {
            gained = false;
            for (int first = 0; first < atoms; first += timeLanes) {
                const Times before = firstMoveTimes.from(first);
                Times times = before;
                for (int waker = 0; waker < atoms; ++waker)
                    times = sooner(times, later(walks[waker].from(first) - 1, Times{}) +
                                              firstMoveTimes[waker]);
                gained |= std::bit_cast<std::array<std::uint64_t, 2>>(times ^ before) !=
                          std::array<std::uint64_t, 2>{};
                firstMoveTimes.setFrom(first, times);
            }
        }
    }

    /// When each of eight atoms could have met one new partner, two, three and four.
    std::array<Times, 4> partnerTimes(int first, bool shiftsDiffer) const {
        std::array<Times, 4> soonest;
        soonest.fill(Times{} + never);
        const Times own = firstMoveTimes.from(first);
        for (int other = 0; other < atoms; ++other) {
            if (offers[other] == never)
                continue;
            const Times walk = walks[other].from(first);
            const Times gap = later(Times{} + 1, walk - 1);
            const Times start = sooner(own, Times{} + firstMoveTimes[other]);
            Times time = sooner(start + gap, (own + firstMoveTimes[other] + gap + 1) >> 1);
            // Without rotators all atoms of a move shift the same way, so two cannot approach each
            // other at once.
            if (!shiftsDiffer)
                time = later(time, start + manhattan(first, other) - 1);
            const Times isNoNewPartner =
                (walk == 0) | ((walk == 1) & (bondWith(first, other) != 0));
            time = later(later(time, Times{} + offers[other]), isNoNewPartner & never);
            for (Times& rank : soonest)
                time = later(std::exchange(rank, sooner(rank, time)), time);
        }
        return soonest;
    }
};

std::vector<std::uint16_t> walksToModifier(const Maze& maze, Modifier modifier) {
    if (!maze.has(modifier))
        return {};
    std::vector<CellIndex> beside;
    for (const CellIndex cell : maze.floor())
        for (int side = 0; side < 4; ++side)
            if (maze.modifierAt(cell, side, (side + 1) & 3) == modifier) {
                beside.push_back(cell);
                break;
            }
    return maze.walksFrom(std::move(beside));
}

/// Both atoms of a bond stand beside the corner that it sweeps.
int sweepingTime(const std::vector<std::uint16_t>& walks, int floorIndex, int firstMoveTimes) {
    if (walks.empty() || walks[floorIndex] == Maze::unreachable)
        return never;
    return std::min<int>(never,
                         firstMoveTimes + std::min<int>(walks[floorIndex], maxWalkLength - 1) + 1);
}

} // namespace

MeetingBound::MeetingBound(const Maze& maze)
    : maze_(maze), toSplitter_(walksToModifier(maze, Modifier::Splitter)),
      toDoubler_(walksToModifier(maze, Modifier::Doubler)) {
    if (maze.floor().size() > maxTabledCells)
        return;
    rowStarts_.resize(maze.size());
    walks_.reserve(maze.floor().size() * maze.floor().size());
    for (const CellIndex cell : maze.floor()) {
        rowStarts_[cell] = static_cast<int>(walks_.size());
        for (const int steps : maze.walksFrom({cell}))
            walks_.push_back(static_cast<std::int16_t>(std::min<int>(steps, never)));
    }
}

template <class Take>
void MeetingBound::forEachTime(const Position& position, const Take& take) const {
    const AtomSet unsaturated = maze_.unsaturated(position);
    if (unsaturated == 0)
        return;
    Meetings meetings;
    const int atoms = meetings.atoms = maze_.atoms();
    const int lastLanes = (atoms - 1) / timeLanes * timeLanes;
    for (ByAtom* padded :
         {&meetings.rows, &meetings.columns, &meetings.bonds, &meetings.firstMoveTimes})
        padded->setFrom(lastLanes, Times{});
    std::array<int, maxAtoms> floorIndices;
    std::fill_n(&floorIndices[lastLanes], timeLanes, 0);
    for (int atom = 0; atom < atoms; ++atom) {
        const PackedAtom packed = position[atom];
        meetings.rows.set(atom, maze_.cellOf(packed.cell).row);
        meetings.columns.set(atom, maze_.cellOf(packed.cell).column);
        meetings.bonds.set(atom, packed.bonds);
        meetings.firstMoveTimes.set(atom, atom == 0 ? 0 : never);
        floorIndices[atom] = maze_.floorIndex(packed.cell);
    }
    for (int atom = 0; atom < atoms; ++atom) {
        ByAtom& steps = meetings.walks[atom];
        if (walks_.empty()) {
            for (int first = 0; first < atoms; first += timeLanes)
                steps.setFrom(first, meetings.manhattan(first, atom));
        } else {
            const std::int16_t* row = &walks_[rowStarts_[position[atom].cell]];
            for (int first = 0; first < atoms; first += timeLanes) {
                const int* to = &floorIndices[first];
                steps.setFrom(first, Times{row[to[0]], row[to[1]], row[to[2]], row[to[3]],
                                           row[to[4]], row[to[5]], row[to[6]], row[to[7]]});
            }
        }
    }
    meetings.findWakingTimes();

    const auto sweeps = [&](const std::vector<std::uint16_t>& walks, int atom) {
        return sweepingTime(walks, floorIndices[atom], meetings.firstMoveTimes[atom]);
    };
    // A saturated atom must reach a splitter before it has an electron to offer.
    for (int atom = 0; atom < atoms; ++atom)
        meetings.offers.set(atom, (unsaturated & only(atom)) != 0 ? 0
                                  : maze_.electrons(atom) == 0    ? never
                                                                  : sweeps(toSplitter_, atom));

    for (int first = 0; first < atoms; first += timeLanes) {
        const std::array<Times, 4> met = meetings.partnerTimes(first, maze_.has(Modifier::Rotator));
        for (AtomSet lanes = unsaturated >> first & (only(timeLanes) - 1); lanes != 0;) {
            const int lane = takeFirst(lanes);
            const int atom = first + lane;
            const int partners = std::min(maze_.freeElectrons(position, atom), 4);
            const int doubles = std::max<int>(sweeps(toDoubler_, atom),
                                              position[atom].bonds == 0 ? met[0][lane] : 0);
            // Telling that an atom can never finish is left to the deadlock tests.
            const int time = std::min<int>(met[partners - 1][lane], doubles);
            take(atom, time < never / 2 ? std::max(time, 1) : 1);
        }
    }
}

int MeetingBound::operator()(const Position& position) const {
    int bound = 0;
    forEachTime(position, [&](int /*atom*/, int time) { bound = std::max(bound, time); });
    return bound;
}

std::vector<search::Price> MeetingBound::itemize(const Position& position) const {
    std::vector<search::Price> items;
    forEachTime(position, [&](int atom, int time) {
        const Cell cell = maze_.cellOf(position[atom].cell);
        items.push_back({cell, cell, time});
    });
    return items;
}

int MeetingBound::scatter(const Position& position) const {
    const AtomSet unsaturated = maze_.unsaturated(position);
    int sum = 0;
    for (AtomSet rest = unsaturated; rest != 0;) {
        const int atom = takeFirst(rest);
        const PackedAtom packed = position[atom];
        int nearest = sweepingTime(toDoubler_, maze_.floorIndex(packed.cell), 0);
        for (AtomSet others = unsaturated & ~only(atom); others != 0;)
            // Two such atoms side by side are bonded already.
            if (const int steps = walk(packed.cell, position[takeFirst(others)].cell); steps > 1)
                nearest = std::min(nearest, steps);
        sum += nearest < never ? nearest : 0;
    }
    return sum;
}

} // namespace sokosmith::sokobond
