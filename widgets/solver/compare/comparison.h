#pragma once

#include "core/batch/report/standings.h"
#include "core/batch/runs.h"
#include "widgets/common/job.h"
#include "widgets/solver/compare/trial.h"

#include <QAbstractTableModel>
#include <QPointF>
#include <QTimer>

namespace sokosmith::ui {

struct ComparedLevel {
    std::string file;
    int number = 1;
    Level level;
    std::vector<Message> guesses; ///< Made in reading its file.
    bool hasBoard = true;         ///< A result file has none.
};

/// Gives levels to runs, and is the table of the results.
class Comparison : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        LevelColumn,
        TitleColumn,
        RunColumn,
        ResultColumn,
        ExpandedColumn,
        GeneratedColumn,
        PushesColumn,
        MovesColumn,
        CostColumn,
        TimeColumn,
        MemoryColumn,
        ColumnCount
    };
    /// Numbers sort as numbers, and a missing one after all others.
    static constexpr int SortRole = Qt::UserRole;

    explicit Comparison(QObject* parent = nullptr);

    /// Each level needs its board.
    void run(std::vector<ComparedLevel> levels, std::vector<io::Run> runs);
    /// Shows finished results. `findBoard` may supply a level's board, for the replays.
    void load(const std::vector<io::ResultRow>& rows,
              const std::function<std::optional<Board>(const io::ResultRow&)>& findBoard);
    void cancel() { job_.cancel(); }
    bool isRunning() const { return job_.isRunning(); }

    const std::vector<ComparedLevel>& levels() const { return levels_; }
    const QStringList& runs() const { return runs_; }
    /// One for each row.
    const std::vector<Trial>& trials() const { return trials_; }
    /// The finished rows that a run gave, and that have not been exported since.
    bool hasUnsavedResults() const { return isUnsaved_; }
    void setUnsaved(bool unsaved) { isUnsaved_ = unsaved; }
    int doneCount() const { return done_; }
    /// It follows the results, and is good until the next reset. A trial that is not finished has
    /// no value in it.
    const io::Standings& standings() const;
    /// Whether the runs are a class's submissions.
    bool isMarking() const { return isMarking_; }
    /// Null where it is not known.
    const Board* boardOf(const Trial& trial) const;
    /// Whether weights add to any solution's cost.
    bool hasCosts() const { return hasCosts_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    /// It has started or stopped, or has one more result.
    void progressed();
    /// At most a few times a second, while anything in the table changes.
    void changed();

private:
    void clear();
    /// 0 unless its solution is longer than a proved shortest.
    int excessOf(const Trial& trial) const;
    void advance(int row, double seconds, const search::Counters& counters, double memoryMib);
    void conclude(int row, const SolveResult& result);
    void concludeRest();
    void tally(const Trial& trial);
    void announce(int row);

    std::vector<ComparedLevel> levels_;
    QStringList runs_;
    std::vector<Trial> trials_;
    mutable std::optional<io::Standings> standings_;
    bool isMarking_ = false;
    int done_ = 0;
    bool hasCosts_ = false;
    bool isUnsaved_ = false;
    QTimer pause_;
    Job job_;
};

} // namespace sokosmith::ui
