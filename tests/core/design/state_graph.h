#pragma once

#include "core/game/must.h"

namespace sokosmith::test {

/// Every position of a small level, with each piece told from the others, and every move between
/// them. It prunes nothing, and shares no code with the design tools.
class StateGraph {
public:
    explicit StateGraph(const Board& board);

    bool isSolvable() const;
    /// Whether some solution does not fulfil the must.
    bool isCooked(const Must& must) const;
    /// Whether these single moves solve the level without fulfilling the must.
    bool isCook(const Must& must, std::string_view lurd) const;

private:
    struct Edge {
        int to = -1;
        bool pushes = false;
        std::vector<Cell> acted;
    };
    struct Node {
        Cell player;
        std::vector<Cell> pieces;
        std::vector<std::pair<Cell, Cell>> bonds;
        bool isSolved = false;
        std::array<Edge, 4> edges;
    };

    void explore(const sokoban::Board& board);
    void explore(const sokobond::Board& drawn);
    /// A tally is what a must has to remember of the moves so far.
    int firstTally(const Must& must) const;
    int nextTally(const Must& must, int tally, const Node& from, const Edge& edge) const;
    bool fulfils(const Must& must, int tally, const Node& last) const;
    Cell nowOn(Cell start, const Node& node) const;

    std::vector<Node> nodes_;
};

/// Every must that fits the board, with counts round the length of `solution`.
std::vector<Must> allMusts(const Board& board, const std::string& solution);

} // namespace sokosmith::test
