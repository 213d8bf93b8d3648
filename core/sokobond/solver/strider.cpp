#include "core/sokobond/solver/strider.h"

namespace sokosmith::sokobond {
namespace {

void slide(Position& position, AtomSet atoms, int offset) {
    while (atoms != 0) {
        Particle& particle = position[takeFirst(atoms)];
        particle.place = static_cast<Place>(particle.place + offset);
    }
}

} // namespace

Strider::Strider(const Arena& arena, const SolveOptions& options, std::vector<Mirror> mirrors,
                 search::Monitor& monitor)
    : Stepper(arena, options, std::move(mirrors)), monitor_(monitor), seen_(arena.places()) {}

void Strider::roam(Place from, std::vector<Stop>& stops, bool findsTouches) {
    stops.assign(1, {from, 0, 0, -1});
    seen_[from] = 1;
    for (int stop = 0; stop < std::ssize(stops); ++stop) {
        const Place place = stops[stop].place;
        for (std::uint8_t direction = 0; direction < 4; ++direction) {
            const Place ahead = arena_.next(place, direction);
            if (!findsTouches && (seen_[ahead] != 0 || !arena_.isFloor(ahead)))
                continue;
            const Mover::Glide way = mover_.glide(direction, place - from);
            if (way == Mover::Glide::Touches)
                stops[stop].touches |= static_cast<std::uint8_t>(1U << direction);
            if (way == Mover::Glide::Clear && seen_[ahead] == 0) {
                seen_[ahead] = 1;
                stops.push_back({ahead, direction, 0, stop});
            }
        }
    }
    for (const Stop& stop : stops)
        seen_[stop.place] = 0;
}

// Takes the least key of any stop, so that all of them pack alike.
void Strider::pack(Child& child) {
    mover_.load(child.position);
    roam(child.position[0].place, childStops_, false);
    int first = arena_.places();
    for (const Stop& stop : childStops_)
        first = std::min(first, packer().rank(stop.place));
    const int words = packer().words();
    std::fill_n(child.key.begin(), words, ~std::uint64_t{0});
    for (const Stop& stop : childStops_) {
        if (packer().rank(stop.place) != first)
            continue;
        slide(child.position, mover_.molecule(), stop.place - child.position[0].place);
        Packer::Key key;
        packer().pack(child.position, key.data());
        if (std::lexicographical_compare(key.begin(), key.begin() + words, child.key.begin(),
                                         child.key.begin() + words))
            std::copy_n(key.begin(), words, child.key.begin());
    }
}

template <class Visit>
bool Strider::stride(const Position& position, const Visit& visit) {
    mover_.load(position);
    const AtomSet molecule = mover_.molecule();
    roam(position[0].place, stops_, true);
    for (int stop = 0; stop < std::ssize(stops_); ++stop)
        for (AtomSet directions = stops_[stop].touches; directions != 0;) {
            Position before = position;
            slide(before, molecule, stops_[stop].place - position[0].place);
            mover_.load(before);
            if (visit(before, stop, takeFirst(directions)))
                return true;
        }
    return false;
}

void Strider::expand(const std::uint64_t* key, Brood& children) {
    Position position{};
    packer().unpack(key, position);
    stride(position, [&](const Position& before, int, int direction) {
        monitor_.throwIfStopped();
        if (addChild(direction, children).handed)
            addImages(before, direction, children);
        return false;
    });
}

std::optional<std::string> Strider::spell(std::span<const search::State> path,
                                          const Checkpoint& checkpoint) {
    std::string moves;
    Position position = arena_.start();
    for (const search::State wanted : path.subspan(1)) {
        Position after{};
        const bool found = stride(position, [&](const Position&, int stop, int direction) {
            checkpoint();
            if (!allows(mover_.move(direction, after)))
                return false;
            Child child{after};
            pack(child);
            if (!packsAs(child.key, wanted))
                return false;
            std::string backwards(1, letter(allDirections[direction]));
            for (; stop > 0; stop = stops_[stop].previous)
                backwards += letter(allDirections[stops_[stop].direction]);
            moves.append(backwards.rbegin(), backwards.rend());
            return true;
        });
        if (!found)
            return std::nullopt;
        position = after;
    }
    return moves;
}

} // namespace sokosmith::sokobond
