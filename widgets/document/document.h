#pragma once

#include "core/formats/common/format.h"
#include "core/game/carry_over.h"
#include "core/game/level.h"
#include "widgets/document/kept_games.h"
#include "widgets/document/verdict.h"

#include <QAbstractListModel>
#include <QUndoStack>

#include <functional>
#include <map>

namespace sokosmith::ui {

/// How a change of board joins the undo stack.
struct BoardEdit {
    QString text; ///< For "Undo ...".
    Cell shift;   ///< How far the old cells moved because the board grew or was trimmed.
    /// Edits in a row with the same number, other than 0, are one undo.
    quint64 gesture = 0;
    std::optional<Symmetry> turn; ///< The whole level was turned or flipped so.
    /// The level's notes with its musts moved. If empty, the musts follow `shift` or `turn`.
    std::optional<Notes> notes;
};

/// A number that no earlier gesture has had.
quint64 newGesture();

/// What a document knows of its file.
struct FileState {
    const io::Format* format = nullptr; ///< Set with the path.
    QString stamp;        ///< io::stampOf() the file when it was last read or written.
    bool bundled = false; ///< It came with the program, and has no file of the user's yet.
    QString sample;       ///< Without a path: the name by which Files::openSample() gave it.
    QString source;       ///< Without a path: the file in another notation that it was read from.
    io::Decoding decoding = io::Decoding::Certain;
    std::vector<Message> guesses; ///< What was guessed in reading it.
};

/// An open collection: a list model of its levels, in which every edit can be undone. Edits of a
/// level that is not in it do nothing. Of a read-only document only the solutions can change, to be
/// saved in a copy.
class Document : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role { IdRole = Qt::UserRole, SearchTextRole };

    explicit Document(Collection collection = {}, QObject* parent = nullptr);
    ~Document() override;

    int levelCount() const { return static_cast<int>(entries_.size()); }
    /// noLevel where there is no such row.
    LevelId idAt(int row) const;
    /// Every level's id, in order.
    std::vector<LevelId> ids() const;
    /// -1 where the level is not, or no longer, in the document.
    int rowOf(LevelId id) const;
    /// Null where the level is not in the document. Good until the next edit.
    const Level* level(LevelId id) const;
    const Level& levelAt(int row) const { return entries_[row].level; }
    /// The title, or "Level 7" where it has none.
    QString titleAt(int row) const;
    const Notes& notes() const { return notes_; }
    Collection collection() const;
    /// Copies of these levels, which must be in the document.
    std::vector<Level> levels(const std::vector<LevelId>& wanted) const;

    /// Empty until the document has a file.
    QString path() const { return path_; }
    void setPath(const QString& path, FileState state = {});
    const FileState& fileState() const { return fileState_; }
    /// The file's name, else the collection's title, else "Untitled".
    QString displayName() const;
    bool isReadOnly() const { return readOnly_; }
    void setReadOnly(bool readOnly);
    bool isModified() const { return !undoStack_.isClean(); }
    QUndoStack& undoStack() { return undoStack_; }

    /// `edits` must make at least one edit, or it leaves an undo step that does nothing.
    void asOneUndo(const QString& text, const std::function<void()>& edits);
    /// The level's solutions keep their pushes and get new walks, and its musts follow their cells,
    /// in the same undo.
    void setBoard(LevelId id, Board board, const BoardEdit& edit);
    /// Like strokes, the keys typed in one `gesture` are one undo.
    void setTitle(LevelId id, std::string title, quint64 gesture = 0);
    void setLevelNotes(LevelId id, Notes notes, quint64 gesture = 0);
    void setSolutions(LevelId id, std::vector<Solution> solutions, const QString& text);
    void setNotes(Notes notes, quint64 gesture = 0);
    /// Inserts before `row`, and returns the new levels' ids.
    std::vector<LevelId> insertLevels(int row, std::vector<Level> levels, const QString& text);
    void removeLevels(const std::vector<LevelId>& levels);
    /// Moves the levels, in their present order, to stand before what is now `row`.
    void moveLevels(const std::vector<LevelId>& levels, int row);
    /// `order` holds each level's id once.
    void setOrder(std::vector<LevelId> order, const QString& text);

