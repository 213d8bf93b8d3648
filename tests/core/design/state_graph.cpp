#include "tests/core/design/state_graph.h"

#include "core/game/replay.h"
#include "core/sokobond/rules/steps.h"
#include "tests/support/position_key.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

namespace sokosmith::test {

StateGraph::StateGraph(const Board& board) {
    std::visit([this](const auto& drawn) { explore(drawn); }, board);
}

void StateGraph::explore(const sokoban::Board& board) {
    std::map<std::pair<Cell, std::vector<Cell>>, int> numbers;
    const auto numberOf = [&](Cell player, const std::vector<Cell>& boxes) {
        const auto [entry, isNew] = numbers.try_emplace({player, boxes}, nodes_.size());
        if (isNew)
            nodes_.push_back({player, boxes, {}, std::ranges::all_of(boxes, [&](Cell box) {
                                  return board[box].goal;
                              })});
        return entry->second;
    };
    numberOf(board.cellsWhere([&](Cell cell) { return board[cell].player; }).at(0),
             board.cellsWhere([&](Cell cell) { return board[cell].box; }));
    for (std::size_t at = 0; at < nodes_.size(); ++at)
        for (const Direction direction : allDirections) {
            std::vector<Cell> boxes = nodes_[at].pieces;
            const Cell player = step(nodes_[at].player, direction);
            const Cell beyond = step(player, direction);
            const auto box = std::ranges::find(boxes, player);
            const bool pushes = box != boxes.end();
            if (nodes_[at].isSolved || board[player].wall ||
                (pushes && (board[beyond].wall || std::ranges::count(boxes, beyond) > 0)))
                continue;
            if (pushes)
                *box = beyond;
            const int to = numberOf(player, boxes);
            nodes_[at].edges[index(direction)] = {to, pushes};
        }
}

void StateGraph::explore(const sokobond::Board& drawn) {
    std::map<std::string, int> numbers;
    std::vector<sokobond::Board> positions;
    const auto numberOf = [&](const sokobond::Board& position) {
        const auto [entry, isNew] = numbers.try_emplace(positionKey(position), nodes_.size());
        if (!isNew)
            return entry->second;
        positions.push_back(position);
        Node& node =
            nodes_.emplace_back(Node{position.atoms[sokobond::playerOf(position).value()].cell});
        for (const sokobond::Atom& atom : position.atoms)
            node.pieces.push_back(atom.cell);
        for (const sokobond::Bond& bond : position.bonds)
            node.bonds.emplace_back(bond.first, bond.second);
        node.isSolved = sokobond::isSolved(position);
        return entry->second;
    };
    numberOf(sokobond::startingPosition(drawn));
    for (std::size_t at = 0; at < nodes_.size(); ++at)
        for (const Direction direction : allDirections) {
            sokobond::Board next = positions[at];
            const sokobond::MoveOutcome outcome = sokobond::applyMove(next, direction);
            if (nodes_[at].isSolved || outcome.blocked)
                continue;
            const int to = numberOf(next);
            nodes_[at].edges[index(direction)] = {to, false, outcome.acted};
        }
}

Cell StateGraph::nowOn(Cell start, const Node& node) const {
    const std::vector<Cell>& starts = nodes_[0].pieces;
    return node.pieces.at(std::ranges::find(starts, start) - starts.begin());
}

int StateGraph::firstTally(const Must& must) const {
    if (must.kind == Must::Kind::BoxVisits)
        return static_cast<int>(std::ranges::count(nodes_[0].pieces, must.cells[0]));
    return must.kind == Must::Kind::PlayerVisits && nodes_[0].player == must.cells[0];
}

int StateGraph::nextTally(const Must& must, int tally, const Node& from, const Edge& edge) const {
    const Node& to = nodes_[edge.to];
    const auto fills = [&](Cell cell) {
        return std::ranges::count(to.pieces, cell) > std::ranges::count(from.pieces, cell);
    };
    const Cell first = must.cells[0];
    switch (must.kind) {
    case Must::Kind::BoxMoves:
        return tally || nowOn(first, to) != first;
    case Must::Kind::BoxVisits:
        return tally || fills(first);
    case Must::Kind::PlayerVisits:
        return tally || to.player == first;
    case Must::Kind::GoalBefore:
        return fills(must.cells[1]) || (tally && !fills(first));
    case Must::Kind::Pushes:
        return std::min(must.count, tally + edge.pushes);
    case Must::Kind::Moves:
        return std::min(must.count, tally + 1);
    case Must::Kind::ModifierActs:
        return tally || std::ranges::count(edge.acted, first) > 0;
    case Must::Kind::BoxEndsOn:
    case Must::Kind::AtomsBond:
        break;
    }
    return 0;
}

bool StateGraph::fulfils(const Must& must, int tally, const Node& last) const {
    if (must.kind == Must::Kind::BoxEndsOn)
        return nowOn(must.cells[0], last) == must.cells[1];
    if (must.kind != Must::Kind::AtomsBond)
        return tally >= (anchorsOf(must.kind).empty() ? must.count : 1);
    const Cell one = nowOn(must.cells[0], last);
    const Cell other = nowOn(must.cells[1], last);
    return std::ranges::count(last.bonds, std::pair(one, other)) +
               std::ranges::count(last.bonds, std::pair(other, one)) >
           0;
}

bool StateGraph::isSolvable() const {
    return std::ranges::any_of(nodes_, &Node::isSolved);
}

bool StateGraph::isCooked(const Must& must) const {
    const std::size_t tallies = must.count + 2;
    std::vector<bool> seen(nodes_.size() * tallies);
    for (std::deque<std::pair<int, int>> queue{{0, firstTally(must)}}; !queue.empty();
         queue.pop_front()) {
        const auto [at, tally] = queue.front();
        if (nodes_[at].isSolved && !fulfils(must, tally, nodes_[at]))
            return true;
        for (const Edge& edge : nodes_[at].edges) {
            if (edge.to < 0)
                continue;
            const int next = nextTally(must, tally, nodes_[at], edge);
            if (!seen[edge.to * tallies + next])
                queue.emplace_back(edge.to, next);
            seen[edge.to * tallies + next] = true;
        }
    }
    return false;
}

bool StateGraph::isCook(const Must& must, std::string_view lurd) const {
    const Node* node = nodes_.data();
    int tally = firstTally(must);
    for (const char move : lurd) {
        const Edge& edge = node->edges[index(directionOf(move).value())];
        if (edge.to < 0)
            return false;
        tally = nextTally(must, tally, *node, edge);
        node = &nodes_[edge.to];
    }
    return node->isSolved && !fulfils(must, tally, *node);
}

std::vector<Must> allMusts(const Board& board, const std::string& solution) {
    const Replay played = replay(board, solution);
    std::vector<Must> musts;
    for (const Must::Kind kind : mustKindsOf(gameOf(board))) {
        const std::vector<Must::Anchor> anchors = anchorsOf(kind);
        const auto length =
            static_cast<int>(kind == Must::Kind::Pushes ? played.pushes : played.moves);
        for (int count = std::max(1, length - 2); anchors.empty() && count <= length + 1; ++count)
            musts.push_back({.kind = kind, .count = count});
        for (const Cell first :
             anchors.empty() ? std::vector<Cell>() : anchorCells(board, anchors[0]))
            for (const Cell second :
                 anchors.size() == 2 ? anchorCells(board, anchors[1]) : std::vector{Cell()})
                musts.push_back({kind, {first, second}});
    }
    std::erase_if(musts, [&](const Must& must) { return whyMisfit(must, board).has_value(); });
    return musts;
}

} // namespace sokosmith::test
