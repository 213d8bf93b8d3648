#pragma once

#include "core/game/replay.h"
#include "widgets/common/text.h"
#include "widgets/document/kept_games.h"
#include "widgets/document/store.h"

#include <QHash>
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
/// known by its board alone.
class PlayerProgress : public QObject {
    Q_OBJECT

public:
    static QString usualPath();

    explicit PlayerProgress(QString path, QObject* parent = nullptr);

    /// Call it once troubled() is connected.
    void open();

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
    void readAchievements();
    void lookForChanges();

    Store store_;
    QHash<QString, Achievement> achievements_;
    QTimer watch_;
    QVariant dataVersion_;
};

} // namespace sokosmith::ui