    /// Holds the best solution that a running search has found so far, replacing that search's last
    /// one for the level. It is autosaved but is not yet an edit, which would break into the user's
    /// own undo steps. `search` is a number from newGesture().
    void holdSolution(quint64 search, LevelId id, Board solved, Solution solution);
    bool holdsSolutions() const { return !held_.empty(); }
    /// Adds the held solutions of this search, or of all, as one undo. They are carried over if
    /// their board was edited.
    void addHeldSolutions(std::optional<quint64> search = {});
    void dropHeldSolutions(quint64 search);
    Collection collectionWithHeldSolutions() const;

    KeptGames& games() { return games_; }
    /// The games that have moves on a level's present board, and that are stored nowhere.
    std::vector<KeptGame> unsavedGames() const;

    /// Unknown again whenever the level's board changes.
    Verdict verdict(LevelId id) const;
    /// Ignored unless the level still has the board that was `judged`, so no verdict is ever stale.
    void setVerdict(LevelId id, const Board& judged, Verdict verdict);

    /// Empty again whenever the level's board changes.
    IdeaVerdict ideaVerdict(LevelId id) const;
    void setIdeaVerdict(LevelId id, IdeaVerdict idea);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    Qt::DropActions supportedDropActions() const override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    /// Moves its own levels itself, and adds copies of any others. A view then calls removeRows(),
    /// which must therefore do nothing.
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

signals:
    void boardAboutToChange(sokosmith::ui::LevelId id);
    void boardChanged(sokosmith::ui::LevelId id, sokosmith::Cell shift);
    /// The level's title or notes.
    void detailsChanged(sokosmith::ui::LevelId id);
    void solutionsChanged(sokosmith::ui::LevelId id);
    /// By an edit; not by undo or redo.
    void solutionAdded();
    /// An edit of a board has broken `count` of its solutions.
    void solutionsBroken(int count);
    /// An edit has taken away cells that musts named, and those musts with them.
    void mustsRemoved(int count);
    void heldSolutionsChanged();
    void verdictChanged(sokosmith::ui::LevelId id);
    /// The path, the name, the undo stack, or whether it is modified or read-only.
    void stateChanged();
    /// It has been saved or reloaded.
    void pathSet();

private:
    struct Entry {
        LevelId id = noLevel;
        Level level;
        Verdict verdict;
        SolutionCarrier carrier;
        IdeaVerdict idea;
    };
    struct Held {
        Board board;
        Solution solution;
    };
    // The undo commands, which alone change the levels.
    class BoardCommand;
    class SwapCommand;
    class RowsCommand;

    bool canEdit(LevelId id) const { return !readOnly_ && rowOf(id) >= 0; }
    template <class Part>
    void setPart(LevelId id, Part Level::*part, Part value, const QString& text,
                 void (Document::*changed)(LevelId), quint64 gesture = 0);
    /// The solution for the level as it is now, unless it has that one or cannot take it.
    static std::optional<Solution> fitted(const Held& held, const Level& level);
    void swapOrder(std::vector<LevelId>& order);
    void announce(LevelId id);
    void announceNumbers(int firstRow);
    static LevelId newId();

    std::vector<Entry> entries_;
    mutable QHash<LevelId, int> rows_; ///< Emptied when rows move, and filled again on demand.
    Notes notes_;
    QString path_;
    FileState fileState_;
    KeptGames games_;
    std::map<std::pair<quint64, LevelId>, Held> held_;
    bool readOnly_ = false;
    QUndoStack undoStack_;
};

} // namespace sokosmith::ui
