#pragma once

#include "widgets/document/level_key.h"
#include "widgets/document/store.h"
#include "widgets/document/verdict.h"

namespace sokosmith::ui {

/// The proofs and best solutions of every level that has been seen, across files, windows and
/// restarts. Each thread needs its own.
class Records : public QObject {
    Q_OBJECT

public:
    static QString usualPath();

    explicit Records(QString path);

    /// The file also holds the queue of jobs.
    Store& store() { return store_; }

    /// Keeps a solution where it is the best by moves, by pushes or by `also`. `source` names
    /// the author or file of one that came in a file, which is kept only where it beats the user's
    /// own, and beside that. It stays theirs if it is offered again. Returns whether it was kept.
    bool offer(const LevelKey& key, const Replay& played, const QString& source = {},
               std::optional<Metric> also = {});
    /// Offers those of the level's solutions that work.
    bool offerStored(const LevelKey& key, const Level& level, const QString& source,
                     const Enough& enough);
    /// Keeps what the verdict proves, if anything, but not its solution.
    void keepProof(const LevelKey& key, Game game, const Verdict& verdict);

    /// The user's own come first. Each has a title that says whose it is.
    std::vector<Solution> solutions(const LevelKey& key);
    /// Its solution has been replayed on this board.
    Verdict verdict(const LevelKey& key, const Board& board, const Enough& enough);

signals:
    /// Records may have been added, by this object or by a worker.
    void changed();

private:
    Store store_;
};

} // namespace sokosmith::ui
