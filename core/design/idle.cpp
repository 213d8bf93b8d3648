#include "core/design/idle.h"

#include "core/design/game_design.h"
#include "core/design/must_judge.h"
#include "core/game/carry_over.h"
#include "core/game/replay.h"
#include "core/game/solutions.h"

#include <algorithm>

namespace sokosmith::design {
namespace {

/// Tells which edits of one level change nothing that matters.
class IdleTest {
public:
    IdleTest(const Level& level, Trials& trials, const Effort& effort)
        : trials_(trials), level_(level), effort_(effort), guard_(level, effort) {
        for (const Must& must : mustsOf(level.notes))
            named_.insert(must.cells.begin(),
                          must.cells.begin() + std::ssize(anchorsOf(must.kind)));
        if (const Solution* intended = intendedSolution(level))
            intended_ =
                carriedOver(*intended, level.board, level.board, {}, effort.enoughForOneSearch());
    }

    Idle nothingYet() const {
        return {trials_.original().status, trials_.original().optimal.has_value()};
    }

    /// Empty at a limit.
    std::optional<bool> isIdle(const Edit& edit, const Board& variant) {
        if (effort_.spent())
            return std::nullopt;
        if (named_.contains(edit.cell) ||
            (intended_ &&
             !carriedOver(*intended_, level_.board, variant, {}, effort_.enoughForOneSearch())))
            return false;
        // A new wall only takes solutions away, so it cooks no must.
        const bool isWall = edit.kind == EditKind::AddWall;
        if (!trials_.original().optimal)
            return isWall && trials_.knownSolution(variant) ? std::optional(true) : std::nullopt;
        const Trial trial = trials_.tryEdit(edit, variant, effort_);
        if (trial.effect == Effect::Unknown || trial.effect == Effect::Solvable)
            return std::nullopt;
        return trial.effect == Effect::Same && (isWall || guard_.allows(variant, trial.solution));
    }

private:
    Trials& trials_;
    const Level& level_;
    const Effort& effort_;
    MustGuard guard_;
    std::set<Cell> named_;
    std::optional<Solution> intended_;
};

Idle idleAmong(const Level& level, const std::vector<Edit>& edits, Trials& trials,
               const Effort& effort) {
    IdleTest test(level, trials, effort);
    Idle idle = test.nothingYet();
    if (idle.status != Status::Solved)
        return idle;
    std::vector<std::optional<bool>> answers(edits.size());
    forEachItem(static_cast<int>(edits.size()), effort, [&](int item) {
        answers[item] = test.isIdle(edits[item], edited(level.board, edits[item]).value());
    });
    for (std::size_t item = 0; item < edits.size(); ++item) {
        idle.unknown += !answers[item];
        if (answers[item] == true)
            idle.edits.push_back(edits[item]);
    }
    return idle;
}

/// The cells on which the player or an atom stands at some time in a solution.
Grid<bool> trodden(const Board& board, const std::string& solution) {
    Grid<bool> used(rowsOf(board), columnsOf(board));
    Board position = startingPosition(board);
    for (const char mark : solution) {
        playStep(position, directionOf(mark).value());
        for (const Cell cell : designOf(board).cellsInUse(position))
            used[cell] = true;
    }
    return used;
}

/// Makes those of the edits that change nothing, in order. Returns whether it made any.
bool applyIdle(const std::vector<Edit>& edits, const TightenOptions& options, IdleTest& test,
               const Effort& effort, Tightened& result) {
    const std::size_t before = result.applied.edits.size();
    int done = 0;
    for (const Edit& edit : edits) {
        if (options.locked.valueOr(edit.cell, false))
            continue;
        Board variant = edited(result.board, edit).value();
        const std::optional<bool> isIdle = test.isIdle(edit, variant);
        result.applied.unknown += !isIdle;
        if (isIdle == true) {
            result.board = std::move(variant);
            result.applied.edits.push_back(edit);
        }
        if (effort.progress)
            effort.progress(++done, static_cast<int>(edits.size()));
    }
    return result.applied.edits.size() > before;
}

} // namespace

Idle findIdle(const Level& level, const Effort& effort) {
    Trials trials(level, effort);
    return idleAmong(level, editsOf(level.board, {wallsToAdd, piecesToRemove}, effort), trials,
                     effort);
}

Idle findIdlePieces(const Level& level, Trials& trials, const Effort& effort) {
    return idleAmong(level, editsOf(level.board, {piecesToRemove}, effort), trials, effort);
}

Tightened tighten(const Level& level, const Effort& effort, const TightenOptions& options) {
    Trials trials(level, effort);
    IdleTest test(level, trials, effort);
    Tightened result{test.nothingYet(), level.board, trials.original().solution};
    if (result.applied.status != Status::Solved)
        return result;
    if (!result.applied.shortest && !options.trustsBestKnown) {
        result.applied.unknown =
            static_cast<int>(editsOf(level.board, {wallsToAdd, piecesToRemove}, effort).size());
        return result;
    }
    const Grid<bool> used = trodden(level.board, trials.original().solution);
    const auto removePieces = [&] {
        return !options.keepPieces && applyIdle(editsOf(result.board, {piecesToRemove}, effort),
                                                options, test, effort, result);
    };
    // Adding walls never makes other floor idle. But it may make a piece idle, and removing that
    // piece may make more floor idle.
    removePieces();
    do {
        // Try the cells on the solution's path last, so that walks get no longer than they must.
        std::vector<Edit> walls = editsOf(result.board, {wallsToAdd}, effort);
        std::stable_partition(walls.begin(), walls.end(),
                              [&](const Edit& edit) { return !used[edit.cell]; });
        applyIdle(walls, options, test, effort, result);
    } while (removePieces());
    result.solution = trials.knownSolution(result.board).value_or("");
    return result;
}

} // namespace sokosmith::design
