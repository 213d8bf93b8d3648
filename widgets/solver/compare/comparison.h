#pragma once

#include "core/batch/external/external_solver.h"
#include "core/batch/results.h"
#include "widgets/common/job.h"
#include "widgets/solver/compare/trial.h"

#include <QAbstractTableModel>
#include <QPointF>

namespace sokosmith::ui {

struct ComparedLevel {
    std::string file;
    int number = 1;
    std::string title;
    std::optional<Board> board; ///< A result file has none.
    Notes notes;
    std::vector<Message> guesses; ///< Made in reading its file.
};

/// One of our searches, or the user's own program under the same time limit.
struct Configuration {
    SolveOptions options;
    std::optional<io::ExternalSolver> program;

    QString name() const;
};

/// Runs configurations against levels, and is the table of the results.
class Comparison : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        LevelColumn,
        TitleColumn,
        ConfigurationColumn,
        ResultColumn,
        TimeColumn,
        PushesColumn,
        MovesColumn,
        CostColumn,
        ExpandedColumn,
        GeneratedColumn,
        MemoryColumn,
        ColumnCount
    };
    /// Numbers sort as numbers, and a missing one after all others.
    static constexpr int SortRole = Qt::UserRole;

    explicit Comparison(QObject* parent = nullptr);

    /// Each level needs its board.
    void run(std::vector<ComparedLevel> levels, std::vector<Configuration> configurations);
    /// Shows finished results. `findBoard` may supply a level's board, for the replays.
    void load(const std::vector<io::ResultRow>& rows,
              const std::function<std::optional<Board>(const io::ResultRow&)>& findBoard);
    void cancel() { job_.cancel(); }
    bool isRunning() const { return job_.isRunning(); }

    const std::vector<ComparedLevel>& levels() const { return levels_; }
    const QStringList& configurations() const { return configurations_; }
    /// One for each row.
    const std::vector<Trial>& trials() const { return trials_; }
    /// The finished rows that a run gave, and that have not been exported since.
    bool hasUnsavedResults() const { return isUnsaved_; }
    void setUnsaved(bool unsaved) { isUnsaved_ = unsaved; }
    int doneCount() const { return done_; }
    /// Of the finished rows, for each configuration.
    const std::vector<io::RunTotals>& totals() const { return totals_; }
    /// Whether weights add to any solution's cost.
    bool hasCosts() const { return hasCosts_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    /// It has started or stopped, or has one more result.
    void progressed();

private:
    void clear();
    void advance(int row, double seconds, const search::Counters& counters, double memoryMib);
    void conclude(int row, const SolveResult& result, io::Provenance provenance = {});
    void concludeRest();
    void tally(const Trial& trial);
    void announce(int row);

    std::vector<ComparedLevel> levels_;
    QStringList configurations_;
    std::vector<Trial> trials_;
    std::vector<io::RunTotals> totals_;
    int done_ = 0;
    bool hasCosts_ = false;
    bool isUnsaved_ = false;
    Job job_;
};

} // namespace sokosmith::ui
