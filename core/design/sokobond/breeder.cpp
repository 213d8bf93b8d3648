#include "core/design/sokobond/design.h"
#include "core/game/edit.h"
#include "core/game/replay.h"
#include "core/sokobond/rules/elements.h"
#include "core/sokobond/rules/steps.h"

#include <bit>
#include <utility>

namespace sokosmith::design {

Elements completedSet(const Elements& given, int count, Random& random) {
    static constexpr std::array symbols{"H", "H", "H", "H", "H", "O",
                                        "O", "O", "N", "N", "C", "He"};
    Elements atoms;
    for (int attempt = 0; attempt < 2000; ++attempt) {
        atoms = given;
        while (std::ssize(atoms) < count)
            atoms.push_back(sokobond::standardElement(random.pick(symbols)).value());
        int electrons = 0;
        int bonding = 0;
        for (const sokobond::Element& element : atoms) {
            electrons += element.electrons;
            bonding += element.electrons > 0;
        }
        if (electrons == 2 * (bonding - 1) && bonding >= std::max(2, count - 1))
            break;
    }
    return atoms;
}

namespace {

/// A draft is the level itself, rated by its shortest solution.
class SokobondBreeder final : public Breeder {
public:
    SokobondBreeder(const Recipe& recipe, const Room& room, Random& random, const Effort& effort)
        : recipe_(recipe), room_(room), random_(random),
          effort_(effort.capped(expansionsPerDraft)) {
        fixed_.walls = room.walls;
        if (recipe.room)
            keepLockedPieces(std::get<sokobond::Board>(*recipe.room));
        const int usual = forDifficulty(recipe.difficulty, random.between(3, 4),
                                        random.between(4, 5), random.between(5, 6));
        Elements locked;
        for (const sokobond::Atom& atom : fixed_.atoms)
            locked.push_back(atom.element);
        loose_ = recipe.atoms;
        if (loose_.empty()) {
            loose_ = completedSet(locked, recipe.pieces > 0 ? recipe.pieces : usual, random);
            loose_.erase(loose_.begin(), loose_.begin() + std::ssize(locked));
        }
        moves_ =
            forDifficulty(recipe.difficulty, random.between(7, 11), random.between(17, 28), 100);
    }

    Board firstDraft() override {
        sokobond::Board draft = fixed_;
        std::vector<Cell> cells = room_.workable;
        bool steered = sokobond::playerOf(draft).has_value();
        for (std::size_t at = 0; at < loose_.size() && !cells.empty(); ++at) {
            const Cell cell = random_.pick(cells);
            std::erase(cells, cell);
            draft.walls[cell] = false;
            draft.atoms.push_back({cell, loose_[at], !std::exchange(steered, true)});
        }
        cells = room_.workable;
        for (std::size_t at = 0; at < recipe_.modifiers.size() && !cells.empty(); ++at) {
            const Cell cell = random_.pick(cells);
            std::erase(cells, cell);
            draft.corners.push_back({cell, recipe_.modifiers[at]});
        }
        draft.sortLists();
        return draft;
    }

    Board mutated(Board board) override {
        auto& draft = std::get<sokobond::Board>(board);
        const Cell cell = random_.pick(room_.workable);
        const int choice = random_.below(100);
        Edit edit{draft.walls[cell] ? EditKind::RemoveWall : EditKind::AddWall, cell, {}};
        if (choice < 8) {
            passControl(draft);
            return board;
        }
        if (choice < 40)
            edit = {EditKind::MoveAtom, random_.pick(draft.atoms).cell, cell};
        else if (choice < 55 && !draft.corners.empty())
            edit = {EditKind::MoveModifier, random_.pick(draft.corners).cell, cell};
        return room_.locked[edit.cell] ? board : edited(board, edit).value_or(board);
    }

    Rating rate(const Board& board) override {
        const SolveResult result = findShortest(board, effort_);
        Rating rating{.level = board, .work = setUpWork + result.counters.expanded / 2};
        // A solution that hangs on a contested bond might not work in the game itself.
        if (result.status != Status::Solved || result.contested || result.moves == 0)
            return rating;
        const auto& draft = std::get<sokobond::Board>(board);
        const auto ready = sokobond::startingPosition(draft).bonds.size() - draft.bonds.size();
        rating.score = 6 * (moves_ - std::abs(moves_ - result.moves)) +
                       4 * static_cast<int>(std::bit_width(result.counters.expanded)) +
                       2 * reversals(result.solution) + 60 * usedModifiers(draft, result.solution) -
                       25 * static_cast<int>(ready);
        return rating;
    }

private:
    static constexpr std::uint64_t expansionsPerDraft = 20'000;
    static constexpr std::uint64_t setUpWork = 300;

    void keepLockedPieces(const sokobond::Board& drawn) {
        const auto locked = [&](Cell cell) { return room_.locked.valueOr(cell, false); };
        for (const sokobond::Atom& atom : drawn.atoms)
            if (locked(atom.cell))
                fixed_.atoms.push_back(atom);
        for (const sokobond::Bond& bond : drawn.bonds)
            if (locked(bond.first) && locked(bond.second))
                fixed_.bonds.push_back(bond);
        for (const sokobond::Corner& corner : drawn.corners)
            if (locked(corner.cell))
                fixed_.corners.push_back(corner);
    }

    void passControl(sokobond::Board& draft) {
        const std::optional<int> from = sokobond::playerOf(draft);
        sokobond::Atom& to = draft.atoms[random_.below(static_cast<int>(draft.atoms.size()))];
        if (from && !room_.locked[draft.atoms[*from].cell] && !room_.locked[to.cell])
            std::swap(draft.atoms[*from].player, to.player);
    }

    /// Counts the moves that reverse the one before. A shortest solution has those only after a
    /// bond or a push, so they tell a puzzle from a mere maze.
    static int reversals(const std::string& solution) {
        int count = 0;
        for (std::size_t at = 1; at < solution.size(); ++at)
            count += solution[at] == letter(opposite(directionOf(solution[at - 1]).value()));
        return count;
    }

    static int usedModifiers(const sokobond::Board& draft, const std::string& solution) {
        int used = 0;
        for (const sokobond::Corner& corner : draft.corners) {
            const Board without =
                edited(draft, {EditKind::RemoveModifier, corner.cell, {}}).value();
            used += !replay(without, solution).solved;
        }
        return used;
    }

    const Recipe& recipe_;
    const Room& room_;
    Random& random_;
    Effort effort_;
    sokobond::Board fixed_; ///< The room with its locked pieces.
    Elements loose_;
    int moves_ = 0; ///< The number of moves to aim at.
};

} // namespace

std::unique_ptr<Breeder> sokobondBreeder(const Recipe& recipe, const Room& room, Random& random,
                                         const Effort& effort) {
    return std::make_unique<SokobondBreeder>(recipe, room, random, effort);
}

} // namespace sokosmith::design
