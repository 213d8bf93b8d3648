#include "core/sokobond/solver/stepper.h"

#include "core/search/hashing.h"

namespace sokosmith::sokobond {

Stepper::Stepper(const Arena& arena, const SolveOptions& options, std::vector<Mirror> mirrors)
    : arena_(arena), mover_(arena), pruning_(options.pruning),
      avoidsContested_(options.avoidContested), packer_(arena, std::move(mirrors)),
      deadEnds_(arena, options.pruning == Pruning::All) {}

void Stepper::seal(Child& child) {
    pack(child);
    child.hash = 0;
    for (int word = 0; word < packer_.words(); ++word)
        child.hash = search::mixBits(child.hash ^ child.key[word]);
}

std::optional<Child> Stepper::start() {
    if (pruning_ != Pruning::None && deadEnds_.examine(arena_.start()))
        return std::nullopt;
    Child child{.position = arena_.start(), .effect = {.rebonded = true}};
    seal(child);
    return child;
}

Effect Stepper::addChild(int direction, Brood& children) {
    Child& child = children.next();
    child.effect = mover_.move(direction, child.position);
    if (allows(child.effect)) {
        seal(child);
        children.keep();
    }
    return child.effect;
}

void Stepper::expand(const std::uint64_t* key, Brood& children) {
    Position position;
    packer_.unpack(key, position);
    mover_.load(position);
    unsigned handed = 0;
    for (int direction = 0; direction < 4; ++direction)
        handed |= static_cast<unsigned>(addChild(direction, children).handed) << direction;
    for (int direction = 0; direction < 4; ++direction)
        if (((handed >> direction) & 1) != 0)
            addImages(position, direction, children);
}

void Stepper::addImages(const Position& position, int direction, Brood& children) {
    for (const Mirror& mirror : packer_.mirrors()) {
        Position image;
        mirror.reflect(arena_, position, image);
        mover_.load(image);
        addChild(mirror.sides[direction], children);
    }
}

// Depth first, since two moves can lead to images of one state from which only one goes on.
std::optional<std::string> Stepper::spell(std::span<const Packer::Key> path) {
    struct Frame {
        Position position;
        int nextDirection = 0;
    };
    const Packer exact(arena_);
    std::vector<std::vector<Packer::Key>> tried(path.size());
    std::vector<Frame> frames{{arena_.start()}};
    while (!frames.empty() && frames.size() < path.size()) {
        if (frames.back().nextDirection == 4) {
            frames.pop_back();
            continue;
        }
        mover_.load(frames.back().position);
        Position after{};
        if (!allows(mover_.move(frames.back().nextDirection++, after)))
            continue;
        Packer::Key key{};
        packer_.pack(after, key.data());
        if (key != path[frames.size()])
            continue;
        exact.pack(after, key.data());
        std::vector<Packer::Key>& seen = tried[frames.size()];
        if (std::find(seen.begin(), seen.end(), key) == seen.end()) {
            seen.push_back(key);
            frames.push_back({after});
        }
    }
    if (frames.empty())
        return std::nullopt;
    frames.pop_back();
    std::string moves;
    for (const Frame& frame : frames)
        moves += letter(allDirections[frame.nextDirection - 1]);
    return moves;
}

} // namespace sokosmith::sokobond
