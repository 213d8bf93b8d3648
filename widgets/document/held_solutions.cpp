#include "core/game/solutions.h"
#include "widgets/document/document.h"

namespace sokosmith::ui {

void Document::holdSolution(quint64 search, LevelId id, Board solved, Solution solution) {
    held_[{search, id}] = {std::move(solved), std::move(solution)};
    emit heldSolutionsChanged();
}

void Document::dropHeldSolutions(quint64 search) {
    if (std::erase_if(held_, [&](const auto& entry) { return entry.first.first == search; }) > 0)
        emit heldSolutionsChanged();
}

std::optional<Solution> Document::fitted(const Held& held, const Level& level) {
    std::optional<Solution> solution =
        held.board == level.board
            ? held.solution
            : carriedOver(held.solution, held.board, level.board, {}, enoughForGuiThread());
    return solution && !hasSolution(level, solution->moves) ? solution : std::nullopt;
}

void Document::addHeldSolutions(std::optional<quint64> search) {
    std::map<LevelId, Level> changed;
    const auto taken = std::erase_if(held_, [&](const auto& entry) {
        const auto [finder, id] = entry.first;
        if (search && finder != search)
            return false;
        if (const Level* now = changed.contains(id) ? &changed[id] : level(id))
            if (std::optional<Solution> solution = fitted(entry.second, *now))
                changed.try_emplace(id, *now).first->second.solutions.push_back(
                    std::move(*solution));
        return true;
    });
    if (!changed.empty())
        asOneUndo(tr("Add solutions"), [&] {
            for (auto& [id, with] : changed)
                setSolutions(id, std::move(with.solutions), {});
        });
    if (taken > 0)
        emit heldSolutionsChanged();
}

Collection Document::collectionWithHeldSolutions() const {
    Collection all = collection();
    for (const auto& [key, held] : held_)
        if (const int row = rowOf(key.second); row >= 0)
            if (std::optional<Solution> solution = fitted(held, all.levels[row]))
                all.levels[row].solutions.push_back(std::move(*solution));
    return all;
}

} // namespace sokosmith::ui
