#pragma once

#include "core/io/text/line_kinds.h"
#include "core/level/level.h"

namespace sokosmith::io {

/// What stands above a board and belongs to it.
struct Heading {
    std::string title;
    Notes notes;
};

/// The text between two boards: the notes and solutions of one, then the heading of the next.
class Gap {
public:
    void assign(std::string_view text, bool quoted);

    /// Removes the next board's heading from the end. `previous` is the level above, if any.
    Heading takeHeading(const Level* previous);

    /// Hands what is left to the level above, or to the file where there is none.
    void moveInto(Level& level);
    void moveInto(Notes& fileNotes);

private:
    std::optional<std::size_t> lastContent(std::size_t begin, std::size_t end) const;
    bool opensParagraph(std::size_t at, std::size_t begin) const;
    bool isLoneTitle(std::size_t at, const Level* previous) const;
    Heading takeParagraph(std::size_t last, const Level* previous);
    std::string takeSolutionTitle(std::size_t begin, std::size_t end);
    std::size_t readSolution(std::size_t at, Solution& solution) const;
    void takeTitleNote(Level& level, std::size_t end);
    void appendNotes(std::size_t begin, std::size_t end, Notes& notes) const;

    std::vector<TextLine> lines_;
};

} // namespace sokosmith::io
