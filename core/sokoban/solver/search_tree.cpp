#include "core/sokoban/solver/search_tree.h"

namespace sokosmith::sokoban {

void SearchTree::addBranch(CellIndex entry, std::span<const BoxMove> moves) {
    links.append({search::noState, PackedMove::of({-1, -1, entry})});
    for (const BoxMove& move : moves)
        links.append({static_cast<search::StateId>(links.size() - 1), PackedMove::of(move)});
}

std::vector<BoxMove> SearchTree::pushesAt(search::StateId position) const {
    std::vector<BoxMove> pushes;
    for (const Link* link = &links[position]; link->parent != search::noState;
         link = &links[link->parent]) {
        const PackedMove move = link->move;
        if (flow == Flow::Push)
            pushes.push_back({move.from, move.to, move.player});
        else
            pushes.push_back({move.to, move.from, links[link->parent].move.player});
    }
    if (flow == Flow::Push)
        std::ranges::reverse(pushes);
    return pushes;
}

} // namespace sokosmith::sokoban
