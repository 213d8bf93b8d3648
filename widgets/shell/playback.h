#pragma once

#include <optional>
#include <string>

namespace sokosmith::ui {

/// The interface between the features that find solutions and the one that plays them on the board.
class Playback {
public:
    virtual ~Playback() = default;

    /// Opens a replay of the current level, unless that would interrupt the player's own moves.
    virtual bool offerReplay(const std::string& moves) = 0;
    /// Runs a replay that the user has asked for. A game in progress is kept.
    virtual void watch(const std::string& moves) = 0;
    /// Replaces a replay of `old` that has not begun.
    virtual void exchangeReplay(const std::string& old, const std::string& moves) = 0;
    /// Stores the moves in this text with the current level and opens their replay, or says why
    /// not.
    virtual void pasteMoves(const std::string& text) = 0;
    /// The level's solution, where the moves on the board end in one.
    virtual const std::optional<std::string>& solution() const = 0;
};

} // namespace sokosmith::ui
