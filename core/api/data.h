#pragma once

#include "core/game/level.h"
#include "core/search/names.h"

#include <sokosmith/sokosmith.h>

namespace sokosmith {

struct Puzzle::Data {
    Level level;
    std::shared_ptr<const std::vector<Message>> warnings; ///< Of its whole file.

    static std::vector<Puzzle> puzzlesOf(std::vector<Level> levels,
                                         std::vector<Message> warnings = {});
};

struct Puzzle::State::Data {
    Puzzle puzzle;
    Board board;
    sokosmith::Cell player;

    static State stateOf(const Puzzle& puzzle, Board position);
};

/// Throws std::invalid_argument, with the names that `what` may have, unless it is one of them.
template <class Value, std::size_t Size>
Value valueNamed(const std::array<Value, Size>& values, const std::string& what,
                 const std::string& text) {
    if (const std::optional<Value> value = named(values, text))
        return *value;
    std::string names;
    for (const Value value : values)
        names.append(names.empty() ? "" : ", ").append(name(value));
    throw std::invalid_argument("the " + what + " '" + text + "' is none of " + names);
}

} // namespace sokosmith
