#include "core/sokobond/model/packer.h"

#include "core/base/check.h"
#include "core/search/hashing.h"

namespace sokosmith::sokobond {

Packer::Packer(const Maze& maze, std::vector<Mirror> mirrors)
    : maze_(maze), mirrors_(std::move(mirrors)),
      cellBits_(std::max(1, static_cast<int>(std::bit_width(maze.floor().size() - 1)))) {
    layFields();
    layViews();
}

void Packer::layFields() {
    int highestOrder = maze_.has(Modifier::Doubler) ? maxBondOrder : 1;
    for (int atom = 0; atom < maze_.atoms(); ++atom)
        for (int side = 0; side < 4; ++side)
            highestOrder = std::max(highestOrder, maze_.start()[atom].order(side));
    int used = 0;
    for (int atom = 0; atom < maze_.atoms(); ++atom) {
        const auto order = static_cast<unsigned>(std::min(highestOrder, maze_.electrons(atom)));
        const int orderBits = static_cast<int>(std::bit_width(order));
        const int bits = cellBits_ + 2 * orderBits;
        if (used + bits > 64) {
            ++words_;
            used = 0;
        }
        const bool likeLast = atom > 1 && maze_.electrons(atom) == maze_.electrons(atom - 1);
        fields_[atom] = {static_cast<std::uint8_t>(words_ - 1), static_cast<std::uint8_t>(used),
                         static_cast<std::uint8_t>(orderBits),
                         likeLast ? fields_[atom - 1].firstLike : static_cast<std::uint8_t>(atom)};
        used += bits;
    }
}

void Packer::layViews() {
    const auto addView = [this](const Mirror& mirror) {
        const auto sourceOf = [&](Direction side) {
            return static_cast<int>(
                std::find(mirror.sides.begin(), mirror.sides.end(), index(side)) -
                mirror.sides.begin());
        };
        View view{std::vector<std::uint16_t>(maze_.size()), sourceOf(Direction::Right),
                  sourceOf(Direction::Down)};
        for (const CellIndex at : maze_.floor())
            view.floorIndices[at] =
                static_cast<std::uint16_t>(maze_.floorIndex(mirror.cells[maze_.floorIndex(at)]));
        views_.push_back(std::move(view));
    };
    addView({.cells = maze_.floor()});
    for (const Mirror& mirror : mirrors_)
        addView(mirror);

    bestViews_.resize(maze_.size());
    for (const CellIndex at : maze_.floor()) {
        std::uint16_t least = views_[0].floorIndices[at];
        for (const View& view : views_)
            least = std::min(least, view.floorIndices[at]);
        for (std::size_t view = 0; view < views_.size(); ++view)
            if (views_[view].floorIndices[at] == least)
                bestViews_[at] |= static_cast<std::uint8_t>(1U << view);
    }
}

void Packer::pack(const Position& position, std::uint64_t* key) const {
    std::uint64_t views = bestViews_[position[0].cell];
    packView(position, views_[takeFirst(views)], key);
    while (views != 0) {
        Key other;
        packView(position, views_[takeFirst(views)], other.data());
        if (std::lexicographical_compare(other.data(), other.data() + words_, key, key + words_))
            std::copy_n(other.data(), words_, key);
    }
    SOKOSMITH_CHECK(decodesTo(key, position));
}

bool Packer::decodesTo(const std::uint64_t* key, const Position& position) const {
    const auto digest = [this](const Position& atoms) {
        std::uint64_t sum = 0;
        for (int atom = 0; atom < maze_.atoms(); ++atom)
            sum += search::mixBits(rank(atoms[atom].cell) << 16 | fields_[atom].firstLike << 8 |
                                   atoms[atom].usedElectrons());
        return sum;
    };
    Position decoded;
    unpack(key, decoded);
    return digest(decoded) == digest(position);
}

void Packer::packView(const Position& position, const View& view, std::uint64_t* key) const {
    const int atoms = maze_.atoms();
    std::array<std::uint32_t, maxAtoms> values;
    for (int atom = 0; atom < atoms; ++atom) {
        const PackedAtom packed = position[atom];
        const Field field = fields_[atom];
        std::uint32_t value = view.floorIndices[packed.cell];
        value = (value << field.orderBits) | packed.order(view.right);
        value = (value << field.orderBits) | packed.order(view.down);
        // An insertion sort, since one move seldom changes the order.
        int slot = atom;
        for (; slot > field.firstLike && values[slot - 1] > value; --slot)
            values[slot] = values[slot - 1];
        values[slot] = value;
    }
    std::uint64_t word = 0;
    for (int atom = 0; atom < atoms; ++atom) {
        const Field field = fields_[atom];
        word = (field.shift == 0 ? 0 : word) | (std::uint64_t{values[atom]} << field.shift);
        key[field.word] = word;
    }
}

void Packer::unpack(const std::uint64_t* key, Position& position) const {
    const int atoms = maze_.atoms();
    AtomSet bonded = 0;
    for (int atom = 0; atom < atoms; ++atom) {
        const Field field = fields_[atom];
        const std::uint64_t value = key[field.word] >> field.shift;
        const std::uint64_t orderMask = (1U << field.orderBits) - 1;
        const std::uint64_t down = value & orderMask;
        const std::uint64_t right = (value >> field.orderBits) & orderMask;
        const std::uint64_t cell = (value >> (2 * field.orderBits)) & ((1U << cellBits_) - 1);
        position[atom] = {maze_.floor()[static_cast<std::size_t>(cell)],
                          static_cast<std::uint16_t>(right << 4 | down << 8)};
        bonded |= static_cast<AtomSet>((right | down) != 0) << atom;
    }
    while (bonded != 0) {
        const PackedAtom packed = position[takeFirst(bonded)];
        for (const int side : {index(Direction::Right), index(Direction::Down)}) {
            if (packed.order(side) == 0)
                continue;
            const CellIndex partner = maze_.next(packed.cell, side);
            int other = 0;
            while (position[other].cell != partner)
                ++other;
            position[other].addOrder(side ^ 2, packed.order(side));
        }
    }
}

} // namespace sokosmith::sokobond
