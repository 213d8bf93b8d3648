#pragma once

#include "core/search/hash_index.h"
#include "core/search/space.h"

namespace sokosmith::search {

/// The states from the root to node `last`, for nodes that know their parent. A depth-first path
/// can hold most of a search's nodes, so it counts against the same memory.
template <class ParentOf, class StateOf>
std::pmr::vector<State> pathTo(StateId last, const ParentOf& parentOf, const StateOf& stateOf,
                               std::pmr::memory_resource& memory) {
    std::size_t length = 0;
    for (StateId node = last; node != noState; node = parentOf(node))
        ++length;
    std::pmr::vector<State> path(length, &memory);
    for (StateId node = last; node != noState; node = parentOf(node))
        path[--length] = stateOf(node);
    return path;
}

} // namespace sokosmith::search
