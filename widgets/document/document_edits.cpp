#include "core/game/must.h"
#include "widgets/document/document.h"

#include <QScopeGuard>
#include <QSet>

#include <algorithm>

namespace sokosmith::ui {

/// An edit that is its own undo: it swaps what it holds with what the document has.
class Document::SwapCommand : public QUndoCommand {
public:
    SwapCommand(const QString& text, std::function<void()> swap, quint64 gesture = 0)
        : QUndoCommand(text), swap_(std::move(swap)), gesture_(gesture) {}

    void redo() override { swap_(); }
    void undo() override { swap_(); }
    int id() const override { return gesture_ == 0 ? -1 : 2; }
    // This one holds the value from before the gesture, which is all that an undo needs.
    bool mergeWith(const QUndoCommand* next) override {
        return static_cast<const SwapCommand*>(next)->gesture_ == gesture_;
    }

private:
    std::function<void()> swap_;
    quint64 gesture_;
};

class Document::BoardCommand : public QUndoCommand {
public:
    struct State {
        Board board;
        std::vector<Solution> solutions;
        Notes notes;
        SolutionCarrier carrier;
    };

    BoardCommand(Document& document, LevelId level, State state, const BoardEdit& edit)
        : QUndoCommand(edit.text), document_(document), level_(level), other_(std::move(state)),
          shift_(edit.shift), gesture_(edit.gesture) {}

    void redo() override { swap(shift_); }
    void undo() override { swap({-shift_.row, -shift_.column}); }
    int id() const override { return gesture_ == 0 ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const BoardCommand*>(command);
        if (next->gesture_ != gesture_ || next->level_ != level_)
            return false;
        shift_ = {shift_.row + next->shift_.row, shift_.column + next->shift_.column};
        const Level& now = *document_.level(level_);
        setObsolete(other_.board == now.board && other_.solutions == now.solutions &&
                    other_.notes == now.notes);
        return true;
    }

private:
    void swap(Cell shift) {
        emit document_.boardAboutToChange(level_);
        Entry& entry = document_.entries_[document_.rowOf(level_)];
        const bool otherSolutions = entry.level.solutions != other_.solutions;
        const bool otherNotes = entry.level.notes != other_.notes;
        std::swap(entry.level.board, other_.board);
        std::swap(entry.level.notes, other_.notes);
        std::swap(entry.level.solutions, other_.solutions);
        std::swap(entry.carrier, other_.carrier);
        entry.verdict = {};
        entry.idea = {};
        document_.announce(level_);
        emit document_.verdictChanged(level_);
        emit document_.boardChanged(level_, shift);
        if (otherSolutions)
            emit document_.solutionsChanged(level_);
        if (otherNotes)
            emit document_.detailsChanged(level_);
    }

    Document& document_;
    LevelId level_;
    State other_;
    Cell shift_;
    quint64 gesture_;
};

/// Puts levels in or takes them out, whichever it did not do last.
class Document::RowsCommand : public QUndoCommand {
public:
    /// Neighbouring rows, numbered as when all the runs are in the document.
    struct Run {
        int first = 0;
        int count = 0;
        std::vector<Entry> held; ///< Empty while they are in the document.
    };

    RowsCommand(Document& document, std::vector<Run> runs, const QString& text)
        : QUndoCommand(text), document_(document), runs_(std::move(runs)) {}

    void undo() override { redo(); }

    void redo() override {
        document_.games_.closeAll();
        if (runs_.front().held.empty())
            std::for_each(runs_.rbegin(), runs_.rend(), [this](Run& run) { takeOut(run); });
        else
            std::for_each(runs_.begin(), runs_.end(), [this](Run& run) { putIn(run); });
        document_.announceNumbers(runs_.front().first);
    }

private:
    void putIn(Run& run) {
        auto& entries = document_.entries_;
        document_.beginInsertRows({}, run.first, run.first + run.count - 1);
        entries.insert(entries.begin() + run.first, std::make_move_iterator(run.held.begin()),
                       std::make_move_iterator(run.held.end()));
        run.held.clear();
        document_.rows_.clear();
        document_.endInsertRows();
    }

    void takeOut(Run& run) {
        document_.beginRemoveRows({}, run.first, run.first + run.count - 1);
        const auto first = document_.entries_.begin() + run.first;
        std::move(first, first + run.count, std::back_inserter(run.held));
        document_.entries_.erase(first, first + run.count);
        document_.rows_.clear();
        document_.endRemoveRows();
    }

