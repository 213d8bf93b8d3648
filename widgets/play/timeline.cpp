#include "widgets/play/timeline.h"

#include "core/level/replay.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"

#include <algorithm>
#include <cmath>

namespace sokosmith::ui {
namespace {

constexpr std::size_t mostCheckpoints = 1024;

struct Slide {
    Cell from;
    Cell to;
};

Cell sokobanPlayer(const Board& position) {
    const auto* boxes = std::get_if<sokoban::Board>(&position);
    return boxes ? sokoban::findPlayer(*boxes).value_or(Cell{}) : Cell{};
}

std::vector<Slide> slidesBetween(const sokoban::Board& before, const sokoban::Board& after) {
    const Slide player{sokoban::findPlayer(before).value_or(Cell{}),
                       sokoban::findPlayer(after).value_or(Cell{})};
    const int down = player.to.row - player.from.row;
    const int right = player.to.column - player.from.column;
    if (before[player.to].box)
        return {player, {player.to, {player.to.row + down, player.to.column + right}}};
    if (after[player.from].box)
        return {player, {{player.from.row - down, player.from.column - right}, player.from}};
    return {player};
}

std::vector<Slide> slidesBetween(const sokobond::Board& before, const sokobond::Board& after) {
    std::vector<Slide> slides;
    for (std::size_t atom = 0; atom < after.atoms.size(); ++atom)
        if (before.atoms[atom].cell != after.atoms[atom].cell)
            slides.push_back({before.atoms[atom].cell, after.atoms[atom].cell});
    return slides;
}

} // namespace

Timeline::Timeline(Board start, bool reverse) : reverse_(reverse) {
    checkpoints_.push_back(std::move(start));
}

int Timeline::playFrom(int step, std::string_view moves) {
    Board position = positionAt(step);
    Cell player = sokobanPlayer(position);
    int made = 0;
    for (const char move : moves) {
        bool contested = false;
        const char written = play(position, player, move, &contested);
        if (written == 0)
            break;
        if (made++ == 0) {
            moves_.resize(step);
            checkpoints_.resize(step / spacing_ + 1);
            std::erase_if(contested_, [step](int at) { return at > step; });
        }
        moves_ += written;
        if (contested)
            contested_.push_back(length());
        keepCheckpoint(position);
    }
    return made;
}

int Timeline::pushesAt(int step) const {
    return static_cast<int>(std::count_if(moves_.begin(), moves_.begin() + std::min(step, length()),
                                          [](char move) { return move < 'a'; }));
}

Board Timeline::positionAt(int step) const {
    step = std::clamp(step, 0, length());
    Board position = checkpoints_[step / spacing_];
    Cell player = sokobanPlayer(position);
    for (int move = step - step % spacing_; move < step; ++move)
        play(position, player, moves_[move]);
    return position;
}

Frame Timeline::frameAt(double time) const {
    const int done = static_cast<int>(time);
    const double part = time - done;
    Frame frame{positionAt(done), {}};
    if (done >= length() || part == 0)
        return frame;
    // The earlier position is the one drawn, so that a bond appears only once its atoms have met.
    Board next = frame.position;
    Cell player = sokobanPlayer(next);
    play(next, player, moves_[done]);
    const auto slides = std::visit(
        [&next]<class Drawn>(const Drawn& before) {
            return slidesBetween(before, std::get<Drawn>(next));
        },
        frame.position);
    for (const Slide& slide : slides)
        frame.displacements.push_back(
            {slide.from,
             part * QPointF(slide.to.column - slide.from.column, slide.to.row - slide.from.row)});
    return frame;
}

char Timeline::play(Board& position, Cell& player, char move, bool* contested) const {
    const std::optional<Direction> direction = directionOf(move);
    if (!direction)
        return 0;
    if (auto* board = std::get_if<sokoban::Board>(&position)) {
        const sokoban::StepKind kind =
            reverse_ ? sokoban::pullStep(*board, player, *direction, move < 'a')
                     : sokoban::pushStep(*board, player, *direction);
        return isLegal(kind) ? letter(*direction, kind != sokoban::StepKind::Walk) : '\0';
    }
    const StepOutcome outcome = playStep(position, *direction);
    if (contested)
        *contested = outcome.contested;
    return outcome.moved ? letter(*direction) : '\0';
}

void Timeline::keepCheckpoint(const Board& position) {
    if (length() % spacing_ != 0)
        return;
    checkpoints_.push_back(position);
    if (checkpoints_.size() <= mostCheckpoints)
        return;
    for (std::size_t kept = 1; 2 * kept < checkpoints_.size(); ++kept)
        checkpoints_[kept] = std::move(checkpoints_[2 * kept]);
    checkpoints_.resize((checkpoints_.size() + 1) / 2);
    spacing_ *= 2;
}

} // namespace sokosmith::ui
