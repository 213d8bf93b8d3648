#include "core/sokoban/model/step_board.h"

#include "core/sokoban/model/distances.h"
#include "core/sokoban/model/window_bits.h"

namespace sokosmith::sokoban {
namespace {

/// A SIMD vector of two words.
using WordPair [[gnu::vector_size(16)]] = Word;

WordPair pairAt(const Word* words) {
    WordPair pair;
    std::memcpy(&pair, words, sizeof pair);
    return pair;
}

void putPair(Word* words, WordPair pair) {
    std::memcpy(words, &pair, sizeof pair);
}

/// For each cell of two words, whether the cell `offset` further on is in the set.
WordPair pairAhead(const Word* words, int offset) {
    words += offset >> 6;
    return pairAt(words) >> (offset & 63) | pairAt(words + 1) << 1 << (63 - (offset & 63));
}

} // namespace

StepBoard::StepBoard(const Maze& maze, Flow flow)
    : maze_(maze), flow_(flow), words_((maze.usedWords() + 1) / 2 * 2),
      floodWords_(floodWords(words_, maze.stride())), flood_(floodKernel(floodWords_)),
      floor_(noCells()), live_(floor_), targets_(floor_), starts_(floor_), homes_(floor_),
      home_(maze.player()), liveAhead_(4, floor_), free_(floor_), area_(floor_), otherFree_(floor_),
      otherArea_(floor_), buried_(floor_), taken_(floor_) {
    for (const CellIndex cell : maze.targets(flow))
        targets_.set(cell);
    for (const CellIndex cell : maze.targets(reversed(flow)))
        starts_.set(cell);
    const Distances distances(maze, Obstacles(maze), maze.targets(flow), flow);
    for (const CellIndex cell : maze.floor()) {
        floor_.set(cell);
        if (flow == Flow::Push || cell == home_)
            homes_.set(cell);
        if (!distances.reaches(cell))
            continue;
        live_.set(cell);
        for (const Direction direction : allDirections)
            liveAhead_[index(direction)].set(cell - maze.offset(direction));
    }
    for (const Direction direction : allDirections)
        stands_[index(direction)] = (flow == Flow::Push ? -1 : 2) * maze.offset(direction);

    begin(maze.player());
    if (const std::optional<CellIndex> entry = maze.entry(flow)) {
        entries_.push_back(*entry);
        return;
    }
    for (const CellIndex cell : maze.floor())
        if (isFree(cell) && !otherArea_.test(cell)) {
            entries_.push_back(cell);
            otherArea_.set(cell);
            flood(otherArea_, free_);
        }
}

void StepBoard::begin(CellIndex player) {
    copy(floor_, free_);
    boxesKey_ = 0;
    for (const CellIndex box : maze_.targets(reversed(flow_))) {
        free_.reset(box);
        boxesKey_ ^= maze_.boxKey(box);
    }
    charge(Operation::PlanStep, maze_.boxes().size());
    enter(player);
}

void StepBoard::aimAt(const StepBoard& other) {
    for (int word = 0; word < words_; ++word)
        targets_.data()[word] = floor_.data()[word] & ~other.free_.data()[word];
    homes_ = other.area_;
    home_ = other.player();
}

void StepBoard::shift(BoxStep step) {
    boxesKey_ ^= maze_.boxKey(step.from) ^ maze_.boxKey(endOf(step));
    free_.set(step.from);
    free_.reset(endOf(step));
}

void StepBoard::enter(CellIndex player) {
    std::fill_n(area_.data(), words_, 0);
    area_.set(player);
    flood(area_, free_);
}

const StepBoard::Cells& StepBoard::regionOf(CellIndex cell) {
    std::fill_n(otherArea_.data(), words_, 0);
    otherArea_.set(cell);
    flood(otherArea_, free_);
    return otherArea_;
}

bool StepBoard::overlap(const Cells& one, const Cells& other) const {
    Word both = 0;
    for (int word = 0; word < words_; ++word)
        both |= one.data()[word] & other.data()[word];
    return both != 0;
}

inline void StepBoard::copy(const Cells& from, Cells& to) const {
    std::memcpy(to.data(), from.data(), words_ * sizeof(Word));
}

void StepBoard::store(std::uint8_t* bytes) const {
    const std::size_t size = words_ * sizeof(Word);
    std::memcpy(bytes, free_.data(), size);
    std::memcpy(bytes + size, area_.data(), size);
    std::memcpy(bytes + 2 * size, &boxesKey_, sizeof boxesKey_);
}

void StepBoard::load(const std::uint8_t* bytes) {
    const std::size_t size = words_ * sizeof(Word);
    std::memcpy(free_.data(), bytes, size);
    std::memcpy(area_.data(), bytes + size, size);
    std::memcpy(&boxesKey_, bytes + 2 * size, sizeof boxesKey_);
}

CellIndex StepBoard::player() const {
    const Word* word = std::find_if(area_.data(), area_.data() + words_, std::identity{});
    return static_cast<int>(word - area_.data()) * wordBits + std::countr_zero(*word);
}

inline auto StepBoard::movableIn(const Cells& free, const Cells& area, int word,
                                 int direction) const {
    return pairAt(liveAhead_[direction].data() + word) &
           pairAhead(free.data() + word, maze_.offset(allDirections[direction])) &
           pairAhead(area.data() + word, stands_[direction]);
}

void StepBoard::listSteps(std::vector<BoxStep>& steps) const {
    steps.clear();
    for (int word = 0; word < words_; word += 2) {
        const WordPair boxes = pairAt(floor_.data() + word) & ~pairAt(free_.data() + word);
        for (const Direction direction : allDirections) {
            const WordPair movable = boxes & movableIn(free_, area_, word, index(direction));
            for (int half = 0; half < 2; ++half)
                for (Word rest = movable[half]; rest != 0; rest &= rest - 1)
                    steps.push_back({static_cast<std::int16_t>((word + half) * wordBits +
                                                               std::countr_zero(rest)),
                                     direction});
        }
    }
}

void StepBoard::play(BoxStep step) {
    charge(Operation::Step);
    shift(step);
    if (!followNearby(step.from, endOf(step), playerAfter(step)))
        enter(playerAfter(step));
}

inline bool StepBoard::followNearby(CellIndex from, CellIndex to, CellIndex player) {
    const int stride = maze_.stride();
    const auto inWindow = [&](CellIndex cell) {
        const int offset = cell - to;
        return Word{1} << (windowCentre + (offset == stride ? 8 : offset == -stride ? -8 : offset));
    };
    const auto window = [&](const Cells& cells) {
        return windowOf(cells, to - 3 * stride - 3, stride);
    };
    const auto cellAt = [&](int bit) { return to + (bit / 8 - 3) * stride + bit % 8 - 3; };

    // 1. The box may cut off a part of the area. Most often one of the parts is small.
    if (area_.test(to)) {
        area_.reset(to);
        if (maySplit(to, stride, [this](CellIndex first) { return freeFrom(first); })) {
            const Word free = window(free_);
            const Word own = floodWindow(inWindow(player), free);
            const Word rest =
                floodWindow(besideInWindow(Word{1} << windowCentre) & free & ~own, free);
            if ((own & windowEdge) == 0) {
                std::fill_n(area_.data(), words_, 0);
                for (Word kept = own; kept != 0; kept &= kept - 1)
                    area_.set(cellAt(std::countr_zero(kept)));
                return true;
            }
            if ((rest & windowEdge) != 0)
                return false;
            for (Word lost = rest; lost != 0; lost &= lost - 1)
                area_.reset(cellAt(std::countr_zero(lost)));
        }
    }

    // 2. The cell that it leaves may join the area, and open the way to more.
    bool joins = from == player;
    bool opens = false;
    for (const int offset : {1, -1, stride, -stride}) {
        joins |= area_.test(from + offset);
        opens |= free_.test(from + offset) != area_.test(from + offset);
    }
    if (joins)
        area_.set(from);
    if (joins && opens)
        flood(area_, free_);
    return true;
}

bool StepBoard::playKeeping(BoxStep step, const Cells& watched) {
    copy(area_, otherArea_);
    play(step);
    Word lost = 0;
    for (int word = 0; word < words_; ++word)
        lost |= otherArea_.data()[word] & ~area_.data()[word] & watched.data()[word];
    if (lost == 0)
        return true;
    boxesKey_ ^= maze_.boxKey(step.from) ^ maze_.boxKey(endOf(step));
    free_.reset(step.from);
    free_.set(endOf(step));
    std::swap(area_, otherArea_);
    return false;
}

std::optional<StepBoard::Burial> StepBoard::burial() {
    copy(free_, otherFree_);
    copy(area_, otherArea_);
    for (int word = 0; word < words_; ++word)
        buried_.data()[word] = floor_.data()[word] ^ free_.data()[word] ^ targets_.data()[word];
    for (Burial burial;; flood(otherArea_, otherFree_)) {
        charge(Operation::BurialWord, words_);
        WordPair anyTaken{};
        WordPair onStarts{};
        int buried = 0;
        for (int word = 0; word < words_; word += 2) {
            WordPair taken{};
#pragma GCC unroll 4
            for (int direction = 0; direction < 4; ++direction)
                taken |= movableIn(otherFree_, otherArea_, word, direction);
            taken &= pairAt(floor_.data() + word) & ~pairAt(otherFree_.data() + word);
            const WordPair rest =
                pairAt(buried_.data() + word) & ~(taken | pairAt(otherArea_.data() + word));
            putPair(taken_.data() + word, taken);
            putPair(buried_.data() + word, rest);
            anyTaken |= taken;
            onStarts |= rest & pairAt(starts_.data() + word) & ~pairAt(targets_.data() + word);
            if ((rest[0] | rest[1]) != 0)
                buried += bitCount(rest[0]) + bitCount(rest[1]);
        }
        if (buried == 0)
            return burial;
        if ((anyTaken[0] | anyTaken[1]) == 0)
            return std::nullopt;
        ++burial.rounds;
        burial.all += buried;
        burial.deepest += (onStarts[0] | onStarts[1]) != 0;
        for (int word = 0; word < words_; word += 2)
            for (Cells* cells : {&otherFree_, &otherArea_})
                putPair(cells->data() + word,
                        pairAt(cells->data() + word) | pairAt(taken_.data() + word));
    }
}

inline Word StepBoard::besideWord(const Cells& cells, int word) const {
    Word beside = 0;
    for (const Direction direction : allDirections)
        beside |= cells.wordFrom(word * wordBits + maze_.offset(direction));
    return beside & floor_.data()[word];
}

int StepBoard::fencesToHome(int most) {
    if (isHome())
        return 0;
    copy(free_, otherFree_);
    copy(area_, otherArea_);
    int fences = 0;
    for (; fences < most && !overlap(otherArea_, homes_); ++fences) {
        for (int word = 0; word < words_; ++word)
            otherFree_.data()[word] |= besideWord(otherArea_, word);
        flood(otherArea_, otherFree_);
    }
    return fences;
}

int StepBoard::ringsRoundHome(std::vector<Cells>& rings, int most) {
    copy(homes_, otherArea_);
    for (int word = 0; word < words_; ++word)
        otherFree_.data()[word] = free_.data()[word] | homes_.data()[word];
    int own = most;
    int count = 0;
    for (; count < std::min(most, own + 3); ++count) {
        flood(otherArea_, otherFree_);
        if (count == std::ssize(rings))
            rings.push_back(otherArea_);
        else
            copy(otherArea_, rings[count]);
        if (overlap(otherArea_, area_))
            own = std::min(own, count);
        for (int word = 0; word < words_; ++word)
            otherFree_.data()[word] |= besideWord(otherArea_, word);
    }
    rings.erase(rings.begin() + count, rings.end());
    return own;
}

int StepBoard::untouchedBoxes() const {
    int count = 0;
    for (int word = 0; word < words_; ++word)
        count += bitCount(floor_.data()[word] & ~free_.data()[word] & ~besideWord(area_, word));
    return count;
}

} // namespace sokosmith::sokoban
