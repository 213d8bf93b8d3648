#pragma once

#include "core/formats/common/write.h"

#include <map>

namespace sokosmith::io {

/// Gathers what a format drops, and words it as a sentence for each kind.
class Losses {
public:
    /// `what` is a noun such as "solutions"; `level` counts from 1, and 0 is the file itself.
    void add(const Message& what, std::size_t level);
    /// A level of a game that the format does not have.
    void addBoard(const Level& level, std::size_t number);
    /// For a format that other programs play: false, with the loss added, unless it holds the level
    /// and that is valid.
    bool admitsValid(const Format& format, const Level& level, std::size_t number);
    /// The title, notes and solutions of a level, as far as it has any.
    void addText(const Level& level, std::size_t number);

    std::vector<Message> sentences(const Format& format) const;

private:
    struct Loss {
        Message what;
        std::vector<std::size_t> levels;
    };

    std::map<std::string, Loss> losses_; ///< By their English, which gives their order.
};

/// The level's unreadable lines, unless a board has been drawn in their place.
const Unreadable* unreadableBoard(const Level& level);

/// The level's notes with one line in each entry, then any lines that a drawing has replaced.
std::vector<std::string_view> noteLines(const Level& level);
std::vector<std::string_view> noteLines(const Notes& notes);

} // namespace sokosmith::io
