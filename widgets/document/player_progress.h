#pragma once

#include "core/game/level.h"
#include "core/game/replay.h"
#include "widgets/common/text.h"
#include "widgets/document/kept_games.h"
#include "widgets/document/store.h"

#include <QHash>
#include <QSet>
#include <QTimer>

namespace sokosmith::ui {

/// What the player has achieved on a level.
struct Achievement {
    bool solved = false;
    /// Without hints. Both are empty where the level was solved only with them.
    std::optional<int> fewestPushes;
    std::optional<int> fewestMoves;
};

/// The player's solved levels and games in progress, across files, windows and restarts. A level is
/// known by its LevelKey.
class PlayerProgress : public QObject {
    Q_OBJECT

public:
    static QString usualPath();

    explicit PlayerProgress(QString path, QObject* parent = nullptr);

    /// Call it once troubled() is connected. On the GUI thread it then follows other windows.
    void open();

    const QString& path() const { return store_.path(); }

    /// Version 1 knew a level by a hash of its board as drawn. Such a record waits until its level
    /// is seen again.
    bool hasOldRecords() const { return !oldKeys_.isEmpty(); }
    /// Moves the level's old records to its key. A kill at any point loses nothing.
    void adopt(const Board& level);

    /// The solutions behind the player's bests, as they go on this board.
    std::vector<Solution> bestSolutions(const Board& level);
    Achievement achievement(const Board& level) const;
    /// `played` has solved the level. Returns whether it beats an earlier best.
    bool addSolution(const Board& level, const Replay& played, bool helped);

    /// The latest first. They have no `level` and no gestures.
    std::vector<KeptGame> games(const Board& level, bool reverse);
    /// Stores the game and sets its `row`, which is empty on failure. If another window has
    /// meanwhile played on in the same game, both versions are kept.
    void store(KeptGame& game);
    /// Unless another window has played on.
    void drop(const GameRow& row);

signals:
    /// An achievement has changed, here or in another window.
    void changed();
    void troubled(const sokosmith::ui::Text& text);

private:
    bool offerBest(const QString& key, const QVariantList& kindAndCounts, const QString& moves);
    void readAchievements();
    void lookForChanges();

    Store store_;
    QHash<QString, Achievement> achievements_;
    QSet<QString> oldKeys_;
    QTimer watch_;
    QVariant dataVersion_;
};

/// Lets a worker do PlayerProgress::adopt(). Make it on the GUI thread, and copy it in the worker.
class Adopter {
public:
    explicit Adopter(const PlayerProgress* progress)
        : path_(progress && progress->hasOldRecords() ? progress->path() : QString()) {}

    void operator()(const Board& level);

private:
    QString path_; ///< Empty where there is nothing to adopt.
    std::shared_ptr<PlayerProgress> own_;
};

} // namespace sokosmith::ui
