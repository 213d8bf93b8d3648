#pragma once

#include "core/game/replay.h"
#include "widgets/board/timeline.h"
#include "widgets/common/playhead.h"
#include "widgets/document/kept_games.h"
#include "widgets/play/outlook_search.h"
#include "widgets/shell/playback.h"

#include <QPointer>

namespace sokosmith::ui {

class Document;
class Workspace;

/// Plays the current level on the workspace's board without changing the level. A replay is a game
/// whose moves are still to come, so the player can take over at any step. An unfinished game goes
/// to its document's KeptGames however it is left, and is written to the player's progress after
/// each move.
class PlaySession : public QObject, public Playback {
    Q_OBJECT

public:
    enum class Advice : std::uint8_t { Outlook, Step, Solution };

    /// The workspace's session, made on first use.
    static PlaySession& of(Workspace& workspace);
    ~PlaySession() override;

    /// Each of these says why, and returns false, where the level cannot be played.
    /// This one goes on with the level's kept game, if it has one.
    bool start(bool reverse = false);
    /// Loads the legal part of moves in any notation, paused at the start or at a saved game's
    /// mark. A reverse game opens in reverse play.
    bool startReplay(std::string_view moves);
    bool offerReplay(const std::string& moves) override;
    void watch(const std::string& moves) override;
    void exchangeReplay(const std::string& old, const std::string& moves) override;
    void pasteMoves(const std::string& text) override;
    /// Plays the moves in this text from the present position of a forward game, or says why not.
    void pasteMovesHere(const std::string& text);
    void stop();
    /// The level has another game in progress, as after play in two windows.
    bool hasOtherGame() const { return active_ && hasOtherGame_; }
    void switchGame();

    bool isActive() const { return active_; }
    /// True even on a level that cannot be played, so that a key meant as a move never edits the
    /// level.
    bool holdsKeys() const { return active_ || isBetweenLevels_; }
    /// The player has made moves of their own, which a replay should not interrupt.
    bool hasOwnMoves() const { return active_ && !gestures_.empty(); }
    const Timeline& timeline() const { return timeline_; }
    const std::optional<std::string>& solution() const override { return solution_; }
    Playhead& playhead() { return playhead_; }
    Board position() const { return timeline_.positionAt(playhead_.step()); }
    Outlook outlook() const { return outlookSearch_.outlook(); }
    /// The position is dead only by a guess at the real game's rules.
    bool isOutlookContested() const { return outlookSearch_.isContested(); }
    /// Where the position is alive, the moves that finish it.
    const std::string& plan() const { return outlookSearch_.plan(); }
    const Board& level() const { return level_; }
    /// The level's comment, or else the first line of its notes that is no `Key: value`.
    QString remark() const;
    bool awaitsAdvice() const { return wanted_.has_value(); }

    /// Makes the moves, as far as they are legal, as one undo.
    void move(std::string_view moves);
    /// In reverse play the player may start anywhere. Returns whether they could be put there.
    bool placePlayer(Cell cell);
    void undo();
    void redo();
    /// Runs a longer search. If a step is asked for, it then plays the next push, or the next move
    /// in a game without pushes. If a solution is asked for, it plays all of it.
    void ask(Advice advice);
    /// Adds the moves to the level as a saved game.
    void saveGame();

signals:
    /// Play has started or stopped, or the step or the outlook has changed.
    void changed();
    /// Another line of play has taken the place of the last.
    void loaded();
    /// The search that Advice::Outlook asked for has ended.
    void outlookFound();
    /// Other advice was asked for first, so outlookFound() will not follow.
    void outlookDropped();

private:
    explicit PlaySession(Workspace& workspace);
    /// Says why where it cannot.
    bool canPlay();
    /// Offers the smallest level that they solve, if there is one.
    void refuseMoves(const QString& why, const std::string& moves);
    void load(Timeline timeline, int step);
    void leave(bool open);
    void followBoard();
    bool resumeOpenGame();
    /// Plays the level that has become current.
    void goOn(bool reverse);
    /// Hands the game to its document, or takes it from there once it is won.
    void record(bool open);
    /// If the board has changed, the game's moves that are still legal become the moves to come.
    bool resume(KeptGame game);
    std::vector<KeptGame> storedGames(bool reverse) const;
    void addGesture(Gesture gesture);
    /// The level's solution, where the line has completed it at `step`.
    std::optional<std::string> solutionAt(int step) const;
    void keepSolutionAt(int step);
    void creditPlayer(const Replay& played);
    void assess();
    void followAdvice();
    void paint();

    Workspace& workspace_;
    QPointer<Document> document_;
    LevelId id_ = noLevel;
    Board level_;
    Timeline timeline_;
    Playhead playhead_;
    OutlookSearch outlookSearch_;
    std::vector<Gesture> gestures_;
    std::optional<Advice> wanted_;
    std::optional<std::string> solution_;
    GameRow row_;
    std::string storedMoves_; ///< What that row holds.
    int assessedStep_ = -1;
    bool helped_ = false;
    bool hasOtherGame_ = false;
    bool active_ = false;
    bool isBetweenLevels_ = false;
    bool isOffered_ = false; ///< A solver opened this replay, and the user has not taken it over.
    bool isGame_ = false;    ///< The line is the level's game in progress, and no mere replay.
};

} // namespace sokosmith::ui
