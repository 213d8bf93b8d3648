#pragma once

#include "core/game/level.h"
#include "core/game/replay.h"

#include <QAbstractTableModel>

#include <map>

namespace sokosmith::ui {

class Workspace;

/// The current level's solutions and saved games, each replayed to see whether it still works.
/// The records that beat them follow, and cannot be edited. After the title comes a column for each
/// of the six counts.
class SolutionsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Role { BrokenRole = Qt::UserRole, SortRole };

    struct Check {
        QString text;
        bool solves = false;
        bool broken = false;
        /// Of a solution about which there is nothing else to say.
        bool isPlain = false;
        Counts counts;
    };

    /// Replays the solution, unless `enough` says to stop. Safe on any thread.
    static Check check(const Board& board, const Solution& solution,
                       const std::function<bool()>& enough);

    explicit SolutionsModel(Workspace& workspace, QObject* parent = nullptr);

    const Solution& solutionAt(int row) const { return solutions_[row]; }

    /// False for a record, and where there is no such row.
    bool isStored(int row) const { return row >= 0 && row < storedCount_; }

    /// Replays a solution only once it is looked at, to keep the cost off each stroke.
    const Check& checkAt(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    bool removeRows(int row, int count, const QModelIndex& parent = {}) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    void reload(bool otherLevel);
    void addRecords(const Level& level, std::vector<Solution>& solutions) const;
    QVariant countData(int row, Count count, int role) const;
    /// -1 where no solution works.
    int bestRow(Metric metric) const;

    Workspace& workspace_;
    std::vector<Solution> solutions_;
    int storedCount_ = 0;
    mutable std::vector<std::optional<Check>> checks_;
    mutable std::map<Metric, int> bestRows_;
    mutable qint64 nanosecondsChecking_ = 0; ///< Since the last reload.
};

} // namespace sokosmith::ui
