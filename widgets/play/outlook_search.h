#pragma once

#include "core/game/board.h"
#include "widgets/common/job.h"

#include <QTimer>

#include <string>

namespace sokosmith::ui {

/// What is known of a position in play.
enum class Outlook : std::uint8_t { Thinking, Unknown, Alive, Dead, Solved };

struct Prospect {
    Outlook outlook = Outlook::Unknown;
    std::string plan;       ///< Where the position is alive, the moves that finish it.
    bool contested = false; ///< It is dead only by a guess at the real game's rules.
};

/// Searches for up to `seconds`. `level` is given in reverse play only.
Prospect prospectOf(const Board& position, const std::optional<Board>& level, double seconds,
                    const std::stop_token& stop);

/// Finds out in the background whether a position can still be solved, and how.
class OutlookSearch : public QObject {
    Q_OBJECT

public:
    explicit OutlookSearch(QObject* parent = nullptr);

    /// `level` is given in reverse play only.
    void consider(const Board& position, std::optional<Board> level = {});
    /// Takes the caller's word for it, and stops searching.
    void settle(Outlook outlook, std::string plan = {}, bool contested = false);
    /// Searches for longer, because the player has asked.
    void insist();

    Outlook outlook() const { return outlook_; }
    /// Where the position is alive, the moves that finish it.
    const std::string& plan() const { return plan_; }
    bool isContested() const { return contested_; }

signals:
    void changed();

private:
    void search(double seconds);

    Job job_;
    QTimer pause_;
    Board position_;
    std::optional<Board> reversedLevel_;
    Outlook outlook_ = Outlook::Unknown;
    std::string plan_;
    bool contested_ = false;
};

} // namespace sokosmith::ui