    Document& document_;
    std::vector<Run> runs_;
};

void Document::asOneUndo(const QString& text, const std::function<void()>& edits) {
    undoStack_.beginMacro(text);
    // A stack whose macro is left open can never undo again.
    const auto end = qScopeGuard([this] { undoStack_.endMacro(); });
    edits();
}

void Document::setBoard(LevelId id, Board board, const BoardEdit& edit) {
    if (!canEdit(id) || (level(id)->board == board && !edit.turn && !edit.notes))
        return;
    const Level& old = *level(id);
    BoardCommand::State state{
        std::move(board), old.solutions,
        edit.notes  ? *edit.notes
        : edit.turn ? withMustsMoved(old.notes, CellMapping{*edit.turn, wholeArea(old.board)})
                    : withMustsShifted(old.notes, edit.shift)};
    if (state.board == old.board && state.notes == old.notes && !edit.turn)
        return;
    const auto removed =
        static_cast<int>(std::ssize(old.notes.lines) - std::ssize(state.notes.lines));
    if (!edit.turn)
        state.carrier = entries_[rowOf(id)].carrier;
    const int broken =
        edit.turn ? turnSolutions(state.solutions, old.board, *edit.turn, enoughForGuiThread())
                  : state.carrier.carry(state.solutions, old.board, state.board, edit.shift,
                                        enoughForGuiThread());
    if (state.board == old.board && state.solutions == old.solutions && state.notes == old.notes)
        return;
    undoStack_.push(new BoardCommand(*this, id, std::move(state), edit));
    if (broken > 0)
        emit solutionsBroken(broken);
    if (removed > 0)
        emit mustsRemoved(removed);
}

template <class Part>
void Document::setPart(LevelId id, Part Level::*part, Part value, const QString& text,
                       void (Document::*changed)(LevelId), quint64 gesture) {
    constexpr bool lockable = !std::is_same_v<Part, std::vector<Solution>>;
    if ((lockable && readOnly_) || !level(id) || level(id)->*part == value)
        return;
    undoStack_.push(new SwapCommand(
        text,
        [this, id, part, changed, other = std::move(value)]() mutable {
            std::swap(entries_[rowOf(id)].level.*part, other);
            announce(id);
            emit(this->*changed)(id);
        },
        gesture));
}

void Document::setTitle(LevelId id, std::string title, quint64 gesture) {
    setPart(id, &Level::title, std::move(title), tr("Change Title"), &Document::detailsChanged,
            gesture);
}

void Document::setLevelNotes(LevelId id, Notes notes, quint64 gesture) {
    setPart(id, &Level::notes, std::move(notes), tr("Change Notes"), &Document::detailsChanged,
            gesture);
}

void Document::setSolutions(LevelId id, std::vector<Solution> solutions, const QString& text) {
    const bool more = level(id) && solutions.size() > level(id)->solutions.size();
    setPart(id, &Level::solutions, std::move(solutions), text, &Document::solutionsChanged);
    if (more)
        emit solutionAdded();
}

void Document::setNotes(Notes notes, quint64 gesture) {
    if (readOnly_ || notes == notes_)
        return;
    undoStack_.push(new SwapCommand(
        tr("Change Notes"),
        [this, other = std::move(notes)]() mutable { std::swap(notes_, other); }, gesture));
}

std::vector<LevelId> Document::insertLevels(int row, std::vector<Level> levels,
                                            const QString& text) {
    std::vector<LevelId> ids;
    if (readOnly_ || levels.empty())
        return ids;
    std::vector<RowsCommand::Run> runs{
        {std::clamp(row, 0, levelCount()), static_cast<int>(levels.size()), {}}};
    for (Level& level : levels) {
        ids.push_back(newId());
        runs.front().held.push_back({ids.back(), std::move(level), {}});
    }
    undoStack_.push(new RowsCommand(*this, std::move(runs), text));
    return ids;
}

void Document::removeLevels(const std::vector<LevelId>& levels) {
    const QSet<LevelId> doomed(levels.begin(), levels.end());
    std::vector<RowsCommand::Run> runs;
    for (int row = 0; row < levelCount(); ++row) {
        if (!doomed.contains(idAt(row)))
            continue;
        if (runs.empty() || runs.back().first + runs.back().count != row)
            runs.push_back({row, 0, {}});
        ++runs.back().count;
    }
    if (!readOnly_ && !runs.empty())
        undoStack_.push(new RowsCommand(*this, std::move(runs), tr("Delete Levels")));
}

void Document::moveLevels(const std::vector<LevelId>& levels, int row) {
    const QSet<LevelId> moving(levels.begin(), levels.end());
    std::vector<LevelId> order = ids();
    const auto target = order.begin() + std::clamp(row, 0, levelCount());
    std::stable_partition(order.begin(), target, [&](LevelId id) { return !moving.contains(id); });
    std::stable_partition(target, order.end(), [&](LevelId id) { return moving.contains(id); });
    setOrder(std::move(order), tr("Move Levels"));
}

void Document::setOrder(std::vector<LevelId> order, const QString& text) {
    const std::vector<LevelId> present = ids();
    const bool complete =
        order.size() == present.size() &&
        QSet<LevelId>(order.begin(), order.end()) == QSet<LevelId>(present.begin(), present.end());
    if (!readOnly_ && complete && order != present)
        undoStack_.push(new SwapCommand(
            text, [this, other = std::move(order)]() mutable { swapOrder(other); }));
}

std::vector<LevelId> Document::ids() const {
    std::vector<LevelId> order;
    order.reserve(entries_.size());
    for (const Entry& entry : entries_)
        order.push_back(entry.id);
    return order;
}

void Document::swapOrder(std::vector<LevelId>& order) {
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    std::vector<LevelId> before = ids();
    std::vector<Entry> sorted;
    sorted.reserve(entries_.size());
    for (const LevelId id : order)
        sorted.push_back(std::move(entries_[rowOf(id)]));
    entries_ = std::move(sorted);
    rows_.clear();

    // Views make persistent indexes on the first signal, so the list is read only after it.
    const QModelIndexList from = persistentIndexList();
    QModelIndexList to;
    for (const QModelIndex& old : from)
        to << index(rowOf(before[old.row()]));
    changePersistentIndexList(from, to);
    order = std::move(before);
    emit layoutChanged({}, VerticalSortHint);
    announceNumbers(0);
}

// A level with no title goes by its number.
void Document::announceNumbers(int firstRow) {
    if (firstRow < levelCount())
        emit dataChanged(index(firstRow), index(levelCount() - 1), {SearchTextRole});
}

} // namespace sokosmith::ui
