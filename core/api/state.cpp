#include "core/api/data.h"
#include "core/formats/board_text.h"
#include "core/game/position_array.h"
#include "core/game/rules.h"
#include "core/game/weights.h"
#include "core/search/hashing.h"

namespace sokosmith {
namespace {

Direction wayOf(char move) {
    if (const std::optional<Direction> direction = directionOf(move))
        return *direction;
    throw std::invalid_argument("a move is one of the letters l, u, r and d");
}

} // namespace

Puzzle::State Puzzle::State::Data::stateOf(const Puzzle& puzzle, Board position) {
    const sokosmith::Cell player = playerCell(position).value();
    return State(
        std::make_shared<const Data>(Data{puzzle, weighed(std::move(position), {}), player}));
}

Puzzle::State Puzzle::start() const {
    if (const std::string fault = problem(); !fault.empty())
        throw std::invalid_argument(fault);
    return State::Data::stateOf(*this, startingPosition(data_->level.board));
}

Puzzle::State::State(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

Puzzle::State::State(const Puzzle& puzzle, std::span<const std::uint8_t> array) {
    std::optional<Board> position = positionFrom(puzzle.start().data_->board, array);
    if (!position)
        throw std::invalid_argument(
            "the array is no position of this level: its size, walls, goals or pieces differ");
    *this = Data::stateOf(puzzle, std::move(*position));
}

const Puzzle& Puzzle::State::puzzle() const {
    return data_->puzzle;
}

std::string Puzzle::State::board() const {
    return io::boardToText(data_->board);
}

Puzzle::Cell Puzzle::State::player() const {
    return {data_->player.row, data_->player.column};
}

std::vector<Puzzle::State::Piece> Puzzle::State::pieces() const {
    std::vector<Piece> all;
    for (const Sprite& sprite : sceneOf(data_->board))
        if (const auto* box = std::get_if<sprite::Box>(&sprite))
            all.push_back({{box->cell.row, box->cell.column}});
        else if (const auto* atom = std::get_if<sprite::Atom>(&sprite))
            all.push_back({{atom->cell.row, atom->cell.column}, atom->element.symbol});
    std::ranges::sort(all, {}, &Piece::cell);
    return all;
}

int Puzzle::State::placed() const {
    return rulesOf(data_->board).placed(data_->board);
}

bool Puzzle::State::isSolved() const {
    return sokosmith::isSolved(data_->board);
}

bool Puzzle::State::isDeadlocked() const {
    const Board& position = data_->board;
    return rulesOf(position).isPlainlyDead(position) ||
           std::ranges::any_of(rulesOf(position).findings(position, OverlayKind::StuckPieces, {}),
                               [](const Finding& finding) {
                                   return finding.meaning == Finding::Meaning::StuckAtom;
                               });
}

std::string Puzzle::State::legalMoves() const {
    std::string moves = "dlru";
    std::erase_if(moves, [this](char move) { return !tryStep(move); });
    return moves;
}

Puzzle::State Puzzle::State::step(std::string_view moves) const {
    if (moves.size() == 1 && directionOf(moves[0]))
        if (std::optional<State> next = tryStep(moves[0]))
            return std::move(*next);
    sokosmith::Replay played = sokosmith::replay(data_->board, moves);
    if (played.error || played.reverse)
        throw std::invalid_argument(played.error ? played.error->message.english()
                                                 : "the moves are played in reverse");
    return Data::stateOf(data_->puzzle, std::move(played.board));
}

std::optional<Puzzle::State> Puzzle::State::tryStep(char move) const {
    auto next = std::make_shared<Data>(*data_);
    if (!rulesOf(next->board).step(next->board, next->player, wayOf(move)).moved)
        return std::nullopt;
    return State(std::move(next));
}

bool Puzzle::State::facesBox(char move) const {
    const Rules& rules = rulesOf(data_->board);
    return rules.traits().hasPushes && !rules.isWalk(data_->board, data_->player, wayOf(move)) &&
           !contentsAt(data_->board, sokosmith::step(data_->player, wayOf(move))).wall;
}

std::array<int, 3> Puzzle::State::shape() const {
    return {rowsOf(data_->board), columnsOf(data_->board), traitsOf(data_->board).arrayDepth};
}

std::vector<std::uint8_t> Puzzle::State::array() const {
    return arrayOf(data_->board);
}

void Puzzle::State::writeArray(std::span<std::uint8_t> out) const {
    if (out.size() != arraySize(data_->board))
        throw std::invalid_argument("the array does not have the position's size");
    rulesOf(data_->board).writeArray(data_->board, out);
}

bool Puzzle::State::operator==(const State& other) const {
    return shape() == other.shape() && array() == other.array();
}

std::size_t Puzzle::State::hash() const {
    const std::vector<std::uint8_t> bytes = array();
    return static_cast<std::size_t>(search::hashBytes(bytes.data(), bytes.size()));
}

} // namespace sokosmith
