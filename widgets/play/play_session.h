#pragma once

#include "widgets/play/advisor.h"
#include "widgets/play/playhead.h"
#include "widgets/play/timeline.h"

namespace sokosmith::ui {

class Workspace;

/// Plays the current level on the workspace's board without changing it. A replay is the same
/// thing with its moves still to come, so the player can take over at any step.
class PlaySession : public QObject {
    Q_OBJECT

public:
    enum class Advice : std::uint8_t { Hint, Solution };

    /// The workspace's session, made on first use.
    static PlaySession& of(Workspace& workspace);

    /// Each of these says why, and returns false, where the level cannot be played.
    bool start(bool reverse = false);
    /// Loads the legal part of moves in any notation, paused at the start or at a saved game's
    /// mark. A reverse game opens in reverse play.
    bool startReplay(std::string_view moves);
    void stop();

    bool isActive() const { return active_; }
    /// The player has made moves of their own, which starting again would lose.
    bool hasOwnMoves() const { return active_ && !gestures_.empty(); }
    const Timeline& timeline() const { return timeline_; }
    /// The level's solution, where the line ends in one.
    const std::optional<std::string>& solution() const { return solution_; }
    Playhead& playhead() { return playhead_; }
    Board position() const { return timeline_.positionAt(playhead_.step()); }
    Outlook outlook() const { return advisor_.outlook(); }
    bool awaitsAdvice() const { return wanted_.has_value(); }

    /// Makes the moves, as far as they are legal, as one undo.
    void move(std::string_view moves);
    /// In reverse play the player may start anywhere. Returns whether they could be put there.
    bool placePlayer(Cell cell);
    void undo();
    void redo();
    /// A hint plays the next push, or Sokobond's next move; a solution plays to the end.
    void ask(Advice advice);
    /// Adds the moves to the level as a saved game.
    void saveGame();

signals:
    /// Play has started or stopped, or the step or the outlook is another.
    void changed();

private:
    struct Gesture {
        int from;
        int to;
    };

    explicit PlaySession(Workspace& workspace);
    /// Says why where it cannot.
    bool canPlay();
    void load(Timeline timeline, int step);
    /// The level's solution, where the line has completed it at `step`.
    std::optional<std::string> solutionAt(int step) const;
    void keepSolutionAt(int step);
    void assess();
    void followAdvice();
    void paint();

    Workspace& workspace_;
    Board level_;
    Timeline timeline_;
    Playhead playhead_;
    Advisor advisor_;
    std::vector<Gesture> gestures_;
    std::optional<Advice> wanted_;
    std::optional<std::string> solution_;
    int assessedStep_ = -1;
    bool active_ = false;
};

} // namespace sokosmith::ui
