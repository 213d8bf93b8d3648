#include "core/design/generator/evolve.h"

#include "core/design/game_design.h"
#include "core/design/generator/attempts.h"
#include "core/design/generator/breeder.h"
#include "core/design/must_judge.h"
#include "core/game/drawing.h"
#include "core/game/scene.h"
#include "core/game/transform.h"

#include <algorithm>
#include <bit>

namespace sokosmith::design {
namespace {

constexpr std::uint64_t workPerBreeder = 1'400'000;

/// For any game and any size: a draft is the level itself, changed an edit at a time and rated by
/// its shortest solution.
class EditBreeder final : public Breeder {
public:
    EditBreeder(const Board& parent, const SolveResult& solved, const Room& room,
                const MustGuard& guard, Random& random, const Effort& effort)
        : parent_(parent), room_(room), guard_(guard), random_(random),
          effort_(effort.capped(20'000 + 4 * solved.counters.expanded)),
          mayBeContested_(solved.contested) {}

    Board firstDraft() override { return parent_; }

    Board mutated(Board draft) override {
        const Cell cell = random_.pick(room_.workable);
        Edit edit{contentsAt(draft, cell).wall ? EditKind::RemoveWall : EditKind::AddWall, cell};
        if (const std::vector<Edit> moves =
                random_.percent(50) ? piecesToMove(draft) : std::vector<Edit>();
            !moves.empty()) {
            edit = random_.pick(moves);
            edit.to = random_.percent(40) ? cell : edit.to;
        }
        const bool isFree = !room_.locked[edit.cell] &&
                            (!edit.moves() || std::ranges::binary_search(room_.workable, edit.to));
        const std::optional<Board> changed = isFree ? edited(draft, edit) : std::nullopt;
        return changed && bondsIn(*changed) == bondsIn(draft) ? *changed : draft;
    }

    Rating rate(const Board& draft) override {
        const SolveResult result = findShortest(draft, effort_);
        Rating rating{.level = draft, .work = 200 + result.counters.expanded};
        // A solution that hangs on a contested bond might not work in the game itself.
        if (result.status == Status::Solved && (mayBeContested_ || !result.contested) &&
            guard_.allows(draft, result.solution))
            rating.score = 8 * lengthOf(result, gameOf(draft)) +
                           3 * static_cast<int>(std::bit_width(result.counters.expanded));
        return rating;
    }

private:
    /// Bonds that were drawn count as pieces to keep, and moving an atom would lose its bonds.
    static std::ptrdiff_t bondsIn(const Board& board) {
        return std::ranges::count_if(sceneOf(board), [](const Sprite& each) {
            const auto* bond = std::get_if<sprite::Bond>(&each);
            return bond != nullptr && bond->drawnIn;
        });
    }

    const Board& parent_;
    const Room& room_;
    const MustGuard& guard_;
    Random& random_;
    Effort effort_;
    bool mayBeContested_;
};

/// With a wall on each free cell of `cells` that takes no part in play.
Board withIdleCellsWalled(Board board, const std::vector<Cell>& cells) {
    const Grid<bool> area = playArea(board);
    for (const Cell cell : cells)
        if (!area[cell])
            board = edited(board, {EditKind::AddWall, cell}).value_or(board);
    return board;
}

/// Lets a level grow to the rim of its bounding box, by filling the outside of the level with wall.
class Bounds {
public:
    Bounds(const Board& level, Recipe& recipe) {
        recipe.room = level;
        const Room drawn = drawnRoom(recipe);
        const Grid<bool> area = playArea(level);
        const Area box = drawnArea(level);
        const Area inner{box.topLeft + Cell{1, 1}, box.rows - 2, box.columns - 2};
        outside_ = area.cellsWhere([&](Cell cell) {
            return box.contains(cell) && !drawn.locked[cell] && !area[cell] && !drawn.walls[cell] &&
                   !std::ranges::binary_search(drawn.workable, cell);
        });
        // A level may have the board's edge for a wall, and then its rim is floor.
        const std::vector<Cell> workable = area.cellsWhere(
            [&](Cell cell) { return !drawn.locked[cell] && (area[cell] || inner.contains(cell)); });
        recipe.room = withIdleCellsWalled(withIdleCellsWalled(level, outside_), workable);
        room = {wallsOf(*recipe.room), drawn.locked, workable};
    }

    /// Removes the added outside walls that the bred level does not need.
    Board finish(const Board& bred) const {
        Board board = withIdleCellsWalled(bred, room.workable);
        const Grid<bool> area = playArea(board);
        for (const Cell cell : outside_)
            if (!touches(area, cell))
                board = edited(board, {EditKind::RemoveWall, cell}).value_or(board);
        return board;
    }

    Room room;

private:
    std::vector<Cell> outside_;
};

} // namespace

Evolved evolve(const Level& level, Recipe recipe, const Effort& effort,
               const std::function<void(const Generated&)>& onLevel) {
    const Board& parent = level.board;
    const Game game = gameOf(parent);
    Effort first = countedEffort(effort.stop);
    first.deadline = effort.deadline;
    const SolveResult solved = findShortest(parent, first);
    Evolved evolved{solved.status, lengthOf(solved, game)};
    if (solved.status != Status::Solved)
        return evolved;
    const std::vector<Must> musts = mustsOf(level.notes);
    for (const Must& must : musts)
        for (std::size_t at = 0; at < anchorsOf(must.kind).size(); ++at)
            if (!whyMisfit(must, parent))
                recipe.locked.push_back(must.cells[at]);
    const MustGuard guard(level, first);
    const Bounds bounds(parent, recipe);
    const Room& room = bounds.room;
    if (room.workable.empty())
        return evolved;

    const Attempt attempt = [&](int number, const Effort& counted) -> std::optional<Generated> {
        Random random(recipe.seed, number);
        // A game's own breeder places the pieces anew, and would seldom keep a must.
        const std::unique_ptr<Breeder> own =
            musts.empty() ? designOf(game).evolver(recipe, room, random, counted) : nullptr;
        EditBreeder general(recipe.room.value(), solved, room, guard, random, counted);
        for (Breeder* breeder : std::array<Breeder*, 2>{own.get(), &general}) {
            const std::vector<Board> best =
                breeder ? improve(*breeder, workPerBreeder, random, counted) : std::vector<Board>();
            std::optional<Generated> made =
                best.empty() ? std::nullopt : finished(bounds.finish(best.front()), counted);
            if (!made || !made->shortest ||
                traitsOf(game).lengthOf(made->moves, made->pushes) <= evolved.length)
                continue;
            if (const std::string author = level.notes.value("Author"); !author.empty())
                made->level.notes.setValue("Based on", "a level by " + author);
            made->level.notes = withMustTexts(made->level.notes, mustTexts(level.notes));
            made->level.notes.setValue(ideaKey, level.notes.value(ideaKey));
            return made;
        }
        return std::nullopt;
    };
    evolved.levels =
        collect(recipe, {level.title.empty() ? "Harder no. " : level.title + ", harder no. "},
                attempt, effort, onLevel);
    return evolved;
}

} // namespace sokosmith::design
