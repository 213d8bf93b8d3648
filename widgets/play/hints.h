#pragma once

#include "widgets/common/job.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"

#include <optional>

namespace sokosmith::ui {

class BoardView;
class PlaySession;

/// Gives away a little more each time that the player asks in one position: whether it can be
/// solved, then which piece is next, then the move. In a dead position: the move that lost it, then
/// the way back.
class Hints : public QObject {
    Q_OBJECT

public:
    struct Hint {
        Text text;
        Tone tone = Tone::Info;
    };

    Hints(PlaySession& session, BoardView& view);

    void next();
    /// What has been said of this position.
    const std::optional<Hint>& hint() const { return hint_; }

signals:
    void changed();

private:
    enum class Stage : std::uint8_t { Nothing, Waiting, Alive, Piece, Dead, Mistake };

    /// The move after `alive` or a later one, up to `dead`, lost the game.
    struct Mistake {
        int alive = -1; ///< -1 where not even the start is known to be.
        int dead = 0;
    };

    void forget();
    void say(Stage stage, Text text, Tone tone);
    void tellOutlook();
    void tellPiece();
    void findMistake();
    void tellMistake(Mistake mistake);

    PlaySession& session_;
    BoardView& view_;
    Job job_;
    Stage stage_ = Stage::Nothing;
    std::optional<Hint> hint_;
    std::string played_; ///< The moves that lead to the position.
    int wayBack_ = 0;
};

} // namespace sokosmith::ui
